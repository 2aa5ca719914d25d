/* What fitup asks of the operating system beside files: where its own are kept, the time, and who
 * is working where. Results live in the arena that was passed, or are static. */
#ifndef FITUP_COMMAND_SYSTEM_H
#define FITUP_COMMAND_SYSTEM_H

#include "store/store.h"

/* $FITUP_DB, or else in the XDG data folder, which is made if it may be. NULL on failure. */
const char *usual_database(Arena *arena, Access access, Error *error);
/* In the XDG state folder. NULL if there can be none. */
const char *history_file(Arena *arena);
/* Such as "NFS", or NULL for a file on this machine. */
const char *network_mount(const char *path);

/* $FITUP_OPERATOR, or else the login name. */
const char *operator_name(void);
/* Such as "ttyS0", or NULL where input comes from none. */
const char *terminal_name(void);

/* From some moment in the past, whatever is done to the clock. */
double steady_seconds(void);

/* As times are stored: "2026-01-31T14:05:00Z". `typed` is that, or "2026-01-31 14:05" in local
 * time, or NULL for now. NULL if it is none of these. */
const char *time_stamp(Arena *arena, const char *typed);
/* A stamp in local time. Any other text comes back as it is. */
const char *time_shown(Arena *arena, const char *stamp);

#endif
