/* The database as a file: its format, its copies, and taking turns at it. Not for use outside
 * store/. */
#ifndef FITUP_STORE_FILE_H
#define FITUP_STORE_FILE_H

#include "store/sql.h"

enum {
    APPLICATION_ID = 0x46495455 /* "FITU" */
};

int format_newest(void);
/* Refuses a format that is newer than that. */
bool format_check(const char *path, uint32_t format, Error *error);
bool format_read(Store *store, int *format, Error *error);
/* In a transaction of its own. */
bool format_migrate(Store *store, Error *error);

/* Checks a file that has just been opened, or has changed, and sees to its format. */
bool file_prepare(Store *store, Error *error);
/* Whatever its name looks like. Gives an SQLite status. */
int file_connect(Arena *arena, const char *path, int flags, sqlite3 **db);
/* Puts all of one database in place of another, in one transaction. Gives an SQLite status. */
int file_copy(sqlite3 *from, sqlite3 *to);

/* Has the store wait whenever another terminal holds the file. */
void turns_take(Store *store);

#endif
