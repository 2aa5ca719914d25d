/* What fitup asks of the operating system: files, folders, the time and the operator's name.
 * Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_SYSTEM_H
#define FITUP_COMMAND_SYSTEM_H

#include "core/base/decode.h"
#include "store/store.h"

/* "-" is standard input. */
bool file_read(Arena *arena, const char *path, Bytes *bytes, Error *error);
/* The file appears whole or not at all. A database is never written over. */
bool file_write(Arena *arena, const char *path, const char *text, Error *error);
bool file_exists(const char *path);
/* As opposed to out of reach. */
bool file_is_missing(const char *path);
bool is_folder(const char *path);
/* Makes the folders on the way to a file, and gives its path back. One that cannot be made shows
 * when the file is opened. */
const char *with_folders(Arena *arena, const char *path);
/* Its files, then its folders with a slash after them, and "../" last. Hidden ones are left out. */
Strings folder_list(Arena *arena, const char *path);

/* $FITUP_DB, or else in the XDG data folder, which is made if it may be. NULL on failure. */
const char *usual_database(Arena *arena, Access access, Error *error);
/* In the XDG state folder. NULL if there can be none. */
const char *history_file(Arena *arena);

/* $FITUP_OPERATOR, or else the login name. */
const char *operator_name(void);

/* From some moment in the past, whatever is done to the clock. */
double steady_seconds(void);

/* As times are stored: "2026-01-31T14:05:00Z". `typed` is that, or "2026-01-31 14:05" in local
 * time, or NULL for now. NULL if it is none of these. */
const char *time_stamp(Arena *arena, const char *typed);
/* A stamp in local time. Any other text comes back as it is. */
const char *time_shown(Arena *arena, const char *stamp);

/* Without its folder and its ending. */
const char *file_stem(Arena *arena, const char *path);

#endif
