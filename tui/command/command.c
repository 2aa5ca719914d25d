#include "tui/command/command.h"

#include "core/design/element.h"
#include "core/job/param.h"
#include "core/machining/feature.h"
#include "core/weld/plate.h"

#include "core/drawing/typed.h"
#include <string.h>

/* In the order of the command reference. */
static const struct {
    const Command *commands;
    const Schema *needs; /* optional: they are only for jobs that keep such records */
} groups[] = {
    {job_commands},
    {param_commands},
    {weld_commands, &plate_schema},
    {subassembly_commands, &plate_schema},
    {order_commands, &plate_schema},
    {mold_commands, &feature_schema},
    {plan_commands, &feature_schema},
    {design_commands, &element_schema},
    {fitting_commands, &element_schema},
    {lookup_commands},
    {view_commands},
    {inspect_commands},
    {recognize_commands},
    {reconstruct_commands},
    {drawing_commands, &line_schema},
    {toolpath_commands},
    {level_commands, &feature_schema},
    {import_commands},
    {export_commands},
    {script_commands},
    {library_commands},
    {shop_commands},
    {backup_commands},
    {chart_commands},
    {topic_commands},
    {help_commands},
};

Commands commands_all(Arena *arena)
{
    Commands all = {0};
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const Command *command = groups[i].commands; command->name; command++)
            PUSH(arena, &all, command);
    return all;
}

const Command *command_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const Command *command = groups[i].commands; command->name; command++)
            if (string_equal_folded(command->name, name))
                return command;
    return NULL;
}

bool command_suits(const Command *command, const Job *job)
{
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        if (groups[i].needs && !job_shelf(job, groups[i].needs))
            for (const Command *other = groups[i].commands; other->name; other++)
                if (other == command)
                    return false;
    const Schema *needed = command->subject ? command->subject : command->edits;
    return !needed || job_shelf(job, needed);
}

const Command *command_for(const Command *command, const Job *job)
{
    if (command_suits(command, job))
        return command;
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const Command *other = groups[i].commands; other->name; other++)
            if (string_equal(other->name, command->name) && command_suits(other, job))
                return other;
    return NULL;
}

static const Command *find_none(Arena *arena, const char *first, const char *both, Error *error)
{
    Strings names = {0}, verbs = {0};
    Commands all = commands_all(arena);
    const char *noun = string_printf(arena, "%s ", first);
    EACH (const Command *, command, &all) {
        PUSH(arena, &names, (*command)->name);
        if (string_starts_folded((*command)->name, noun))
            PUSH(arena, &verbs, (*command)->name + strlen(noun));
    }
    const char *hint = string_hint(arena, both, &names);
    hint = *hint ? hint : string_hint(arena, first, &names);
    if (verbs.count)
        error_set(error, true, "", "\"%s\" is followed by one of %s.%s", first,
                  string_join(arena, &verbs, ", "), hint);
    else
        error_set(error, true, "", "there is no command \"%s\".%s", first,
                  *hint ? hint : " \"help\" lists them.");
    return NULL;
}

const Command *command_find(Arena *arena, const Words *words, size_t *used, Error *error)
{
    const Word *word = words->items;
    const char *first =
        word[0].key ? string_printf(arena, "%s=%s", word[0].key, word[0].value) : word[0].value;
    const char *both = words->count > 1 && !word[1].key
                           ? string_printf(arena, "%s %s", first, word[1].value)
                           : NULL;
    const Command *command = both ? command_named(both) : NULL;
    *used = command ? 2 : 1;
    command = command ? command : command_named(first);
    return command ? command : find_none(arena, first, both ? both : first, error);
}

const Fields *command_fields(const Command *command)
{
    return command->edits   ? &command->edits->fields
           : command->topic ? &command->topic->question
                            : &command->arguments;
}

static const char *capitals(Arena *arena, const char *word)
{
    char *upper = string_copy(arena, word);
    for (char *at = upper; *at; at++)
        *at = (char)(*at >= 'a' && *at <= 'z' ? *at - 'a' + 'A' : *at);
    return upper;
}

const char *command_usage(Arena *arena, const Command *command)
{
    Text usage = {.arena = arena};
    text_printf(&usage, "%s%s", command->name, command->target == ON_JOB ? " JOB" : "");
    if (command->subject)
        text_printf(&usage, " %s", capitals(arena, command->subject->word));
    if (command->usage)
        return string_printf(arena, "%s %s", text_string(&usage), command->usage);
    bool changes_record = command->edits && (command->subject || command->edits->single),
         has_keys = false;
    EACH (const Field, field, command_fields(command)) {
        if (field->flags & POSITIONAL && !changes_record)
            text_printf(&usage, field->flags & REQUIRED ? " %s" : " [%s]",
                        capitals(arena, field->key));
        else
            has_keys = true;
    }
    text_add(&usage, has_keys ? " [key=value...]" : "");
    return text_string(&usage);
}

/* Takes out the first word that is not key=value. Arguments have lost their quotes to the Unix
 * shell, so a name with = in it can be given as job=NAME, plate=NAME and so on. */
static const char *take_name(Call *call, const char *key, const char *what, Error *error)
{
    Words rest = {0};
    const char *name = NULL;
    EACH (const Word, word, &call->words) {
        if (!name && (!word->key || string_equal_folded(word->key, key)))
            name = word->value;
        else
            PUSH(call->arena, &rest, *word);
    }
    call->words = rest;
    if (!name)
        error_set(error, true, "", "the %s is missing: %s", what,
                  command_usage(call->arena, call->command));
    return name;
}

