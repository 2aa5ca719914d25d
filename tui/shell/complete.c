#include "tui/shell/complete.h"

#include "core/job/param.h"
#include "tui/command/files.h"
#include "tui/command/manual.h"
#include "tui/command/template.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Session *session;
    Word typed;
    Strings found;
} Search;

static void add_found(Search *search, const char *word)
{
    EACH (const char *, known, &search->found)
        if (string_equal(*known, word))
            return;
    PUSH(search->arena, &search->found, word);
}

static void offer(Search *search, const char *value)
{
    Text word = {.arena = search->arena};
    if (!string_starts_folded(value, search->typed.value))
        return;
    word_write(&word, (Word){search->typed.key, value});
    add_found(search, text_string(&word));
}

static void offer_key(Search *search, const char *key)
{
    if (!search->typed.key && string_starts_folded(key, search->typed.value))
        add_found(search, string_printf(search->arena, "%s=", key));
}

static void offer_first_column(Search *search, const Table *table)
{
    for (size_t i = 0; table && i < table->rows.count; i++)
        offer(search, table->rows.items[i].cells[0].text);
}

/* The next word of each command that begins with `before`, which is "" or a noun and a space. */
static void offer_commands(Search *search, const char *before)
{
    Commands all = commands_all(search->arena);
    EACH (const Command *, command, &all) {
        const char *rest = string_starts_folded((*command)->name, before)
                               ? (*command)->name + strlen(before)
                               : NULL;
        if (rest)
            offer(search, string_slice(search->arena, rest, strcspn(rest, " ")));
    }
}

static void offer_records(Search *search, const Job *job, const Schema *schema)
{
    const Shelf *shelf = job_shelf(job, schema);
    EACH_RECORD (const Record, record, shelf)
        offer(search, job_reference(search->arena, job, schema, record->id));
}

static void offer_files(Search *search)
{
    const char *typed = search->typed.value, *slash = strrchr(typed, '/');
    const char *folder =
        string_slice(search->arena, typed, slash ? (size_t)(slash + 1 - typed) : 0);
    Strings names = folder_list(search->arena, *folder ? folder : ".");
    EACH (const char *, name, &names)
        if (!string_equal(*name, "../"))
            offer(search, string_printf(search->arena, "%s%s", folder, *name));
}

static void offer_values(Search *search, const Job *job, const Field *field)
{
    for (const Choice *choice = field->choices; choice && choice->word; choice++)
        offer(search, choice->word);
    if (field->target)
        offer_records(search, job, field_target(field, job));
    if (field->type == FIELD_FILE)
        offer_files(search);
    if (field->type == FIELD_NUMBER)
        offer_records(search, job, &param_schema);
    if (string_equal(field->key, "template"))
        offer_first_column(search, template_table(search->arena, job));
    if (job && string_equal(field->key, "table"))
        for (const TableKind *kind = job->kind->tables; kind->word; kind++)
            offer(search, kind->word);
}

static bool has_key(const Words *words, const char *key)
{
    EACH (const Word, word, words)
        if (string_equal_folded(word->key, key))
            return true;
    return false;
}

/* `placed` words have been given without a key, after the job and the subject. */
static void offer_fields(Search *search, const Command *command, const Job *job, const Words *words,
                         size_t placed)
{
    const Fields *fields = command_fields(command);
    const Field *field = search->typed.key ? fields_find(fields, search->typed.key) : NULL;
    size_t position = 0;
    EACH (const Field, next, fields)
        if (!search->typed.key && next->flags & POSITIONAL &&
            !(command->subject && command->edits) && !has_key(words, next->key) &&
            position++ == placed)
            field = next;
    if (field)
        offer_values(search, job, field);
    if (search->found.count)
        return;
    EACH (const Field, next, fields)
        if (!has_key(words, next->key) &&
            (!job || !next->target || job_shelf(job, field_target(next, job))))
            offer_key(search, next->key);
}

/* The keys of "job new" are those of the template that it names. */
static void offer_new_job(Search *search, const Command *command, const Job *shop,
                          const Words *words, size_t placed)
{
    Error ignored;
    const Embedded *source = NULL;
    EACH (const Word, word, words)
        if (string_equal_folded(word->key, "template"))
            source = template_source(search->arena, shop, word->value, &ignored);
    const Command *own = source ? template_command(search->arena, source, NULL, &ignored) : NULL;
    offer_fields(search, own ? own : command, shop, words, placed);
    if (string_equal_folded(search->typed.key, "template"))
        offer_first_column(search, template_table(search->arena, shop));
    else if (!has_key(words, "template") && !has_key(words, "kind"))
        offer_key(search, "template");
}

static void offer_arguments(Search *search, const Command *command, const Words *words)
{
    Error ignored;
    Strings names = {0};
    EACH (const Word, word, words)
        if (!word->key)
            PUSH(search->arena, &names, word->value);
    size_t before_subject = command->target == ON_JOB,
           before_fields = before_subject + (command->subject != NULL);
    if (names.count < before_subject) {
        Store *store = session_store(search->session, ACCESS_READ, &ignored);
        offer_first_column(search,
                           store ? store_jobs(store, search->arena, JOBS_LIVE, &ignored) : NULL);
        return;
    }
    const Job *job = before_subject
                         ? session_job(search->session, names.items[0], ACCESS_READ, &ignored)
                         : session_shop(search->session, ACCESS_READ, &ignored);
    command = job && before_subject ? command_for(command, job) : command;
    if (!command)
        return;
    const Shelf *params = job_shelf(job, &param_schema);
    if (names.count < before_fields)
        offer_records(search, job, command->subject);
    else if (command == command_named("param set"))
        EACH_RECORD (const Param, param, params)
            offer_key(search, param->name);
    else if (command == command_named("job new"))
        offer_new_job(search, command, job, words, names.count);
    else
        offer_fields(search, command, job, words, names.count - before_fields);
}

static void offer_after(Search *search, Words words)
{
    size_t used;
    Error unknown;
    bool helping = words.count && string_equal_folded(words.items[0].value, "help");
    words = helping ? (Words){words.items + 1, words.count - 1} : words;
    const Command *command =
        words.count ? command_find(search->arena, &words, &used, &unknown) : NULL;
    if (helping && !words.count)
        offer_first_column(search, manual_contents(search->arena));
    if (!words.count)
        offer_commands(search, "");
    else if ((!command || command == topic_commands) && words.count == 1)
        offer_commands(search, string_printf(search->arena, "%s ", words.items[0].value));
    else if (command && !helping)
        offer_arguments(search, command, &(Words){words.items + used, words.count - used});
}

Strings complete_word(Arena *arena, Session *session, Words before, Word typed)
{
    Search search = {arena, session, typed};
    offer_after(&search, before);
    return search.found;
}

Completion complete_line(Arena *arena, Session *session, const char *line)
{
    Words before, last;
    Error unfinished;
    /* The last word starts after the last blank that is not inside a quote. */
    size_t start = strlen(line);
    while (start && !(is_blank(line[start - 1]) &&
                      words_split(arena, string_slice(arena, line, start), &before, &unfinished)))
        start--;
    words_split(arena, string_slice(arena, line, start), &before, &unfinished);
    if (!words_split(arena, line + start, &last, &unfinished) &&
        !words_split(arena, string_printf(arena, "%s\"", line + start), &last, &unfinished))
        return (Completion){start};
    return (Completion){start, complete_word(arena, session, before,
                                             last.count ? last.items[0] : (Word){.value = ""})};
}

bool completion_is_whole(const char *word)
{
    return !strchr("=/", word[strlen(word) - 1]);
}
