/* Forms that were half filled when a line dropped. */
#include "store/sql.h"

static bool keep_values(Store *store, int64_t form, const Words *values, Error *error)
{
    Sql sql = sql_begin(store, "INSERT INTO unsaved_value VALUES (?, ?, ?, ?)");
    EACH (const Word, word, values) {
        sql_int(&sql, form);
        sql_int(&sql, word - values->items);
        sql_text(&sql, word->key);
        sql_text(&sql, word->value);
        sql_run(&sql);
    }
    return sql_end(&sql, error);
}

bool store_keep_form(Store *store, const char *who, const UnsavedForm *form, Error *error)
{
    Sql sql = sql_begin(store, "INSERT INTO unsaved_form VALUES (NULL, ?, " SQL_NOW
                               ", nullif(?, 0), ?, ?, ?, ?)");
    sql_text(&sql, who);
    sql_int(&sql, form->job);
    sql_text(&sql, form->command);
    sql_text(&sql, form->title);
    sql_int(&sql, form->subject);
    sql_text(&sql, form->as_opened);
    sql_run(&sql);
    return sql_end(&sql, error) &&
           keep_values(store, sqlite3_last_insert_rowid(store->db), &form->values, error);
}

static bool load_values(Store *store, Arena *arena, UnsavedForm *form, Error *error)
{
    Sql sql = sql_begin(store, "SELECT key, value FROM unsaved_value WHERE form = ? ORDER BY seq");
    sql_int(&sql, form->id);
    while (sql_row(&sql))
        PUSH(arena, &form->values,
             (Word){sql_text_at(&sql, arena, 0), sql_text_at(&sql, arena, 1)});
    return sql_end(&sql, error);
}

bool store_find_form(Store *store, Arena *arena, const char *who, UnsavedForm *form, Error *error)
{
    Sql sql =
        sql_begin(store, "SELECT id, job, subject, command, title, as_opened, " SQL_LOCAL(
                             "at") " FROM unsaved_form WHERE who = ? ORDER BY id DESC LIMIT 1");
    sql_text(&sql, who);
    *form = (UnsavedForm){0};
    if (sql_row(&sql))
        *form = (UnsavedForm){sql_int_at(&sql, 0),         sql_int_at(&sql, 1),
                              sql_int_at(&sql, 2),         sql_text_at(&sql, arena, 3),
                              sql_text_at(&sql, arena, 4), sql_text_at(&sql, arena, 5),
                              sql_text_at(&sql, arena, 6)};
    return sql_end(&sql, error) && load_values(store, arena, form, error);
}

bool store_drop_form(Store *store, int id, Error *error)
{
    Sql sql = sql_begin(store, "DELETE FROM unsaved_form WHERE id = ?");
    sql_int(&sql, id);
    sql_run(&sql);
    return sql_end(&sql, error);
}
