/* The module, and its functions from files to files. */
#include "native.h"

#include <lahga/annotations.h>
#include <lahga/paradigms.h>

PyObject *raise_error(const lahga_error *error) {
    PyObject *errors = PyImport_ImportModule("lahga._errors");
    if (errors) {
        Py_XDECREF(PyObject_CallMethod(errors, "raise_for", "iy", error->status, error->message));
        Py_DECREF(errors);
    }
    return NULL;
}

int read_path(PyObject *path, void *target) {
    *(const char **)target = NULL;
    return path == Py_None || PyArg_Parse(path, "y", target);
}

int read_paths(PyObject *tuple, void *target) {
    Py_ssize_t count = PyTuple_Size(tuple);
    const char **items = count < 0 ? NULL : PyMem_Calloc((size_t)count, sizeof *items);
    if (count >= 0 && !items)
        PyErr_NoMemory();
    *(lahga_paths *)target = (lahga_paths){items, (size_t)count};
    for (Py_ssize_t i = 0; items && i < count; i++)
        if (!PyArg_Parse(PyTuple_GetItem(tuple, i), "y", &items[i]))
            return 0;
    return items != NULL;
}

static PyObject *learn_paradigms(PyObject *module, PyObject *arguments) {
    (void)module;
    lahga_train_paradigms_options o = LAHGA_TRAIN_PARADIGMS_OPTIONS_INIT;
    unsigned templates;
    int root_clusters;
    PyObject *result = NULL;
    if (PyArg_ParseTuple(arguments, "O&O&yO&zzzzzIp", read_paths, &o.inputs, read_paths, &o.seeds,
                         &o.output, read_path, &o.zones, &o.encoding, &o.select, &o.ignore,
                         &o.citation, &o.pattern_letters, &templates, &root_clusters)) {
        o.templates = templates;
        o.root_clusters = root_clusters;
        lahga_error error;
        PyThreadState *thread = PyEval_SaveThread();
        lahga_train_paradigms(&o, &error);
        PyEval_RestoreThread(thread);
        result = error.status ? raise_error(&error) : Py_NewRef(Py_None);
    }
    PyMem_Free((void *)o.inputs.items);
    PyMem_Free((void *)o.seeds.items);
    return result;
}

static PyObject *dict_of(const lahga_scores *scores) {
    PyObject *dict = PyDict_New();
    for (size_t i = 0; dict && i < scores->count; i++) {
        PyObject *count = PyLong_FromDouble(scores->items[i].value);
        if (!count || PyDict_SetItemString(dict, scores->items[i].name, count) < 0)
            Py_CLEAR(dict);
        Py_XDECREF(count);
    }
    return dict;
}

static PyObject *annotate(PyObject *module, PyObject *arguments) {
    (void)module;
    lahga_annotations_options o = LAHGA_ANNOTATIONS_OPTIONS_INIT;
    const char *folder, *default_folder;
    int extend, lexicons_only, buckwalter;
    PyObject *result = NULL;
    if (PyArg_ParseTuple(arguments, "pyyO&O&yO&pzzp", &extend, &o.input, &o.output, read_path,
                         &o.report, read_path, &folder, &default_folder, read_paths, &o.lexicons,
                         &lexicons_only, &o.encoding, &o.columns, &buckwalter)) {
        o.lexicons_only = lexicons_only;
        o.buckwalter = buckwalter;
        lahga_model *model;
        lahga_scores counts = {0};
        lahga_error error;
        PyThreadState *thread = PyEval_SaveThread();
        if (lahga_model_open_over(folder, default_folder, &model, &error) == LAHGA_OK)
            (extend ? lahga_annotations_extend : lahga_annotations_repair)(model, &o, &counts,
                                                                           &error);
        lahga_model_free(model);
        PyEval_RestoreThread(thread);
        result = error.status ? raise_error(&error) : dict_of(&counts);
    }
    PyMem_Free((void *)o.lexicons.items);
    return result;
}

static PyMethodDef functions[] = {{"learn_paradigms", learn_paradigms, METH_VARARGS, NULL},
                                  {"annotate", annotate, METH_VARARGS, NULL},
                                  {0}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "lahga._native", .m_size = -1,
                                 .m_methods = functions};

PyMODINIT_FUNC PyInit__native(void) {
    PyObject *module = PyModule_Create(&definition);
    PyObject *type = module ? PyType_FromSpec(&context_spec) : NULL;
    if (!type || PyModule_AddObjectRef(module, "Context", type) < 0 ||
        PyModule_AddStringConstant(module, "VERSION", lahga_version()) < 0)
        Py_CLEAR(module);
    Py_XDECREF(type);
    return module;
}
