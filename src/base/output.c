#include "base/output.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

struct lh_output {
    FILE *file;
    const char *name, *target, *temporary;
    bool owned, unnamed, temporary_exists;
};

static void drop(void *resource) {
    lh_output *output = resource;
    if (output->owned && output->file)
        fclose(output->file);
    if (output->temporary_exists)
        unlink(output->temporary);
}

/* A file without a name vanishes however the process ends, even by a signal. */
static int open_unnamed(lh_pool *pool, const char *target) {
#ifdef O_TMPFILE
    const char *slash = strrchr(target, '/');
    lh_str folder = slash ? (lh_str){target, (size_t)(slash - target) + 1} : LH_STR(".");
    if (access("/proc/self/fd", X_OK) == 0)
        return open(lh_str_copy(pool, folder).data, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#else
    (void)pool, (void)target;
#endif
    return -1;
}

static int open_replacement(lh_pool *pool, lh_output *output, const struct stat *old) {
    char *resolved = lh_alloc(pool, PATH_MAX, 1);
    output->target = old && realpath(output->name, resolved) ? resolved : output->name;
    output->temporary =
        lh_format(pool, "%s.%ld-%p.tmp", output->target, (long)getpid(), (void *)output).data;
    int descriptor = open_unnamed(pool, output->target);
    output->unnamed = descriptor >= 0;
    if (!output->unnamed) {
        descriptor = open(output->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        output->temporary_exists = descriptor >= 0;
    }
    if (descriptor >= 0 && old)
        fchmod(descriptor, old->st_mode & 0777);
    return descriptor;
}

lh_output *lh_output_open(lh_pool *pool, const char *path, FILE *stream) {
    lh_output *output = LH_NEW(pool, lh_output);
    lh_pool_defer(pool, drop, output);
    if (!path || (stream && strcmp(path, "-") == 0)) {
        if (!stream)
            lh_fail(LAHGA_ERROR_ARGUMENT, "an output file or stream is required");
        *output = (lh_output){.file = stream, .name = "output"};
        return output;
    }
    output->name = lh_str_copy(pool, lh_str_of(path)).data;
    output->owned = true;
    struct stat old;
    bool exists = stat(path, &old) == 0;
    /* A device or a pipe cannot be replaced. */
    int descriptor = exists && !S_ISREG(old.st_mode)
                         ? open(path, O_WRONLY | O_CLOEXEC)
                         : open_replacement(pool, output, exists ? &old : NULL);
    if (descriptor < 0)
        lh_fail_errno(path, "write");
    if (!(output->file = fdopen(descriptor, "wb"))) {
        close(descriptor);
        lh_fail_errno(path, "write");
    }
    return output;
}

bool lh_output_writes_to(const lh_output *output, int descriptor) {
    struct stat own, other;
    return fstat(fileno(output->file), &own) == 0 && fstat(descriptor, &other) == 0 &&
           S_ISREG(own.st_mode) && own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

void lh_output_write(lh_output *output, lh_str text) {
    if (text.length && fwrite(text.data, 1, text.length, output->file) != text.length)
        lh_fail_errno(output->name, "write");
}

void lh_output_flush(lh_output *output) {
    if (fflush(output->file) != 0)
        lh_fail_errno(output->name, "write");
}

void lh_output_commit(lh_output *output) {
    lh_output_flush(output);
    if (!output->target)
        return;
    if (fsync(fileno(output->file)) != 0)
        lh_fail_errno(output->name, "write");
    if (output->unnamed) {
        char link[48];
        snprintf(link, sizeof link, "/proc/self/fd/%d", fileno(output->file));
        if (linkat(AT_FDCWD, link, AT_FDCWD, output->temporary, AT_SYMLINK_FOLLOW) != 0)
            lh_fail_errno(output->name, "write");
        output->temporary_exists = true;
    }
    if (rename(output->temporary, output->target) != 0)
        lh_fail_errno(output->name, "replace");
    output->temporary_exists = false;
}
