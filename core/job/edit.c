#include "core/job/edit.h"

void edit_touch(Job *job)
{
    job->changed = true;
    job->model = NULL;
}

static void *shelve(Job *job, const Schema *schema, Record *record, int id, int line, Error *error)
{
    *record = (Record){.id = id, .line = line, .changed = true};
    edit_touch(job);
    return job_insert(job, schema, record, error) ? record : NULL;
}

Job *edit_new_job(Arena *arena, const JobKind *kind, const char *name, const Job *shop)
{
    Job *job = job_new(arena, kind, name, shop);
    Error never;
    edit_touch(job);
    EACH (const Shelf, shelf, &job->shelves)
        if (shelf->schema->single)
            edit_add(job, shelf->schema, &(Words){0}, 0, &never);
    return job;
}

Job *edit_copy_job(Arena *arena, const Job *job, const char *name)
{
    Job *copy = job_clone(arena, job);
    copy->id = 0;
    copy->name = name;
    edit_touch(copy);
    EACH (Shelf, shelf, &copy->shelves) {
        if (shelf->schema->logs_work)
            *shelf = (Shelf){shelf->schema};
        EACH_RECORD (Record, record, shelf)
            record->changed = true;
    }
    return copy;
}

static bool take_id(Arena *arena, const Words *words, Words *others, int *id, Error *error)
{
    enum {
        HIGHEST_ID = 100000000
    };
    EACH (const Word, word, words) {
        if (!word->key || !string_equal_folded(word->key, "id"))
            PUSH(arena, others, *word);
        else if (!string_to_count(word->value, id) || *id < 1 || *id > HIGHEST_ID)
            return FAIL(error, "id: \"%s\" is not a whole number from 1 to %d", word->value,
                        HIGHEST_ID);
    }
    return true;
}

void *edit_add(Job *job, const Schema *schema, const Words *words, int line, Error *error)
{
    Record *record = arena_alloc(job->arena, 1, schema->fields.size);
    int id = shelf_next_id(job_shelf(job, schema));
    Words others = {0};
    if (!take_id(job->arena, words, &others, &id, error) ||
        !fields_fill(job->arena, &schema->fields, job, record, NULL, &others, error))
        return NULL;
    return shelve(job, schema, record, id, line, error);
}

void *edit_add_like(Job *job, const Schema *schema, const void *model, int line, Error *error)
{
    return shelve(job, schema, arena_clone(job->arena, model, schema->fields.size),
                  shelf_next_id(job_shelf(job, schema)), line, error);
}

bool edit_change(Job *job, const Schema *schema, int id, const Words *words, int line, Error *error)
{
    const Record *before = job_record(job, schema, id);
    Record *after = arena_clone(job->arena, before, schema->fields.size);
    if (!fields_fill(job->arena, &schema->fields, job, after, before, words, error))
        return false;
    job_remove(job, schema, id);
    return shelve(job, schema, after, id, line, error) != NULL;
}

static bool is_among(const Handles *handles, const Schema *schema, int id)
{
    EACH (const Handle, handle, handles)
        if (handle->schema == schema && handle->id == id)
            return true;
    return false;
}

static bool refers_to_any(const Schema *schema, const Record *record, const Handles *handles)
{
    EACH (const Field, field, &schema->fields)
        if (field->type == FIELD_REF && !(field->flags & LOOSE) &&
            is_among(handles, field->target, MEMBER_OF(int, record, field)))
            return true;
    return false;
}

static bool refers_forward(const Schema *schema)
{
    EACH (const Field, field, &schema->fields)
        if (field->flags & FORWARD)
            return true;
    return false;
}

static void add_dependents(const Job *job, const Shelf *shelf, Handles *found)
{
    size_t before = found->count;
    bool forward = refers_forward(shelf->schema);
    EACH_RECORD (const Record, other, shelf)
        if (refers_to_any(shelf->schema, other, found) &&
            !(forward && is_among(found, shelf->schema, other->id)))
            PUSH(job->arena, found, (Handle){shelf->schema, other->id});
    if (forward && found->count > before)
        add_dependents(job, shelf, found);
}

Handles edit_dependents(const Job *job, Handle record)
{
    Handles found = {0};
    PUSH(job->arena, &found, record);
    /* One pass finds all, since a shelf stands after those that it refers to. */
    EACH (const Shelf, shelf, &job->shelves)
        add_dependents(job, shelf, &found);
    return found;
}

static void pass_on(Job *job, const Shelf *shelf, Handle handle)
{
    const Record *gone = job_record(job, handle.schema, handle.id);
    EACH (const Field, field, &shelf->schema->fields) {
        if (!(field->flags & LOOSE) || field->target != handle.schema)
            continue;
        int heir = shelf->schema == handle.schema ? MEMBER_OF(int, gone, field) : 0;
        EACH_RECORD (Record, other, shelf) {
            if (MEMBER_OF(int, other, field) == handle.id) {
                MEMBER(int, other, field) = heir;
                other->changed = true;
            }
        }
    }
}

void edit_delete(Job *job, Handle record)
{
    Handles doomed = edit_dependents(job, record);
    EACH (const Handle, handle, &doomed) {
        EACH (const Shelf, shelf, &job->shelves)
            pass_on(job, shelf, *handle);
        job_remove(job, handle->schema, handle->id);
        PUSH(job->arena, &job_shelf(job, handle->schema)->deleted, handle->id);
    }
    edit_touch(job);
}
