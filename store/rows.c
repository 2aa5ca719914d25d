#include "store/rows.h"

#include "core/job/path.h"

#include <stdlib.h>

enum {
    STORED_DECIMALS = 9
};

static bool has_column(const Field *field)
{
    return field->type != FIELD_PATH && !(field->flags & TRANSIENT);
}

static const Field *path_field(const Schema *schema)
{
    EACH (const Field, field, &schema->fields)
        if (field->type == FIELD_PATH)
            return field;
    return NULL;
}

/* `, "name", "shape"...`, or as many times `each`. */
static const char *column_list(Arena *arena, const Schema *schema, const char *each)
{
    Text list = {.arena = arena};
    EACH (const Field, field, &schema->fields)
        if (has_column(field))
            text_printf(&list, ", %s", each ? each : sql_column(arena, field->key));
    return text_string(&list);
}

/* A plain number is stored as one, provided that it will read back as it was typed. */
static void bind_formula(Sql *sql, const char *text)
{
    double number = text ? strtod(text, NULL) : 0;
    if (isfinite(number) && string_equal(text, figure(number, STORED_DECIMALS).text))
        sql_number(sql, number);
    else
        sql_text(sql, text);
}

/* NULL where it is empty. The text is the row's, or is put in `number`. */
static const char *peek_value(const Sql *sql, int column, Figure *number)
{
    if (sqlite3_column_type(sql->statement, column) != SQLITE_FLOAT)
        return (const char *)sqlite3_column_text(sql->statement, column);
    *number = figure(sqlite3_column_double(sql->statement, column), STORED_DECIMALS);
    return number->text;
}

static const char *value_at(const Sql *sql, Arena *arena, int column)
{
    Figure number;
    const char *text = peek_value(sql, column, &number);
    return text ? string_copy(arena, text) : NULL;
}

static bool read_field(const Sql *sql, int column, const Job *job, const Field *field,
                       Record *record, Error *error)
{
    if (!has_column(field) || !field_applies(field, job, record)) {
        field_clear(field, record);
        return true;
    }
    if (field->type == FIELD_REF) {
        int id = MEMBER(int, record, field) = sql_int_at(sql, column);
        return job_record(job, field->target, id) || (!id && field->if_empty) ||
               field->flags & FORWARD || FAIL(error, "its %s is missing", field->key);
    }
    /* A column that a migration added is NULL in older rows, and means the default. */
    Figure number;
    const char *text = peek_value(sql, column, &number);
    return field_read(job->arena, field, job, record,
                      text              ? text
                      : field->if_empty ? ""
                                        : field_default(job->arena, field, job, record),
                      error);
}

static bool blame_storage(const Job *job, const Schema *schema, const Record *record, Error *error)
{
    error_prefix(error, "%s %d of job \"%s\" is damaged in the database", schema->noun, record->id,
                 job->name);
    return false;
}

static bool read_record(const Sql *sql, Job *job, const Schema *schema, Error *error)
{
    Record *record = arena_alloc(job->arena, 1, schema->fields.size);
    record->id = sql_int_at(sql, 0);
    int column = 0;
    bool read = true;
    EACH (const Field, field, &schema->fields)
        read = read && read_field(sql, column += has_column(field), job, field, record, error);
    return (read && job_insert(job, schema, record, error)) ||
           blame_storage(job, schema, record, error);
}

static bool check_forward(const Job *job, const Schema *schema, Error *error)
{
    const Shelf *shelf = job_shelf(job, schema);
    EACH (const Field, field, &schema->fields) {
        if (!(field->flags & FORWARD))
            continue;
        EACH_RECORD (const Record, record, shelf) {
            int id = MEMBER_OF(int, record, field);
            if (id && !job_record(job, schema, id)) {
                error_set(error, false, "", "its %s is missing", field->key);
                return blame_storage(job, schema, record, error);
            }
        }
    }
    return true;
}

static bool load_paths(Store *store, Job *job, const Schema *schema, const Field *field,
                       Error *error)
{
    Sql sql = sql_begin(
        store, string_printf(job->arena,
                             "SELECT id, kind, x, y FROM %s_point WHERE job = ? ORDER BY id, seq",
                             schema->table));
    sql_int(&sql, job->id);
    bool sound = true;
    while (sound && sql_row(&sql)) {
        Record *record = job_record(job, schema, sql_int_at(&sql, 0));
        int kind = choice_find(step_kinds, sql_text_at(&sql, job->arena, 1));
        Step step = {
            (StepKind)kind, {value_at(&sql, job->arena, 2)}, {value_at(&sql, job->arena, 3)}};
        sound = record && kind >= 0 && step.x.text &&
                step_has_point(&step) == (step.y.text != NULL) &&
                (kind == STEP_POINT || MEMBER(Path, record, field).count > 0);
        if (sound)
            PUSH(job->arena, &MEMBER(Path, record, field), step);
    }
    return sql_end(&sql, error) &&
           (sound || FAIL(error, "an outline of job \"%s\" is damaged in the database", job->name));
}

