/* The files and folders that users name. All pass through here, so that a kiosk's fence holds.
 * Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_FILES_H
#define FITUP_COMMAND_FILES_H

#include "core/base/decode.h"
#include "core/base/text.h"

/* "-" is standard input. */
bool file_read(Arena *arena, const char *path, Bytes *bytes, Error *error);
bool file_exists(const char *path);
/* As opposed to out of reach. */
bool file_is_missing(const char *path);
bool is_folder(const char *path);
bool is_same_file(const char *path, const char *other);
/* Makes the folders on the way to a file, and gives its path back. One that cannot be made shows
 * when the file is opened. */
const char *with_folders(Arena *arena, const char *path);
/* Its files, then its folders with a slash after them, and "../" last. Hidden ones are left out. */
Strings folder_list(Arena *arena, const char *path);
/* Without its folder and its ending. */
const char *file_stem(Arena *arena, const char *path);

/* A file is made under a hidden name and then put in its place, so it appears whole or not at all.
 * One that has been opened must be placed or dropped. */
typedef struct {
    const char *path;   /* as it was given */
    const char *target; /* with links followed */
    const char *draft;  /* NULL once it is placed, and for a printer or a pipe */
} Outgoing;

/* Makes an empty draft. */
bool outgoing_open(Arena *arena, const char *path, Outgoing *file, Error *error);
/* Opens it and fills it. A printer or a pipe gets the text at once. A database is refused. */
bool outgoing_text(Arena *arena, const char *path, const char *text, Outgoing *file, Error *error);
bool outgoing_place(Outgoing *file, Error *error);
void outgoing_drop(Outgoing *file);

/* outgoing_text, and outgoing_place. */
bool file_write(Arena *arena, const char *path, const char *text, Error *error);

#endif
