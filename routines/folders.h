/* Whole folders: making, copying, moving and removing them. Failures set errno. Symbolic links inside a
 * folder are never followed. */
#ifndef ROUTINES_FOLDERS_H
#define ROUTINES_FOLDERS_H

#include <stdbool.h>

bool is_folder(const char *path);

/* Makes a folder and those above it. One that exists already is no failure. */
bool make_folders(const char *path);

/* Removes a file, or a folder with all that it holds. */
bool remove_tree(const char *path);

/* Copies a file to a file, or the content of a folder into a folder, which is made if need be. */
bool copy_tree(const char *source, const char *target);

/* Renames, or where the system cannot, copies and then removes. */
bool move_tree(const char *source, const char *target);

#endif
