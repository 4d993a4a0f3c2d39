/* Finding a table's header, and with it the separator. */
#ifndef LH_CSV_HEADER_H
#define LH_CSV_HEADER_H

#include "formats/csv.h"

#include <lahga/files.h>

typedef struct {
    lh_str above;  /* the title or "sep=" line, to be written back */
    lh_strs names; /* empty ones if there is no header */
    size_t column; /* the one that the options name */
} lh_csv_header;

/* Sets up `csv` and leaves it before the header, or before the first row of a table without one.
 * False if the file holds nothing but white space. */
bool lh_csv_find_header(lh_pool *pool, lh_csv *csv, const lahga_files_options *options,
                        lh_csv_header *header);

#endif
