#include "model/model.h"

#include "base/folder.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct loaded {
    struct loaded *next;
    const lh_component *component;
    const void *view;
} loaded;

struct lahga_model {
    lh_pool *pool;
    const char *folders[2]; /* the user's, which may be NULL, and the default */
    pthread_mutex_t lock;
    loaded *loaded;
};

/* A model in the build tree, or installed under the same prefix as `binary`. */
static const char *folder_beside(lh_pool *pool, const char *binary) {
    static const char *const places[] = {"model", "../share/lahga/model",
                                         "../../share/lahga/model"};
    char *path = lh_alloc(pool, PATH_MAX, 1);
    if (!realpath(binary, path))
        return NULL;
    *strrchr(path, '/') = '\0';
    for (size_t i = 0; i < LH_COUNT(places); i++) {
        const char *folder = lh_format(pool, "%s/%s", path, places[i]).data;
        if (lh_is_folder(folder))
            return folder;
    }
    return NULL;
}

static const char *default_model_folder(lh_pool *pool) {
    static const char installed[] = LAHGA_MODEL_FOLDER;
    const char *folder = getenv("LAHGA_MODEL");
    if (folder && *folder)
        return folder;
    Dl_info library;
    bool shared = dladdr(installed, &library) && strstr(library.dli_fname, "liblahga");
    folder = folder_beside(pool, shared ? library.dli_fname : "/proc/self/exe");
    return folder ? folder : installed;
}

lahga_status lahga_model_open_over(const char *folder, const char *default_folder,
                                   lahga_model **model, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(model);
    *model = NULL;
    lh_pool *pool = lh_pool_new(lh_scratch());
    lahga_model *opened = LH_NEW(pool, lahga_model);
    opened->pool = pool;
    if (folder) {
        if (!lh_is_folder(folder))
            lh_fail(LAHGA_ERROR_MODEL, "%s: no such model folder", folder);
        /* A mistyped folder must not quietly give the default model's answers. */
        lh_expand_folders(lh_scratch(), (lahga_paths){&folder, 1}, ".lahga");
        opened->folders[0] = lh_str_copy(pool, lh_str_of(folder)).data;
    }
    if (!default_folder)
        default_folder = default_model_folder(lh_scratch());
    opened->folders[1] = lh_str_copy(pool, lh_str_of(default_folder)).data;
    pthread_mutex_init(&opened->lock, NULL);
    lh_pool_move(pool, NULL);
    *model = opened;
    return lh_leave();
}

lahga_status lahga_model_open(const char *folder, lahga_model **model, lahga_error *error) {
    return lahga_model_open_over(folder, NULL, model, error);
}

void lahga_model_free(lahga_model *model) {
    if (!model)
        return;
    pthread_mutex_destroy(&model->lock);
    lh_pool_free(model->pool);
}

static const char *part_path(const lahga_model *model, const lh_component *component) {
    for (size_t i = 0; i < LH_COUNT(model->folders); i++) {
        if (!model->folders[i])
            continue;
        lh_str path = lh_format(lh_scratch(), "%s/%s.lahga", model->folders[i], component->kind);
        if (access(path.data, F_OK) == 0)
            return path.data;
    }
    return NULL;
}

bool lh_model_has(const lahga_model *model, const lh_component *component) {
    return part_path(model, component) != NULL;
}

/* Keeps `fresh`, if given, unless another thread loaded the same component first. */
static const void *find_or_keep(lahga_model *model, const lh_component *component, loaded *fresh,
                                lh_pool *pool) {
    pthread_mutex_lock(&model->lock);
    const loaded *entry = model->loaded;
    while (entry && entry->component != component)
        entry = entry->next;
    if (!entry && fresh) {
        fresh->next = model->loaded;
        entry = model->loaded = fresh;
        lh_pool_move(pool, model->pool);
    }
    pthread_mutex_unlock(&model->lock);
    return entry ? entry->view : NULL;
}

const void *lh_model_get(lahga_model *model, const lh_component *component) {
    LH_REQUIRE(model);
    const void *view = find_or_keep(model, component, NULL, NULL);
    if (view)
        return view;
    const char *path = part_path(model, component);
    if (!path)
        lh_fail(LAHGA_ERROR_MODEL, "%s/%s.lahga is missing; name the model's folder with --model",
                model->folders[model->folders[0] ? 0 : 1], component->kind);
    lh_pool *pool = lh_pool_new(lh_scratch());
    const lh_part *part = lh_part_open(pool, path, component->kind, component->version);
    loaded *fresh = LH_NEW(pool, loaded);
    *fresh = (loaded){NULL, component, component->load(pool, part, model)};
    return find_or_keep(model, component, fresh, pool);
}
