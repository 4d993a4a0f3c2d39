/* lahga._native: the library with bytes in and bytes out, and without the GIL while it works.
 * The package adds types, options and results. A function that fails here sets an exception. */
#ifndef NATIVE_H
#define NATIVE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <lahga/core.h>

/* Returns NULL. */
PyObject *raise_error(const lahga_error *error);
/* For "O&": bytes or None. */
int read_path(PyObject *path, void *target);
/* For "O&": a tuple of bytes, which must outlive the paths. The caller frees their array. */
int read_paths(PyObject *tuple, void *target);

/* Opens the task that the arguments name. The caller frees what was opened, even on failure. */
bool open_task(PyObject *arguments, PyObject *keywords, lahga_model **model,
               lahga_context **context);

extern PyType_Spec context_spec;

#endif