static bool make_if_missing(Call *call, const char *name, Error *error)
{
    Session *session = call->session;
    Job *job;
    if (!session_shop(session, ACCESS_WRITE, error) ||
        !session_find(session, string_trim(call->arena, name), JOBS_LIVE, &job, error))
        return false;
    Word words[] = {{"name", name}, {"kind", call->command->makes(&call->words)->word}};
    const char *deed = session->deed;
    bool there = job || command_call(session, command_named("job new"),
                                     (Words){words, COUNT_OF(words)}, error);
    session->deed = deed;
    return there;
}

static bool find_target(Call *call, Error *error)
{
    const Command *command = call->command;
    if (command->topic)
        return (call->job = session_reference(call->session, error)) != NULL;
    if (command->target == ON_NOTHING)
        return true;
    if (command->target == ON_SHOP)
        return (call->job = session_shop(call->session, command->access, error)) != NULL;
    const char *name = take_name(call, "job", "job", error);
    name = name ? session_job_name(call->session, name) : NULL;
    if (name && command->makes && !make_if_missing(call, name, error))
        return false;
    call->job = name ? session_job(call->session, name, command->access, error) : NULL;
    if (!call->job)
        return false;
    call->command = command_for(command, call->job);
    return call->command || FAIL(error, "\"%s\" is not for %s, which is a %s", command->name,
                                 call->job->name, call->job->kind->word);
}

static bool find_subject(Call *call, Error *error)
{
    const Schema *schema = call->command->subject;
    const char *name = schema ? take_name(call, schema->word, schema->noun, error) : NULL;
    call->subject =
        name ? job_find(call->arena, call->job, schema, string_trim(call->arena, name), error)
             : NULL;
    return !schema || call->subject;
}

static bool read_arguments(Call *call, Error *error)
{
    const Fields *fields = command_fields(call->command);
    if (call->command->edits || call->command->usage)
        return true;
    call->arguments = arena_alloc(call->arena, 1, fields->size);
    return fields_fill(call->arena, fields, call->job, call->arguments, NULL, &call->words,
                       error) &&
           fields_evaluate(fields, call->job, call->arguments, error);
}

/* So that a change in a script starts from the same place as it would by itself. What cannot be
 * solved yet may be mended by a later line. */
static void catch_up(const Call *call)
{
    const Command *command = call->command;
    bool changes = command->access == ACCESS_WRITE && (command->subject || command->usage);
    if (changes && call->session->depth && call->job && call->job->kind->remembers)
        job_solve(call->job, &(Error){0});
}

bool command_call(Session *session, const Command *command, Words words, Error *error)
{
    Call call = {.command = command, .session = session, .arena = session->arena, .words = words};
    if (!session->depth)
        session->deed = string_trim(call.arena, string_printf(call.arena, "%s %s", command->name,
                                                              words_join(call.arena, &words)));
    if (!find_target(&call, error))
        return false;
    catch_up(&call);
    return find_subject(&call, error) && read_arguments(&call, error) &&
           call.command->run(&call, error);
}

bool command_request(Session *session, const Request *request, Error *error)
{
    size_t used;
    if (!request->words.count)
        return FAIL_USAGE(error, "a command is missing; \"help\" lists them");
    const Command *command = command_find(session->arena, &request->words, &used, error);
    if (!command)
        return false;
    Format format = session->format;
    size_t printed = session->out.length;
    session->format = request->format_given ? request->format : format;
    size_t count = request->words.count - used;
    Words words = {request->words.items + used, count, count};
    /* A command that may write several files takes -o as a field, and sees to them itself. */
    bool own_output = request->output && fields_find(&command->arguments, "output");
    if (own_output)
        PUSH(session->arena, &words, (Word){"output", request->output});
    bool done = command_call(session, command, words, error);
    session->format = format;
    if (done && request->output && !own_output) {
        PUSH(session->arena, &session->files,
             (OutputFile){request->output,
                          string_copy(session->arena, text_string(&session->out) + printed)});
        text_cut(&session->out, printed);
    }
    return done;
}

/* An error keeps the line of the outermost script, and tells of the others in its message. */
static bool blame_line(const Session *session, int line, Error *error)
{
    if (session->depth) {
        error_prefix(error, "line %d", line);
        line = session->line;
    }
    error->line = error->line ? error->line : line;
    return false;
}

/* Each script keeps its own limits, but those that it runs could multiply them. */
static bool admit_inner(Session *session, const Script *script, Error *error)
{
    enum {
        DEEPEST = 8
    };
    session->inner_lines += script->lines;
    session->inner_bytes += script->bytes;
    if (session->depth == DEEPEST)
        return FAIL(error, "scripts run one another more than %d deep", DEEPEST);
    return (session->inner_lines <= MOST_REPEATED_LINES &&
            session->inner_bytes <= (size_t)MOST_REPEATED_MB << 20) ||
           FAIL(error, "the scripts that a script runs may come to %d lines and %d MB at most",
                MOST_REPEATED_LINES, MOST_REPEATED_MB);
}

bool command_statements(Session *session, const Script *script, Error *error)
{
    if (session->depth && !admit_inner(session, script, error))
        return false;
    EACH (const Statement, statement, &script->statements) {
        Request request;
        session->line = session->depth ? session->line : statement->line;
        session->depth++;
        bool done = request_read(session->arena, &statement->words, NULL, &request, error) &&
                    command_request(session, &request, error);
        session->depth--;
        if (!done)
            return blame_line(session, statement->line, error);
    }
    return true;
}

bool command_script(Session *session, const char *text, Error *error)
{
    Script script;
    if (script_read(session->arena, text, &(Words){0}, &script, error))
        return command_statements(session, &script, error);
    int line = error->line;
    error->line = 0;
    return blame_line(session, line, error);
}
