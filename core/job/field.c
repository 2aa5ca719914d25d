#include "core/job/field.h"

#include "core/base/utf8.h"
#include "core/geom/segment.h"
#include "core/job/job.h"
#include "core/job/path.h"

#include <string.h>

enum {
    LETTERS = 26
};

const Choice answers[] = {[NO] = {"no"}, [YES] = {"yes"}, {0}};

int choice_find(const Choice *choices, const char *word)
{
    for (int i = 0; choices[i].word; i++)
        if (string_equal_folded(choices[i].word, word))
            return i;
    return -1;
}

const char *choice_label(const Choice *choice)
{
    return choice->label ? choice->label : choice->word;
}

Figure letter_text(int index)
{
    Figure letters = index < LETTERS ? (Figure){""} : letter_text(index / LETTERS - 1);
    if (index >= 0)
        letters.text[strlen(letters.text)] = (char)('A' + index % LETTERS);
    return letters;
}

bool letter_read(const char *text, int *index)
{
    int number = 0;
    for (const char *at = text; *at; at++) {
        if (!is_letter(*at) || at - text >= 4)
            return false;
        number = number * LETTERS + (*at >= 'a' ? *at - 'a' : *at - 'A') + 1;
    }
    *index = number - 1;
    return number > 0;
}

/* One value on its way between text and its member. */
typedef struct {
    Arena *arena;
    const Field *field;
    const Job *job;
    Error *error;
} Passage;

static bool read_text(const Passage *in, void *record, const char *text)
{
    if (in->field->type != FIELD_FILE && !utf8_valid(text))
        return FAIL(in->error, "it is not UTF-8 text");
    if (in->field->type == FIELD_NAME && strlen(text) > LONGEST_NAME)
        return FAIL(in->error, "it is longer than %d bytes", LONGEST_NAME);
    MEMBER(const char *, record, in->field) = text;
    return true;
}

static const char *write_text(const Passage *out, const void *record)
{
    return MEMBER_OF(const char *, record, out->field);
}

static bool read_number(const Passage *in, void *record, const char *text)
{
    MEMBER(Formula, record, in->field) = (Formula){text};
    return true;
}

static const char *write_number(const Passage *out, const void *record)
{
    return MEMBER_OF(Formula, record, out->field).text;
}

static bool read_choice(const Passage *in, void *record, const char *text)
{
    int choice = choice_find(in->field->choices, text);
    if (choice >= 0) {
        MEMBER(int, record, in->field) = choice;
        return true;
    }
    Strings words = {0};
    for (const Choice *known = in->field->choices; known->word; known++)
        PUSH(in->arena, &words, known->word);
    return FAIL(in->error, "\"%s\" is not one of %s.%s", text, string_join(in->arena, &words, ", "),
                string_hint(in->arena, text, &words));
}

static const char *write_choice(const Passage *out, const void *record)
{
    return out->field->choices[MEMBER_OF(int, record, out->field)].word;
}

static bool read_ref(const Passage *in, void *record, const char *text)
{
    const Record *found =
        job_find(in->arena, in->job, field_target(in->field, in->job), text, in->error);
    MEMBER(int, record, in->field) = found ? found->id : 0;
    return found != NULL;
}

static const char *write_ref(const Passage *out, const void *record)
{
    int id = MEMBER_OF(int, record, out->field);
    return id ? job_reference(out->arena, out->job, field_target(out->field, out->job), id) : NULL;
}

static bool read_letter(const Passage *in, void *record, const char *text)
{
    return letter_read(text, &MEMBER(int, record, in->field)) ||
           FAIL(in->error, "\"%s\" is not an edge's letter, such as A", text);
}

static const char *write_letter(const Passage *out, const void *record)
{
    return string_copy(out->arena, letter_text(MEMBER_OF(int, record, out->field)).text);
}

static bool read_path(const Passage *in, void *record, const char *text)
{
    return path_read(in->arena, text, &MEMBER(Path, record, in->field), in->error);
}

static const char *write_path(const Passage *out, const void *record)
{
    return path_write(out->arena, &MEMBER_OF(Path, record, out->field));
}

static const struct {
    size_t size;
    bool (*read)(const Passage *in, void *record, const char *text);
    const char *(*write)(const Passage *out, const void *record);
} types[] = {
    [FIELD_TEXT] = {sizeof(char *), read_text, write_text},
    [FIELD_NAME] = {sizeof(char *), read_text, write_text},
    [FIELD_FILE] = {sizeof(char *), read_text, write_text},
    [FIELD_NUMBER] = {sizeof(Formula), read_number, write_number},
    [FIELD_CHOICE] = {sizeof(int), read_choice, write_choice},
    [FIELD_REF] = {sizeof(int), read_ref, write_ref},
    [FIELD_LETTER] = {sizeof(int), read_letter, write_letter},
    [FIELD_PATH] = {sizeof(Path), read_path, write_path},
};

