#include "core/job/job.h"

#include "core/job/chart.h"
#include "core/job/param.h"

#include <string.h>

Job *job_new(Arena *arena, const JobKind *kind, const char *name, const Job *shop)
{
    Job *job = NEW(arena, Job);
    *job = (Job){.arena = arena, .name = string_copy(arena, name), .kind = kind, .shop = shop};
    for (const Schema *const *schema = kind->schemas; *schema; schema++)
        PUSH(arena, &job->shelves, (Shelf){.schema = *schema});
    return job;
}

Job *job_clone(Arena *arena, const Job *job)
{
    Job *clone = job_new(arena, job->kind, job->name, job->shop);
    clone->id = job->id;
    Error never;
    EACH (const Shelf, shelf, &job->shelves)
        EACH_RECORD (const Record, record, shelf)
            job_insert(clone, shelf->schema, arena_clone(arena, record, shelf->schema->fields.size),
                       &never);
    return clone;
}

Shelf *job_shelf(const Job *job, const Schema *schema)
{
    for (; job; job = job->shop)
        EACH (Shelf, shelf, &job->shelves)
            if (shelf->schema == schema)
                return shelf;
    return NULL;
}

void *shelf_at(const Shelf *shelf, size_t index)
{
    return shelf && index < shelf->records.count ? shelf->records.items[index] : NULL;
}

