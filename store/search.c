/* The catalogue is read from the rows that the user entered. With no index beside them, nothing can
 * fall behind an edit or an undo, and saving has nothing more to write. */
#include "core/kinds.h"
#include "store/sql.h"

/* One kind's searchable field, and the statement that lists its texts in a job. */
typedef struct {
    const JobKind *kind;
    const Searchable *source;
    const Field *field;
    Sql sql;
} Reader;

typedef LIST(Reader) Readers;

static const char *query_of(Arena *arena, const Schema *schema, const Field *field)
{
    const char *column = sql_column(arena, field->key);
    const char *shown = field->type != FIELD_REF
                            ? column
                            : string_printf(arena, "(SELECT name FROM %s WHERE id = own.%s%s)",
                                            field->target->table, column,
                                            field->target->shop_wide ? "" : " AND job = ?1");
    if (field->type == FIELD_NAME)
        return string_printf(arena, "SELECT id, %s FROM %s WHERE job = ?1 ORDER BY id", column,
                             schema->table);
    return string_printf(arena, "SELECT min(id), %s FROM %s own WHERE job = ?1 GROUP BY own.%s",
                         shown, schema->table, column);
}

static Readers open_readers(Store *store, Arena *arena)
{
    Readers readers = {0};
    for (const JobKind *const *kind = job_kinds; *kind; kind++) {
        for (const Searchable *source = (*kind)->searchable; source && source->what; source++) {
            const Field *field = fields_find(&source->schema->fields, source->key);
            Sql sql = sql_begin(store, query_of(arena, source->schema, field));
            PUSH(arena, &readers, (Reader){*kind, source, field, sql});
        }
    }
    return readers;
}

static void read_texts(Reader *reader, Arena *arena, Findable job, Findables *catalogue)
{
    const Choice *choices = reader->field->choices;
    sql_int(&reader->sql, job.job);
    while (sql_row(&reader->sql)) {
        const char *text = sql_text_at(&reader->sql, arena, 1);
        int choice = text && choices ? choice_find(choices, text) : -1;
        if (text)
            PUSH(arena, catalogue,
                 (Findable){job.job, job.job_name,
                            choice < 0 ? text : choice_label(&choices[choice]), reader->source,
                            sql_int_at(&reader->sql, 0)});
    }
}

bool store_catalogue(Store *store, Arena *arena, Findables *catalogue, Error *error)
{
    Readers readers = open_readers(store, arena);
    Sql jobs = sql_begin(store, "SELECT id, name, kind FROM job WHERE kind <> 'shop'"
                                " AND NOT deleted ORDER BY name COLLATE NOCASE");
    while (sql_row(&jobs)) {
        const char *name = sql_text_at(&jobs, arena, 1), *kind = sql_text_at(&jobs, arena, 2);
        Findable job = {sql_int_at(&jobs, 0), name, name};
        PUSH(arena, catalogue, job);
        EACH (Reader, reader, &readers)
            if (string_equal(reader->kind->word, kind))
                read_texts(reader, arena, job, catalogue);
    }
    bool read = sql_end(&jobs, error);
    EACH (Reader, reader, &readers)
        read &= sql_end(&reader->sql, error);
    return read;
}
