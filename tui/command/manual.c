#include "tui/command/manual.h"

#include "core/format/markdown.h"
#include "tui/command/template.h"

#include <string.h>

Table *manual_contents(Arena *arena)
{
    static const Column columns[] = {{"topic"}, {"title"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    for (const Embedded *page = manual_pages; page->name; page++) {
        const char *title = page->text + strspn(page->text, "# ");
        Cell cells[] = {TEXT_CELL(page->name),
                        TEXT_CELL(string_slice(arena, title, strcspn(title, "\n")))};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    table_add(table, (Row){(int)table->rows.count + 1,
                           .cells = (Cell[]){TEXT_CELL("commands"), TEXT_CELL("All commands")}});
    return table;
}

static void describe_field(Text *page, const Field *field, bool changing)
{
    text_printf(page, "- `%s`", field->key);
    if (field->unit != UNIT_NONE)
        text_printf(page, " (%s)", unit_name(field->unit, DISPLAY_MM));
    text_printf(page, ": %s", field->help);
    for (const Choice *choice = field->choices; choice && choice->word; choice++)
        text_printf(page, "%s%s%s", choice == field->choices ? " One of " : ", ", choice->word,
                    choice[1].word ? "" : ".");
    if (field->if_empty)
        text_printf(page, " If empty: %s.", field->if_empty);
    else if (!changing && field->flags & REQUIRED)
        text_add(page, field->applies ? " Required where it applies." : " Required.");
    else if (!changing && !field->suggest)
        text_printf(page, " Default: %s.", field_default(page->arena, field, NULL, NULL));
    text_add(page, "\n");
}

static const char *command_page(Arena *arena, const Command *command)
{
    Text page = {.arena = arena};
    text_printf(&page, "# %s\n\n    %s\n\n%s\n\n", command->name, command_usage(arena, command),
                command->help);
    EACH (const Field, field, command_fields(command))
        describe_field(&page, field, command->edits && command->subject);
    return text_string(&page);
}

/* Kinds of job may each have their own command of a name. */
static const char *namesakes_page(Arena *arena, const char *name)
{
    Strings pages = {0};
    Commands all = commands_all(arena);
    EACH (const Command *, command, &all)
        if (string_equal((*command)->name, name))
            PUSH(arena, &pages, command_page(arena, *command));
    return string_join(arena, &pages, "\n");
}

/* Of all commands, or of those that begin with a noun. NULL if there are none. */
static const char *command_list(Arena *arena, const char *noun)
{
    Text list = {.arena = arena};
    Strings charts = {0};
    Commands all = commands_all(arena);
    EACH (const Command *, each, &all) {
        const Command *command = *each;
        const char *name = command->name;
        /* All charts have the same verbs, so the first stands for them. */
        if (!noun && command->chart) {
            if (!charts.count || LAST(&charts) != command->chart->word)
                PUSH(arena, &charts, command->chart->word);
            name = charts.count == 1 ? string_printf(arena, "CHART%s", strchr(name, ' ')) : NULL;
        }
        if (name && (!noun || string_starts_folded(name, string_printf(arena, "%s ", noun))))
            text_printf(&list, "| `%s` | %s |\n", name, command->help);
    }
    if (charts.count)
        text_printf(&list, "\nCHART is one of %s.\n", string_join(arena, &charts, ", "));
    if (!list.length)
        return NULL;
    return string_printf(arena,
                         "# Commands\n\n    fitup [--db FILE] [--read-only] [--format "
                         "text|csv|json]\n          COMMAND [ARG...] [key=value...] [-o FILE]\n\n"
                         "With no command, fitup opens its menus. `help COMMAND` gives a command's "
                         "keys, and `help topics` lists the manual's pages.\n\n"
                         "| Command | What it does |\n|---|---|\n%s",
                         text_string(&list));
}

const char *manual_topic(Arena *arena, const char *topic)
{
    const Command *command = command_named(topic);
    for (const Embedded *page = manual_pages; page->name; page++)
        if (string_equal_folded(page->name, topic))
            return command
                       ? string_printf(arena, "%s\n%s", command_page(arena, command), page->text)
                       : page->text;
    Error none;
    const Embedded *template = template_source(arena, NULL, topic, &none);
    if (template)
        command = template_command(arena, template, NULL, &none);
    if (command)
        return template ? command_page(arena, command) : namesakes_page(arena, command->name);
    return command_list(arena, string_equal_folded(topic, "commands") ? NULL : topic);
}

static const char *topic_asked(const Call *call)
{
    if (!call->words.count)
        return "commands";
    /* Joining would put "plate add", given as one word, in quotes. */
    const Word *first = call->words.items;
    return call->words.count == 1 && !first->key ? first->value
                                                 : words_join(call->arena, &call->words);
}

static bool help_run(Call *call, Error *error)
{
    enum {
        COLUMNS = 79
    };
    const char *topic = topic_asked(call);
    if (string_equal_folded(topic, "topics")) {
        session_table(call->session, manual_contents(call->arena));
        return true;
    }
    const char *page = manual_topic(call->arena, topic);
    if (!page)
        return FAIL_USAGE(error,
                          "there is no help on \"%s\"; \"help\" lists the commands, and \"help "
                          "topics\" the manual's pages",
                          topic);
    ProseLines lines = markdown_lay_out(call->arena, page, COLUMNS);
    EACH (const ProseLine, line, &lines)
        text_printf(&call->session->out, "%s\n", line->text);
    return true;
}

const Command help_commands[] = {
    {"help", NULL, "Shows a page of the manual, or a command's keys.",
     .usage = "[TOPIC | COMMAND | topics]", .run = help_run},
    {0},
};
