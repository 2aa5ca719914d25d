#include "core/job/template.h"

#include "core/job/param.h"

#include <string.h>

static const Field template_fields[] = {
    {FIELD(ShopTemplate, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "What the shop calls it."},
    {FIELD(ShopTemplate, text, "script", "Script", FIELD_TEXT), .flags = REQUIRED,
     .help = "The commands that make its job."},
};

const Schema template_schema = {.word = "template",
                                .noun = "template",
                                .table = "template",
                                .fields = FIELDS(template_fields, ShopTemplate),
                                .shop_wide = true};

const char *template_about(Arena *arena, const char *text)
{
    return *text == '#' ? string_trim(arena, string_slice(arena, text + 1, strcspn(text + 1, "\n")))
                        : "";
}

Table *shop_template_table(Arena *arena, const Job *shop)
{
    static const Column columns[] = {{"name"}, {"about"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *shelf = job_shelf(shop, &template_schema);
    EACH_RECORD (const ShopTemplate, own, shelf) {
        Cell cells[] = {TEXT_CELL(own->name), TEXT_CELL(template_about(arena, own->text))};
        table_add(table, (Row){.id = own->record.id, .cells = cells});
    }
    return table;
}

/* The job that a statement names, if it is of this command, and its other words. Else NULL. */
static const char *job_of(Arena *arena, const Statement *statement, const char *noun,
                          const char *verb, Words *others)
{
    const Words *words = &statement->words;
    if (words->count < 2 || !string_equal_folded(words->items[0].value, noun) ||
        !string_equal_folded(words->items[1].value, verb))
        return NULL;
    const char *job = NULL, *job_key = string_equal(noun, "job") ? "name" : "job";
    for (const Word *word = words->items + 2; word < words->items + words->count; word++) {
        if (!job && (!word->key || string_equal_folded(word->key, job_key)))
            job = string_trim(arena, word->value);
        else if (!string_equal_folded(word->key, "id"))
            PUSH(arena, others, *word);
    }
    return job;
}

/* These are the keys of "job new" itself. */
static bool is_reserved(const char *name)
{
    return string_equal_folded(name, "name") || string_equal_folded(name, "kind") ||
           string_equal_folded(name, "template");
}

static const Question *question_named(const Template *template, const char *name)
{
    EACH (const Question, question, &template->questions)
        if (string_equal_folded(question->name, name))
            return question;
    return NULL;
}

static bool add_counts(Arena *arena, Template *template, const Script *script, Error *error)
{
    EACH (const Ask, ask, &script->asks) {
        if (is_reserved(ask->name)) {
            error_set(error, false, "", "\"%s\" is a key of \"job new\" itself", ask->name);
            error->line = ask->line;
            return false;
        }
        PUSH(arena, &template->questions,
             (Question){ask->name, ask->note, ask->count.text, UNIT_NONE, ask_range(ask), ask->line,
                        .is_count = true});
    }
    return true;
}

/* A line that is wrong asks nothing; it is refused when it is run. */
static void add_parameter(Arena *arena, Template *template, const Statement *statement)
{
    const Fields *fields = &param_schema.fields;
    Words words = {0};
    Param param = {0};
    Error ignored;
    if (statement->computed || template->questions.count == MOST_QUESTIONS ||
        !string_equal_folded(job_of(arena, statement, "param", "add", &words), template->job))
        return;
    words = param_words(arena, &words);
    const Field *value = fields_find(fields, "value");
    if (!fields_fill(arena, fields, NULL, &param, NULL, &words, &ignored) ||
        !fields_evaluate(&(Fields){value, 1}, NULL, &param, &ignored) || is_reserved(param.name) ||
        question_named(template, param.name))
        return;
    PUSH(arena, &template->questions,
         (Question){param.name, param.note, param.formula.text, field_unit(value, &param),
                    value->range, statement->line});
}

static int by_line(const void *a, const void *b)
{
    return ORDER(((const Question *)a)->line, ((const Question *)b)->line);
}

bool template_read(Arena *arena, const char *name, const char *text, Template *template,
                   Error *error)
{
    Script script;
    *template = (Template){name, text};
    if (!script_read(arena, text, &(Words){0}, &script, error) ||
        !add_counts(arena, template, &script, error))
        return false;
    EACH (const Statement, statement, &script.statements) {
        if (template->job)
            add_parameter(arena, template, statement);
        else
            template->job = job_of(arena, statement, "job", "new", &(Words){0});
    }
    SORT(&template->questions, by_line);
    return template->job || FAIL(error, "it has no \"job new\", so it makes no job");
}

static Statement param_setting(Arena *arena, const Template *template, Word answer, int line)
{
    Word words[] = {
        {.value = "param"}, {.value = "set"}, {.value = template->job, .quoted = true}, answer};
    return (Statement){{arena_clone(arena, words, sizeof words), COUNT_OF(words)}, line};
}

/* Each parameter is set as soon as it is added, before any line can rely on its value. */
bool template_answer(Arena *arena, const Template *template, const Words *given, Script *script,
                     Error *error)
{
    Script usual;
    if (!script_read(arena, template->text, given, &usual, error))
        return false;
    *script = (Script){.asks = usual.asks, .lines = usual.lines, .bytes = usual.bytes};
    EACH (const Statement, statement, &usual.statements) {
        PUSH(arena, &script->statements, *statement);
        for (size_t i = 0; i < given->count && !statement->computed; i++) {
            const Question *question = question_named(template, given->items[i].key);
            if (question && question->line == statement->line)
                PUSH(arena, &script->statements,
                     param_setting(arena, template, given->items[i], statement->line));
        }
    }
    return true;
}
