#include "tui/command/template.h"

#include "core/job/param.h"
#include "core/job/template.h"

#include <string.h>

typedef struct {
    Command command;
    Template template;
} TemplateCommand;

typedef struct {
    const char *name;
    Formula answers[MOST_QUESTIONS];
} Order;

Sources template_sources(Arena *arena, const Job *shop)
{
    Sources sources = {0};
    for (const Embedded *source = built_in_templates; source->name; source++)
        PUSH(arena, &sources, *source);
    const Shelf *shelf = job_shelf(shop, &template_schema);
    EACH_RECORD (const ShopTemplate, own, shelf)
        PUSH(arena, &sources,
             (Embedded){string_copy(arena, own->name), string_copy(arena, own->text)});
    return sources;
}

Table *template_table(Arena *arena, const Job *shop)
{
    static const Column columns[] = {{"name"}, {"from"}, {"about"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Sources sources = template_sources(arena, shop);
    size_t built_in = template_sources(arena, NULL).count;
    EACH (const Embedded, source, &sources) {
        Cell cells[] = {TEXT_CELL(source->name),
                        TEXT_CELL(table->rows.count < built_in ? "fitup" : "shop"),
                        TEXT_CELL(template_about(arena, source->text))};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    return table;
}

const Embedded *template_source(Arena *arena, const Job *shop, const char *name, Error *error)
{
    Sources sources = template_sources(arena, shop);
    Strings names = {0};
    EACH (const Embedded, source, &sources) {
        if (string_equal_folded(source->name, name))
            return source;
        PUSH(arena, &names, source->name);
    }
    error_set(error, false, "template", "there is no template \"%s\"; there are %s.%s", name,
              string_join(arena, &names, ", "), string_hint(arena, name, &names));
    return NULL;
}

/* It is the template that is refused, and its lines are not those of a script that uses it. */
static bool blame_template(const char *name, Error *error)
{
    if (error->line)
        error_prefix(error, "template %s, line %d", name, error->line);
    else
        error_prefix(error, "template %s", name);
    error->usage = false;
    error->line = 0;
    error_blame(error, "");
    return false;
}

/* Gives the job solved, or NULL. */
static Job *build(Session *session, const Template *template, const char *name, const Words *given,
                  Error *error)
{
    Script script;
    Alias outer = session->alias;
    session->alias = (Alias){template->job, name};
    bool ran = template_answer(session->arena, template, given, &script, error) &&
               command_statements(session, &script, error);
    session->alias = outer;
    Job *job = ran ? session_job(session, name, ACCESS_WRITE, error) : NULL;
    return job && job_solve(job, error) ? job : NULL;
}

static bool would_build(const Job *shop, const Template *template, const Words *given, Error *error)
{
    Session trial = session_trial(shop);
    bool built = build(&trial, template, template->job, given, error) != NULL;
    session_close(&trial);
    return built;
}

static bool blame_question(const char *key, const char *how, Error *error)
{
    error_prefix(error, "%s%s", key, how);
    error_blame(error, key);
    error->usage = false;
    error->line = 0;
    return false;
}

/* The question whose parameter is outside its limits in the job that was half made, or NULL. */
static const char *question_astray(const Call *call, const char *name, Error *cause)
{
    Job *job;
    const Param *astray = session_find(call->session, name, JOBS_LIVE, &job, cause) && job
                              ? param_astray(job, cause)
                              : NULL;
    const Field *field = astray ? fields_find(&call->command->arguments, astray->name) : NULL;
    return field && field->type == FIELD_NUMBER ? field->key : NULL;
}

/* An answer without which the job can be made, or NULL. */
static const Word *spoiling_answer(const Call *call, const Template *template, const Words *given)
{
    /* Trials within trials would multiply. */
    for (size_t left_out = call->session->alias.from ? 0 : given->count; left_out-- > 0;) {
        const Word *answer = &given->items[left_out];
        Words others = {0};
        EACH (const Word, other, given)
            if (other != answer)
                PUSH(call->arena, &others, *other);
        if (would_build(call->session->shop, template, &others, &(Error){0}))
            return answer;
    }
    return NULL;
}

/* Puts the error at a question, rather at one that was answered than at a default. */
static bool refuse_order(const Call *call, const Template *template, const char *name,
                         const Words *given, Error *error)
{
    Error cause;
    const char *astray = question_astray(call, name, &cause);
    bool answered = false;
    EACH (const Word, answer, given)
        answered |= string_equal(answer->key, astray);
    const Word *spoiler = answered ? NULL : spoiling_answer(call, template, given);
    if (spoiler)
        return blame_question(
            spoiler->key, string_printf(call->arena, ": %s will not do", spoiler->value), error);
    if (astray) {
        *error = cause;
        return blame_question(astray, "", error);
    }
    /* Inside a script, the line that is noted is that script's. */
    error->line = call->session->depth ? 0 : error->line;
    blame_template(template->name, error);
    if (given->count)
        error_prefix(error, "with %s", words_join(call->arena, given));
    return false;
}

static void note_faults(const Call *call, const Job *job)
{
    const TableKind *check = job_table_kind(job, "check");
    Arena *arena = arena_new();
    size_t found = check ? check->build(arena, job)->rows.count : 0;
    if (found)
        session_note(call->session, "Warning: the check of %s has %zu finding%s.", job->name, found,
                     plural(found));
    arena_free(arena);
}

static Words changed_answers(Arena *arena, const Template *template, const Order *order)
{
    Words changed = {0};
    for (size_t i = 0; i < template->questions.count; i++) {
        const Question *question = &template->questions.items[i];
        if (!string_equal(order->answers[i].text, question->usual))
            PUSH(arena, &changed, (Word){question->name, order->answers[i].text});
    }
    return changed;
}

static bool make_job(Call *call, Error *error)
{
    const Template *template = &((const TemplateCommand *)call->command)->template;
    const Order *order = call->arguments;
    Session *session = call->session;
    const char *name = session_job_name(session, order->name);
    Words given = changed_answers(call->arena, template, order);
    if (!session_check_name(session, name, NULL, error))
        return false;
    const Job *job = build(session, template, name, &given, error);
    if (!job)
        return refuse_order(call, template, name, &given, error);
    session->made = (Handle){0};
    if (!session->depth)
        session_note(session, "Made job %s.", job->name);
    if (!session->trial)
        note_faults(call, job);
    return true;
}

/* web_thickness is shown as "Web thickness". */
static const char *label_of(Arena *arena, const char *name)
{
    char *label = string_copy(arena, name);
    for (char *at = strchr(label, '_'); at; at = strchr(at, '_'))
        *at = ' ';
    if (*label >= 'a' && *label <= 'z')
        *label -= 'a' - 'A';
    return label;
}

static Fields fields_of(Arena *arena, const Template *template, const char *job)
{
    Field *fields = NEW_ARRAY(arena, Field, template->questions.count + 1);
    fields[0] =
        (Field){FIELD(Order, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
                .fallback = job, .help = "What the shop calls the job, or its order number."};
    for (size_t i = 0; i < template->questions.count; i++) {
        const Question *question = &template->questions.items[i];
        fields[i + 1] = (Field){.key = question->name,
                                .label = label_of(arena, question->name),
                                .help = question->note       ? question->note
                                        : question->is_count ? "How many."
                                                             : "A parameter of the job.",
                                .type = FIELD_NUMBER,
                                .offset = offsetof(Order, answers) + i * sizeof(Formula),
                                .unit = question->unit,
                                .range = question->range,
                                .fallback = question->usual};
    }
    return (Fields){fields, template->questions.count + 1, sizeof(Order)};
}

const Command *template_command(Arena *arena, const Embedded *source, const char *job, Error *error)
{
    TemplateCommand *made = NEW(arena, TemplateCommand);
    if (!template_read(arena, source->name, source->text, &made->template, error)) {
        blame_template(source->name, error);
        return NULL;
    }
    Text name = {.arena = arena};
    text_add(&name, "job new ");
    word_write(&name, (Word){"template", source->name});
    made->command = (Command){text_string(&name),
                              string_printf(arena, "New %s", source->name),
                              template_about(arena, source->text),
                              ON_NOTHING,
                              ACCESS_WRITE,
                              .arguments = fields_of(arena, &made->template, job),
                              .run = make_job,
                              .shows_job = true};
    return &made->command;
}

bool template_try(const Command *command, const Job *shop, Error *error)
{
    const Template *template = &((const TemplateCommand *)command)->template;
    return would_build(shop, template, &(Words){0}, error) || blame_template(template->name, error);
}
