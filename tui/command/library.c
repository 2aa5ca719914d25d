#include "core/base/utf8.h"
#include "core/job/dump.h"
#include "core/job/param.h"
#include "core/job/template.h"
#include "tui/command/records.h"
#include "tui/command/script.h"
#include "tui/command/template.h"

typedef struct {
    const char *name, *about, *file, *encoding;
    Answer replace;
} Keeping;

#define NEW_NAME                                                                         \
    {                                                                                    \
        FIELD(Keeping, name, "name", "Name", FIELD_NAME),                                \
            .flags = REQUIRED | POSITIONAL, .help = "What the template is to be called." \
    }
#define REPLACE                                                                       \
    {                                                                                 \
        FIELD(Keeping, replace, "replace", "Replace", FIELD_CHOICE),                  \
            .choices = answers,                                                       \
            .help = "Whether it takes the place of the shop's template of that name." \
    }

static const Field save_fields[] = {
    NEW_NAME,
    {FIELD(Keeping, about, "about", "About", FIELD_TEXT), .if_empty = "the job's name",
     .help = "A line for the list of templates."},
    REPLACE,
};

static const Field add_fields[] = {
    NEW_NAME,
    {FIELD(Keeping, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A script that makes a job; - is standard input."},
    {FIELD(Keeping, encoding, "encoding", "Encoding", FIELD_TEXT), .flags = ADVANCED,
     .if_empty = "from the file", .help = "Its code page, such as CP1250, if it is not Unicode."},
    REPLACE,
};

static const Field show_fields[] = {
    {FIELD(Keeping, name, "template", "Template", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "One of those in \"template list\"."},
};

static bool shelve(Call *call, const char *text, Error *error)
{
    const Keeping *keeping = call->arguments;
    Job *shop = call->session->shop;
    Words words = {(Word[]){{"name", keeping->name}, {"script", text}}, 2};
    const Record *twin =
        job_keyed(shop, &template_schema, string_lower(call->arena, keeping->name));
    if (!twin)
        return edit_add(shop, &template_schema, &words, call->session->line, error) != NULL;
    if (!keeping->replace)
        return FAIL_AT(error, "replace",
                       "there is a template \"%s\" already; replace=yes replaces it",
                       keeping->name);
    return edit_change(shop, &template_schema, twin->id, &words, call->session->line, error);
}

/* It is tried first, so that its faults are found by its author and not by its users. */
static bool keep(Call *call, const char *text, Error *error)
{
    const Keeping *keeping = call->arguments;
    if (template_source(call->arena, NULL, keeping->name, &(Error){0}))
        return FAIL_AT(error, "name", "\"%s\" is built in; choose another name", keeping->name);
    const Command *command =
        template_command(call->arena, &(Embedded){keeping->name, text}, NULL, error);
    if (!command || !template_try(command, call->session->shop, error) ||
        !shelve(call, text, error))
        return false;
    size_t questions = command->arguments.count - 1;
    if (!call->session->depth)
        session_note(call->session, "Saved template %s, with %zu question%s.%s", keeping->name,
                     questions, plural(questions),
                     questions ? "" : " Parameters with plain numbers would be its questions.");
    return true;
}

static bool template_save(Call *call, Error *error)
{
    const Keeping *keeping = call->arguments;
    if (!job_solve(call->job, error))
        return false;
    const char *about = keeping->about
                            ? keeping->about
                            : string_printf(call->arena, "Like job %s.", call->job->name);
    Text script = {.arena = call->arena};
    text_printf(&script, "# %s\n", utf8_harmless(call->arena, about));
    job_dump_design(&script, call->job);
    return keep(call, text_string(&script), error);
}

static bool template_add(Call *call, Error *error)
{
    const Keeping *keeping = call->arguments;
    const char *text = script_load(call->session, keeping->file, keeping->encoding, error);
    return text && keep(call, text, error);
}

static bool template_list(Call *call, Error *error)
{
    (void)error;
    session_table(call->session, template_table(call->arena, call->job));
    return true;
}

static bool template_show(Call *call, Error *error)
{
    const Keeping *keeping = call->arguments;
    const Embedded *source = template_source(call->arena, call->job, keeping->name, error);
    if (source)
        text_printf(&call->session->out, "%s\n", string_trim(call->arena, source->text));
    return source != NULL;
}

static bool template_questions(Call *call, Error *error)
{
    static const Column columns[] = {{"key"}, {"default"}, {"unit"}, {"note"}};
    const Keeping *keeping = call->arguments;
    const Embedded *source = template_source(call->arena, call->job, keeping->name, error);
    Template template;
    if (!source || !template_read(call->arena, source->name, source->text, &template, error))
        return false;
    Table *table = table_new(call->arena, columns, COUNT_OF(columns));
    EACH (const Question, question, &template.questions) {
        Cell cells[] = {TEXT_CELL(question->name), TEXT_CELL(question->usual),
                        TEXT_CELL(unit_name(question->unit, DISPLAY_MM)),
                        TEXT_CELL(question->note)};
        table_add(table, (Row){question->line, .cells = cells});
    }
    session_table(call->session, table);
    return true;
}

const Command library_commands[] = {
    {"template list", NULL, "Lists the templates, built in and the shop's own.", ON_SHOP,
     .run = template_list},
    {"template questions", NULL, "Lists a template's questions, with their defaults.", ON_SHOP,
     .arguments = FIELDS(show_fields, Keeping), .run = template_questions},
    {"template show", NULL, "Prints a template's script.", ON_SHOP,
     .arguments = FIELDS(show_fields, Keeping), .run = template_show},
    {"template save", "Save as a template",
     "Keeps the job as a template; its parameters are the questions.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(save_fields, Keeping), .run = template_save},
    {"template add", "New template", "Keeps a script file as a template.", ON_SHOP, ACCESS_WRITE,
     .arguments = FIELDS(add_fields, Keeping), .run = template_add},
    DELETE_COMMAND("template", template_schema, ON_SHOP, "Delete a template",
                   "Deletes one of the shop's templates. Its jobs stay."),
    {0},
};
