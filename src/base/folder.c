#include "base/folder.h"

#include <dirent.h>
#include <strings.h>
#include <sys/stat.h>

typedef LH_VEC(const char *) path_list;

bool lh_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

void lh_make_folder(lh_pool *pool, const char *path) {
    lh_str whole = lh_str_of(path);
    for (size_t end = 1; end <= whole.length; end++) {
        if (end < whole.length && path[end] != '/')
            continue;
        const char *step = lh_str_copy(pool, lh_slice(whole, 0, end)).data;
        if (mkdir(step, 0777) != 0 && !lh_is_folder(step))
            lh_fail_errno(step, "make the folder");
    }
}

static void close_folder(void *resource) {
    DIR **folder = resource;
    if (*folder)
        closedir(*folder);
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

bool lh_has_extension(const char *path, const char *extensions) {
    size_t length = strlen(path);
    for (lh_str rest = lh_str_of(extensions); rest.length;) {
        lh_str end = lh_cut(&rest, '|');
        if (end.length <= length && !strncasecmp(path + length - end.length, end.data, end.length))
            return true;
    }
    return !*extensions;
}

static void list_folder(lh_pool *pool, const char *path, const char *suffix, path_list *files) {
    DIR **folder = LH_NEW(pool, DIR *);
    lh_pool_defer(pool, close_folder, folder);
    if (!(*folder = opendir(path)))
        lh_fail_errno(path, "open");
    size_t first = files->count;
    for (struct dirent *entry; (entry = readdir(*folder));)
        if (entry->d_name[0] != '.' && lh_has_extension(entry->d_name, suffix))
            LH_PUSH(pool, *files, lh_format(pool, "%s/%s", path, entry->d_name).data);
    if (files->count == first)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the folder has no *%s files", path, suffix);
    lh_sort(files->items + first, files->count - first, sizeof *files->items, by_name);
}

lahga_paths lh_expand_folders(lh_pool *pool, lahga_paths paths, const char *suffix) {
    path_list files = {0};
    LH_EACH (i, paths) {
        if (lh_is_folder(paths.items[i]))
            list_folder(pool, paths.items[i], suffix, &files);
        else
            LH_PUSH(pool, files, paths.items[i]);
    }
    return (lahga_paths){files.items, files.count};
}
