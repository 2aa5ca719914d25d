/* How records lie in their tables. Not for use outside store/.
 *
 * A schema's table has job, id and a column for each stored field. A path's steps are rows of
 * <table>_point. */
#ifndef FITUP_STORE_ROWS_H
#define FITUP_STORE_ROWS_H

#include "store/sql.h"

enum {
    SHOP_JOB = 1
};

bool rows_load(Store *store, Job *job, const Schema *schema, Error *error);
/* Writes the records that are changed or deleted. */
bool rows_save(Store *store, const Job *job, const Shelf *shelf, Error *error);
/* Has a session record the schema's tables. Gives an SQLite status. */
int rows_watch(sqlite3_session *session, Arena *arena, const Schema *schema);

bool rows_load_revision(Store *store, Job *job, Error *error);
/* As store_save_results. */
bool rows_save_products(Store *store, const Job *job, const Job *cause, Error *error);

/* Gives each chart that is new to this database the rows that come with fitup. */
bool rows_stock_charts(Store *store, Error *error);

#endif