void field_clear(const Field *field, void *record)
{
    memset(&MEMBER(char, record, field), 0, types[field->type].size);
    if (field->type == FIELD_LETTER)
        MEMBER(int, record, field) = NO_EDGE;
}

bool field_read(Arena *arena, const Field *field, const Job *job, void *record, const char *text,
                Error *error)
{
    const char *trimmed =
        field->type == FIELD_FILE ? string_copy(arena, text) : string_trim(arena, text);
    field_clear(field, record);
    bool read = *trimmed
                    ? types[field->type].read(&(Passage){arena, field, job, error}, record, trimmed)
                    : field->if_empty || FAIL(error, "it cannot be left empty");
    if (!read) {
        error_prefix(error, "%s", field->key);
        error_blame(error, field->key);
    }
    return read;
}

const char *field_write(Arena *arena, const Field *field, const Job *job, const void *record)
{
    const char *text = types[field->type].write(&(Passage){arena, field, job}, record);
    return text ? text : "";
}

const Field *fields_find(const Fields *fields, const char *key)
{
    EACH (const Field, field, fields)
        if (string_equal_folded(field->key, key))
            return field;
    return NULL;
}

bool field_applies(const Field *field, const Job *job, const void *record)
{
    return !field->applies || field->applies(job, record);
}

const Schema *field_target(const Field *field, const Job *job)
{
    if (job && field->target && !job_shelf(job, field->target))
        EACH (const Shelf, shelf, &job->shelves)
            if (string_equal(shelf->schema->word, field->target->word))
                return shelf->schema;
    return field->target;
}

Unit field_unit(const Field *field, const void *record)
{
    return field->unit_of ? field->unit_of(record) : field->unit;
}

bool field_is_word(const Field *field, const char *text)
{
    return field->word && string_equal_folded(text, field->word);
}

const char *field_default(Arena *arena, const Field *field, const Job *job, const void *record)
{
    const char *text = field->suggest ? field->suggest(arena, job, record) : field->fallback;
    if (!text && field->type == FIELD_CHOICE)
        text = field->choices[0].word;
    return text ? text : "";
}

static bool refuse_key(Arena *arena, const Fields *fields, const char *key, Error *error)
{
    Strings keys = {0};
    EACH (const Field, field, fields)
        PUSH(arena, &keys, field->key);
    if (!keys.count)
        return FAIL_USAGE(error, "\"%s\" is not a key here: this command takes none", key);
    return FAIL_USAGE(error, "\"%s\" is not a key here; the keys are %s.%s", key,
                      string_join(arena, &keys, ", "), string_hint(arena, key, &keys));
}

enum {
    MOST_FIELDS = 64
};

static bool match_words(Arena *arena, const Fields *fields, const Words *words,
                        const char *given[MOST_FIELDS], Error *error)
{
    EACH (const Word, word, words) {
        const Field *field = word->key ? fields_find(fields, word->key) : NULL;
        if (word->key && !field)
            return refuse_key(arena, fields, word->key, error);
        if (field && given[field - fields->items])
            return FAIL_USAGE(error, "%s is given twice", field->key);
        if (field)
            given[field - fields->items] = word->value;
    }
    size_t next = 0;
    EACH (const Word, word, words) {
        if (word->key)
            continue;
        while (next < fields->count && (given[next] || !(fields->items[next].flags & POSITIONAL)))
            next++;
        if (next == fields->count)
            return FAIL_USAGE(error,
                              "\"%s\" is one word too many; put quotes round a value with spaces",
                              word->value);
        given[next] = word->value;
    }
    return true;
}

static bool misused(const Field *field, const char *how, Error *error)
{
    error_set(error, true, field->key, "%s %s. %s", field->key, how, field->help);
    return false;
}

bool fields_fill(Arena *arena, const Fields *fields, const Job *job, void *record,
                 const void *before, const Words *words, Error *error)
{
    const char *given[MOST_FIELDS] = {0};
    if (!match_words(arena, fields, words, given, error))
        return false;
    for (size_t i = 0; i < fields->count; i++) {
        const Field *field = &fields->items[i];
        if (!field_applies(field, job, record)) {
            if (given[i])
                return misused(field, "has no meaning with the other choices", error);
            field_clear(field, record);
        } else if (given[i] || !before || !field_applies(field, job, before)) {
            if (!given[i] && field->flags & REQUIRED)
                return misused(field, "is missing", error);
            if (!field_read(arena, field, job, record,
                            given[i] ? given[i] : field_default(arena, field, job, record), error))
                return false;
        }
    }
    return true;
}