size_t shelf_place(const Shelf *shelf, int id)
{
    /* Ids rise from 1, so the first guess is right for a new one, or where none was deleted. */
    size_t low = 0, high = MIN(shelf->records.count, (size_t)MAX(id, 0));
    if (high && shelf->records.items[high - 1]->id <= id)
        return high - (shelf->records.items[high - 1]->id == id);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (shelf->records.items[middle]->id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void *shelf_after(const Shelf *shelf, const void *record)
{
    return shelf_at(shelf, shelf_place(shelf, ((const Record *)record)->id + 1));
}

int shelf_next_id(const Shelf *shelf)
{
    return MAX(shelf->records.count ? LAST(&shelf->records)->id : 0, shelf->spent) + 1;
}

void *job_record(const Job *job, const Schema *schema, int id)
{
    const Shelf *shelf = job_shelf(job, schema);
    Record *record = shelf ? shelf_at(shelf, shelf_place(shelf, id)) : NULL;
    return record && record->id == id ? record : NULL;
}

void *job_keyed(const Job *job, const Schema *schema, const char *key)
{
    const Shelf *shelf = job_shelf(job, schema);
    return shelf && key ? job_record(job, schema, map_get(&shelf->keys, key)) : NULL;
}

const TableKind *job_table_kind(const Job *job, const char *word)
{
    for (const TableKind *kind = job->kind->tables; kind->word; kind++)
        if (string_equal_folded(kind->word, word))
            return kind;
    return NULL;
}

void job_narrow(const Job *job, Handle record, Query *query)
{
    const Schema *const *parts = job->kind->parts;
    if (record.id)
        *(parts[0] == parts[1] ? &query->part : &query->parts[record.schema == parts[1]]) =
            record.id;
}

static const char *name_of(const Schema *schema, const void *record)
{
    EACH (const Field, field, &schema->fields)
        if (field->type == FIELD_NAME)
            return MEMBER_OF(const char *, record, field);
    return NULL;
}

static const char *key_of(Arena *arena, const Schema *schema, const void *record)
{
    if (schema->key)
        return schema->key(arena, record);
    const char *name = name_of(schema, record);
    return name ? string_lower(arena, name) : NULL;
}

static void *find_none(Arena *arena, const Job *job, const Schema *schema, const char *typed,
                       Error *error)
{
    Strings names = {0};
    const Shelf *shelf = job_shelf(job, schema);
    EACH_RECORD (const Record, record, shelf)
        if (name_of(schema, record))
            PUSH(arena, &names, name_of(schema, record));
    const char *hint = string_hint(arena, typed, &names);
    if (!*hint && names.count && names.count <= 8)
        hint = string_printf(arena, " There is: %s.", string_join(arena, &names, ", "));
    error_set(error, false, "", "there is no %s \"%s\".%s", schema->noun, typed, hint);
    return NULL;
}

void *job_find(Arena *arena, const Job *job, const Schema *schema, const char *typed, Error *error)
{
    int id = 0;
    if (job && !job_shelf(job, schema)) {
        error_set(error, false, "", "a %s has no %ss", job->kind->word, schema->noun);
        return NULL;
    }
    Record *numbered =
        string_to_count(typed + (*typed == '#'), &id) ? job_record(job, schema, id) : NULL;
    Record *named = job_keyed(job, schema,
                              schema->key_from ? schema->key_from(arena, job, typed)
                                               : string_lower(arena, typed));
    /* The shop's ids are shown nowhere, and mean nothing in the shop that runs a dump. */
    if (named && schema->shop_wide)
        return named;
    if (numbered && *typed == '#')
        return numbered;
    if (named && numbered && named != numbered) {
        error_set(error, false, "",
                  "\"%s\" is the name of one %s and the number of another; say \"#%d\" or \"#%d\"",
                  typed, schema->noun, named->id, id);
        return NULL;
    }
    return named ? named : numbered ? numbered : find_none(arena, job, schema, typed, error);
}

const char *job_reference(Arena *arena, const Job *job, const Schema *schema, int id)
{
    const Record *record = job_record(job, schema, id);
    const char *plain = !record       ? NULL
                        : schema->key ? schema->key(arena, record)
                                      : name_of(schema, record);
    Error ignored;
    if (plain && job_find(arena, job, schema, plain, &ignored) == record)
        return plain;
    return string_printf(arena, "#%d", id);
}

const char *job_label(Arena *arena, const Job *job, const Schema *schema, const void *record)
{
    if (schema->label)
        return schema->label(arena, job, record);
    const char *name = name_of(schema, record);
    if (!name && schema->is_chart)
        return chart_label(arena, job, schema, record);
    return name ? name : string_printf(arena, "%d", ((const Record *)record)->id);
}

const char *job_free_name(Arena *arena, const Job *job, const Schema *schema, const char *stem)
{
    if (!job_keyed(job, schema, string_lower(arena, stem)))
        return stem;
    const char *space = strrchr(stem, ' ');
    int number = 1;
    if (space && string_to_count(space + 1, &number))
        stem = string_slice(arena, stem, (size_t)(space - stem));
    const char *name;
    do
        name = string_printf(arena, "%s %d", stem, ++number);
    while (job_keyed(job, schema, string_lower(arena, name)));
    return name;
}

const char *job_issue(Arena *arena, const Job *job)
{
    const Revision *revision = &job->revision;
    return revision->step ? string_printf(arena, "Revision %d, by %s, %s", revision->step,
                                          revision->who, revision->when)
                          : "Not yet saved";
}

bool job_insert(Job *job, const Schema *schema, Record *record, Error *error)
{
    Shelf *shelf = job_shelf(job, schema);
    const char *key = key_of(job->arena, schema, record);
    const Record *twin = job_keyed(job, schema, key);
    if (twin)
        return FAIL_AT(
            error,
            !schema->key && fields_find(&schema->fields, "name") ? "name"
                                                                 : schema->fields.items[0].key,
            "%s %s is there already", schema->noun, job_label(job->arena, job, schema, twin));
    if (job_record(job, schema, record->id))
        return FAIL(error, "there is a %s number %d already", schema->noun, record->id);
    size_t place = shelf_place(shelf, record->id);
    PUSH(job->arena, &shelf->records, record);
    for (size_t i = shelf->records.count - 1; i > place; i--)
        shelf->records.items[i] = shelf->records.items[i - 1];
    shelf->records.items[place] = record;
    if (key)
        map_put(job->arena, &shelf->keys, key, record->id);
    return true;
}

void job_remove(Job *job, const Schema *schema, int id)
{
    Shelf *shelf = job_shelf(job, schema);
    size_t place = shelf_place(shelf, id);
    const char *key = key_of(job->arena, schema, shelf->records.items[place]);
    if (key)
        map_put(job->arena, &shelf->keys, key, 0);
    for (shelf->records.count--; place < shelf->records.count; place++)
        shelf->records.items[place] = shelf->records.items[place + 1];
}

bool job_blame(const Job *job, const Schema *schema, const void *record, Error *error)
{
    if (!schema->single)
        error_prefix(error, "%s %s", schema->noun, job_label(job->arena, job, schema, record));
    int line = ((const Record *)record)->line;
    error->line = line ? line : param_last_line(job, schema, record);
    /* The field is of use to a form only if the form is about this record. */
    if (!((const Record *)record)->changed)
        error_blame(error, "");
    return false;
}

bool shelf_has_changed(const Shelf *shelf)
{
    EACH_RECORD (const Record, record, shelf)
        if (record->changed)
            return true;
    return shelf->deleted.count > 0;
}

bool jobs_differ(const Job *a, const Job *b, const Schema *schema, const char *key)
{
    Arena *arena = arena_new();
    const Shelf *shelf = job_shelf(a, schema);
    bool differ = !key && shelf->records.count != job_shelf(b, schema)->records.count;
    EACH_RECORD (const Record, record, shelf) {
        const Record *twin = job_record(b, schema, record->id);
        differ |= !key && !twin;
        EACH (const Field, field, &schema->fields)
            if (!differ && twin && (!key || string_equal(key, field->key)))
                differ = !string_equal(field_write(arena, field, a, record),
                                       field_write(arena, field, b, twin));
    }
    arena_free(arena);
    return differ;
}

Table *job_table(Arena *arena, const Job *job, const TableKind *kind)
{
    return kind->chart ? chart_table(arena, job, kind->chart) : kind->build(arena, job);
}
