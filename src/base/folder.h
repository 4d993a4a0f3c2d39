#ifndef LH_FOLDER_H
#define LH_FOLDER_H

#include "base/str.h"

/* Makes a folder and its parents, if they are missing. */
void lh_make_folder(lh_pool *pool, const char *path);
bool lh_is_folder(const char *path);
/* Whether the path ends in one of the extensions, as in ".csv|.tsv", in any letter case. */
bool lh_has_extension(const char *path, const char *extensions);
/* The paths, with each folder replaced by its files that end in `suffix`, sorted by name.
 * "|" parts several suffixes. */
lahga_paths lh_expand_folders(lh_pool *pool, lahga_paths paths, const char *suffix);

#endif