bool rows_load(Store *store, Job *job, const Schema *schema, Error *error)
{
    Sql sql =
        sql_begin(store, string_printf(job->arena, "SELECT id%s FROM %s WHERE job = ? ORDER BY id",
                                       column_list(job->arena, schema, NULL), schema->table));
    sql_int(&sql, job->id);
    bool read = true;
    while (read && sql_row(&sql))
        read = read_record(&sql, job, schema, error);
    const Field *path = job_shelf(job, schema)->records.count ? path_field(schema) : NULL;
    return sql_end(&sql, error) && read && check_forward(job, schema, error) &&
           (!path || load_paths(store, job, schema, path, error));
}

static void delete_row(Sql *sql, int job, int id)
{
    sql_int(sql, job);
    sql_int(sql, id);
    sql_run(sql);
}

static bool delete_stale(Store *store, const Job *job, const Shelf *shelf, const char *suffix,
                         Error *error)
{
    Sql sql =
        sql_begin(store, string_printf(job->arena, "DELETE FROM %s%s WHERE job = ? AND id = ?",
                                       shelf->schema->table, suffix));
    EACH (const int, id, &shelf->deleted)
        delete_row(&sql, job->id, *id);
    EACH_RECORD (const Record, record, shelf)
        if (record->changed)
            delete_row(&sql, job->id, record->id);
    return sql_end(&sql, error);
}

static void bind_field(Sql *sql, const Job *job, const Field *field, const Record *record)
{
    if (field->type == FIELD_REF && MEMBER_OF(int, record, field)) {
        sql_int(sql, MEMBER_OF(int, record, field));
    } else if (field->type == FIELD_NUMBER) {
        bind_formula(sql, MEMBER_OF(Formula, record, field).text);
    } else {
        const char *text =
            field_applies(field, job, record) ? field_write(job->arena, field, job, record) : "";
        sql_text(sql, *text ? text : NULL);
    }
}

static bool insert_records(Store *store, const Job *job, const Shelf *shelf, Error *error)
{
    const Schema *schema = shelf->schema;
    Sql sql =
        sql_begin(store, string_printf(job->arena, "INSERT INTO %s (job, id%s) VALUES (?, ?%s)",
                                       schema->table, column_list(job->arena, schema, NULL),
                                       column_list(job->arena, schema, "?")));
    EACH_RECORD (const Record, record, shelf) {
        if (!record->changed)
            continue;
        sql_int(&sql, job->id);
        sql_int(&sql, record->id);
        EACH (const Field, field, &schema->fields)
            if (has_column(field))
                bind_field(&sql, job, field, record);
        sql_run(&sql);
    }
    return sql_end(&sql, error);
}

static bool insert_paths(Store *store, const Job *job, const Shelf *shelf, const Field *field,
                         Error *error)
{
    Sql sql =
        sql_begin(store, string_printf(job->arena, "INSERT INTO %s_point VALUES (?, ?, ?, ?, ?, ?)",
                                       shelf->schema->table));
    EACH_RECORD (const Record, record, shelf) {
        const Path *path = &MEMBER_OF(Path, record, field);
        for (size_t i = 0; i < path->count && record->changed; i++) {
            sql_int(&sql, job->id);
            sql_int(&sql, record->id);
            sql_int(&sql, (int)i + 1);
            sql_text(&sql, step_kinds[path->items[i].kind].word);
            bind_formula(&sql, path->items[i].x.text);
            bind_formula(&sql, path->items[i].y.text);
            sql_run(&sql);
        }
    }
    return sql_end(&sql, error);
}

bool rows_save(Store *store, const Job *job, const Shelf *shelf, Error *error)
{
    const Field *path = path_field(shelf->schema);
    if (!delete_stale(store, job, shelf, "", error) || !insert_records(store, job, shelf, error))
        return false;
    return !path || (delete_stale(store, job, shelf, "_point", error) &&
                     insert_paths(store, job, shelf, path, error));
}

int rows_watch(sqlite3_session *session, Arena *arena, const Schema *schema)
{
    int status = sqlite3session_attach(session, schema->table);
    if (status != SQLITE_OK || !path_field(schema))
        return status;
    return sqlite3session_attach(session, string_printf(arena, "%s_point", schema->table));
}
