/* The Context type: one open task, which any number of threads may call. */
#include "native.h"

#include <lahga/translit.h>

/* A call takes an idle worker, or makes one, so calls run side by side and no lock is left held
 * across a fork. The GIL guards the list. */
typedef struct worker {
    struct worker *next;
    lahga_context *context;
} worker;

typedef struct {
    PyObject base;
    lahga_model *model;
    lahga_context *original;
    worker *idle;
} context_object;

static worker *take_worker(context_object *self) {
    worker *w = self->idle;
    lahga_error error;
    if (w) {
        self->idle = w->next;
    } else if (!(w = PyMem_Malloc(sizeof *w))) {
        PyErr_NoMemory();
    } else if (lahga_context_clone(self->original, &w->context, &error)) {
        PyMem_Free(w);
        raise_error(&error);
        return NULL;
    }
    return w;
}

static void release_worker(context_object *self, worker *w) {
    w->next = self->idle;
    self->idle = w;
}

static PyObject *context_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    context_object *self = (context_object *)PyType_GenericAlloc(type, 0);
    if (self && !open_task(arguments, keywords, &self->model, &self->original))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void context_free(PyObject *object) {
    context_object *self = (context_object *)object;
    PyTypeObject *type = Py_TYPE(object);
    for (worker *w; (w = self->idle); PyMem_Free(w)) {
        self->idle = w->next;
        lahga_context_free(w->context);
    }
    lahga_context_free(self->original);
    lahga_model_free(self->model);
    PyObject_Free(object);
    Py_DECREF(type);
}

static bool read_texts(PyObject *tuple, Py_ssize_t count, lahga_text *texts) {
    for (Py_ssize_t i = 0, length; i < count; i++) {
        char *data;
        if (PyBytes_AsStringAndSize(PyTuple_GetItem(tuple, i), &data, &length) < 0)
            return false;
        texts[i] = (lahga_text){data, (size_t)length};
    }
    return true;
}

static PyObject *bytes_at(const void *texts, size_t index) {
    lahga_text text = ((const lahga_text *)texts)[index];
    return PyBytes_FromStringAndSize(text.data, (Py_ssize_t)text.length);
}

static PyObject *candidate_at(const void *candidates, size_t index) {
    lahga_candidate c = ((const lahga_candidate *)candidates)[index];
    return Py_BuildValue("s#sd", c.output.data, (Py_ssize_t)c.output.length,
                         lahga_kind_name(c.kind), (double)c.probability);
}

static PyObject *list_of(const void *items, size_t count, PyObject *(*at)(const void *, size_t)) {
    PyObject *list = PyList_New((Py_ssize_t)count);
    for (size_t i = 0; list && i < count; i++) {
        PyObject *item = at(items, i);
        if (!item || PyList_SetItem(list, (Py_ssize_t)i, item) < 0)
            Py_CLEAR(list);
    }
    return list;
}

static PyObject *context_process(PyObject *object, PyObject *arguments) {
    context_object *self = (context_object *)object;
    PyObject *lines, *results = NULL;
    unsigned threads;
    if (!PyArg_ParseTuple(arguments, "O!I", &PyTuple_Type, &lines, &threads))
        return NULL;
    size_t count = (size_t)PyTuple_Size(lines);
    lahga_text *texts = PyMem_Calloc(2 * count, sizeof *texts);
    if (!texts)
        return PyErr_NoMemory();
    worker *w = read_texts(lines, (Py_ssize_t)count, texts) ? take_worker(self) : NULL;
    if (w) {
        lahga_error error;
        lahga_text *outputs = texts + count;
        PyThreadState *thread = PyEval_SaveThread();
        lahga_process_batch(w->context, texts, count, threads, outputs, &error);
        PyEval_RestoreThread(thread);
        results = error.status ? raise_error(&error) : list_of(outputs, count, bytes_at);
        release_worker(self, w);
    }
    PyMem_Free(texts);
    return results;
}

static PyObject *context_complete(PyObject *object, PyObject *arguments) {
    context_object *self = (context_object *)object;
    const char *text;
    Py_ssize_t length;
    worker *w = PyArg_ParseTuple(arguments, "y#", &text, &length) ? take_worker(self) : NULL;
    if (!w)
        return NULL;
    lahga_error error;
    lahga_translit_result result = {0};
    PyThreadState *thread = PyEval_SaveThread();
    lahga_translit_complete(w->context, text, (size_t)length, &result, &error);
    PyEval_RestoreThread(thread);
    lahga_translit_token last = {0};
    if (result.token_count)
        last = result.tokens[result.token_count - 1];
    size_t count = last.end == (size_t)length ? last.candidate_count : 0;
    PyObject *candidates =
        error.status ? raise_error(&error) : list_of(last.candidates, count, candidate_at);
    release_worker(self, w);
    return candidates;
}

static PyMethodDef context_methods[] = {{"process", context_process, METH_VARARGS, NULL},
                                        {"complete", context_complete, METH_VARARGS, NULL},
                                        {0}};

/* Python's slots hold functions as void pointers, which ISO C has no word for. */
static PyType_Slot context_slots[] = {{Py_tp_new, __extension__(void *) context_new},
                                      {Py_tp_dealloc, __extension__(void *) context_free},
                                      {Py_tp_methods, context_methods},
                                      {0}};

PyType_Spec context_spec = {"lahga._native.Context", sizeof(context_object), 0, Py_TPFLAGS_DEFAULT,
                            context_slots};
