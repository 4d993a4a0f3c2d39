/* One text's result as JSON. */
#ifndef SERVER_RESULTS_H
#define SERVER_RESULTS_H

#include "request.h"

lahga_status write_result(FILE *out, const task_request *request, lahga_context *context,
                          lahga_text text, lahga_error *error);

#endif
