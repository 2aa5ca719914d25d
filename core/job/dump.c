#include "core/job/dump.h"

#include "core/job/param.h"
#include "core/job/shop.h"

/* A suggested default is always written out, since it may differ where the script is run. */
static bool goes_without_saying(Arena *arena, const Field *field, const Job *job,
                                const void *record, const char *text)
{
    return !(field->flags & REQUIRED) &&
           (!field->suggest || field->flags & SUGGESTS_FIXED || !*text) &&
           string_equal(text, field_default(arena, field, job, record));
}

Words record_words(Arena *arena, const Job *job, const Schema *schema, const void *record)
{
    Words words = {0};
    EACH (const Field, field, &schema->fields) {
        const char *text = field_write(arena, field, job, record);
        if (field_applies(field, job, record) &&
            !goes_without_saying(arena, field, job, record, text))
            PUSH(arena, &words, (Word){field->flags & POSITIONAL ? NULL : field->key, text});
    }
    return words;
}

static void write_command(Text *out, const char *noun, const char *verb, const Job *job,
                          const Words *words)
{
    text_printf(out, "%s %s ", noun, verb);
    if (job) {
        word_write(out, (Word){.value = job->name});
        text_add(out, " ");
    }
    text_printf(out, "%s\n", words_join(out->arena, words));
}

static bool is_used(const Job *job, const Schema *schema, int id)
{
    EACH (const Shelf, shelf, &job->shelves)
        EACH (const Field, field, &shelf->schema->fields)
            if (field->target == schema)
                EACH_RECORD (const Record, record, shelf)
                    if (MEMBER_OF(int, record, field) == id)
                        return true;
    return false;
}

static void dump_materials(Text *out, const Job *job)
{
    const Shelf *materials = job_shelf(job, &material_schema);
    EACH_RECORD (const Record, material, materials) {
        if (is_used(job, &material_schema, material->id)) {
            Words words = record_words(out->arena, job, &material_schema, material);
            write_command(out, material_schema.word, "need", NULL, &words);
        }
    }
}

static bool names_later(const Field *field, const Record *record)
{
    return field->flags & FORWARD && MEMBER_OF(int, record, field) > record->id;
}

/* Until it names the later record, a field may have another default than it has in the end. */
static void forestall_defaults(Arena *arena, const Job *job, const Schema *schema,
                               const Record *record, const Record *at_first, Words *words)
{
    EACH (const Field, field, &schema->fields) {
        const char *text = field_write(arena, field, job, record);
        if (field_applies(field, job, record) && field_applies(field, job, at_first) &&
            goes_without_saying(arena, field, job, record, text) &&
            !goes_without_saying(arena, field, job, at_first, text))
            PUSH(arena, words, (Word){field->key, text});
    }
}

/* A record can name a later one of its own kind only once that is made, so the words that do are
 * moved to lines in `later`. */
static void put_off(Text *later, const Job *job, const Schema *schema, const Record *record,
                    Words *words)
{
    size_t kept = 0;
    Record *at_first = NULL;
    EACH (const Word, word, words) {
        const Field *field = word->key ? fields_find(&schema->fields, word->key) : NULL;
        if (field && names_later(field, record)) {
            Word change[] = {{NULL, job_reference(later->arena, job, schema, record->id)}, *word};
            write_command(later, schema->word, "set", job, &(Words){change, COUNT_OF(change)});
            at_first = at_first ? at_first : arena_clone(later->arena, record, schema->fields.size);
            field_clear(field, at_first);
        } else {
            words->items[kept++] = *word;
        }
    }
    words->count = kept;
    if (at_first)
        forestall_defaults(later->arena, job, schema, record, at_first, words);
}

static void dump_shelf(Text *out, const Job *job, const Shelf *shelf)
{
    const Schema *schema = shelf->schema;
    int next_id = 1;
    Text later = {.arena = out->arena};
    EACH_RECORD (const Record, record, shelf) {
        Words words = record_words(out->arena, job, schema, record);
        put_off(&later, job, schema, record, &words);
        if (record->id != next_id)
            PUSH(out->arena, &words, (Word){"id", string_printf(out->arena, "%d", record->id)});
        if (!words.count)
            continue;
        text_repeat(out, '\n', next_id == 1);
        write_command(out, schema->word, schema->single ? "set" : "add", job, &words);
        next_id = record->id + 1;
    }
    text_add(out, text_string(&later));
}

void job_dump_design(Text *out, const Job *job)
{
    Words kind = {0};
    PUSH(out->arena, &kind, (Word){"kind", job->kind->word});
    write_command(out, "job", "new", job, &kind);
    dump_materials(out, job);
    EACH (const Shelf, shelf, &job->shelves)
        if (!shelf->schema->logs_work)
            dump_shelf(out, job, shelf);
}

void job_dump(Text *out, const Job *job)
{
    job_dump_design(out, job);
    EACH (const Shelf, shelf, &job->shelves)
        if (shelf->schema->logs_work)
            dump_shelf(out, job, shelf);
}

bool jobs_are_alike(const Job *a, const Job *b)
{
    Arena *arena = arena_new();
    Text one = {.arena = arena}, other = {.arena = arena};
    job_dump_design(&one, a);
    job_dump_design(&other, b);
    bool alike = string_equal(text_string(&one), text_string(&other));
    arena_free(arena);
    return alike;
}
