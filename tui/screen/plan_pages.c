#include "tui/screen/plan_pages.h"

#include "core/machining/opsheet.h"
#include "core/machining/plan_tables.h"
#include "tui/screen/actions.h"
#include "tui/screen/card.h"
#include "tui/screen/desk.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/sheet_screen.h"

static const Operation *operation_of(const Job *job, Focus focus)
{
    return string_equal(focus.table, "operations") ? operation_in_row(job, focus.id) : NULL;
}

static const Operation *chosen(const Screen *screen)
{
    return operation_of(screen->app->job, page_focus(screen));
}

static void add_figure(Text *text, const char *label, double value, Unit unit, Display display)
{
    bool begins = !text->length || text->bytes[text->length - 1] == '\n';
    if (value > 0)
        text_printf(text, "%s%s %s", begins ? "" : ", ", label,
                    figure_with_unit(value, unit, display).text);
}

static void add_means(Text *text, const Operation *operation)
{
    const char *side = operation_side(text->arena, operation);
    text_printf(text, "Set-up %d: %s", operation->setup,
                operation->machine ? operation->machine->name : "no machine");
    if (side)
        text_printf(text, ", from the %s", side);
    if (operation->tool_name)
        text_printf(text, "; %s", operation->tool_name);
}

const char *plan_hint(const Screen *screen, Arena *scratch)
{
    const Operation *operation = chosen(screen);
    Text text = {.arena = scratch};
    if (operation->missing)
        return string_printf(scratch, "Beware: %s.", operation->missing);
    text_printf(&text, "%s%s%s", operation->machine->name, operation->tool_name ? ", " : "",
                operation->tool_name ? operation->tool_name : "");
    add_figure(&text, "set-up", operation->setup_time, UNIT_TIME, DISPLAY_MM);
    add_figure(&text, "run", operation->run_time, UNIT_TIME, DISPLAY_MM);
    text_add(&text, operation->override ? " (overridden)" : "");
    return text_string(&text);
}

const char *operation_card_text(Arena *scratch, const Job *job, Focus focus, Display display)
{
    const Operation *operation = operation_of(job, focus);
    Text text = {.arena = scratch};
    if (!operation)
        return NULL;
    const char *chooser = operation_chooser(scratch, operation),
               *note = operation_override(operation)->note;
    text_printf(&text, "%s %d, %s of %s.\n", operation->subject->workpiece->part->name,
                operation_number(job, operation), methods[operation->method].word,
                subject_brief(scratch, operation->subject, display));
    if (operation->missing)
        text_printf(&text, "Beware: %s.\n", operation->missing);
    add_means(&text, operation);
    text_printf(&text, ". Rule: %s.\n", chooser ? chooser : "none");
    add_figure(&text, "stock", operation->stock, UNIT_LENGTH, display);
    add_figure(&text, "leave", operation->leave, UNIT_LENGTH, display);
    add_figure(&text, "speed", operation->speed, UNIT_CUTTING, display);
    add_figure(&text, "rpm", operation->rpm, UNIT_NONE, display);
    add_figure(&text, "feed", operation->feed, UNIT_SPEED, display);
    add_figure(&text, "cut", operation->cut_depth, UNIT_LENGTH, display);
    add_figure(&text, "set-up", operation->setup_time, UNIT_TIME, display);
    add_figure(&text, "run", operation->run_time, UNIT_TIME, display);
    add_figure(&text, "cost", operation->cost, UNIT_MONEY, display);
    if (note)
        text_printf(&text, "\nNote: %s", note);
    return text_string(&text);
}

/* What names the chosen operation's override, as presets of a form. */
static Words naming(const Screen *screen, Arena *arena)
{
    Focus focus = page_focus(screen);
    Words words = {0};
    PUSH(arena, &words, action_preset(screen->app, arena, "part", &part_schema, focus.parts[0]));
    PUSH(arena, &words, (Word){"stage", plan_stages[chosen(screen)->stage].word});
    if (focus.parts[1])
        PUSH(arena, &words,
             action_preset(screen->app, arena, "feature", &feature_schema, focus.parts[1]));
    return words;
}

static void change(Screen *screen)
{
    const Operation *operation = chosen(screen);
    const Override *override = operation->override;
    Arena *arena = arena_new();
    Command command = *command_named(override ? "override set" : "override add");
    command.title = string_printf(arena, "Change operation %d, %s",
                                  operation_number(screen->app->job, operation),
                                  methods[operation->method].word);
    form_run(screen->app, &command, override ? override->record.id : 0,
             override ? (Words){0} : naming(screen, arena));
    arena_free(arena);
}

/* With one more word, if that has a key. */
static void command_on_chosen(Screen *screen, const char *name, Word more)
{
    App *app = screen->app;
    Arena *arena = arena_new();
    const Command *command = command_named(name);
    Words words = app_words(app, arena, command, page_focus(screen).parts[0]);
    Error error;
    PUSH(arena, &words,
         (Word){"seq", string_printf(arena, "%d", operation_number(app->job, chosen(screen)))});
    if (more.key)
        PUSH(arena, &words, more);
    if (app_may_change(app) && !app_command(app, command, words, &error))
        app_complain(app, &error);
    arena_free(arena);
}

static void run_on_chosen(Screen *screen)
{
    command_on_chosen(screen, screen->binding->argument, (Word){0});
}

/* The machines that have its process, or the tools of its kind. */
static Table *means_for(Arena *arena, const Job *job, const Schema *chart, Method method)
{
    static const Column columns[] = {{"name"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *rows = job_shelf(job, chart);
    table_add(table, (Row){1, .cells = &(Cell)TEXT_CELL("(as planned)")});
    EACH_RECORD (const Record, row, rows) {
        const char *name = MEMBER_OF(const char *, row, chart->fields.items);
        if (chart == &machine_schema
                ? list_holds(((const MachineRow *)row)->methods, methods[method].word)
                : ((const ToolRow *)row)->kind == method_traits(method)->tool)
            table_add(table, (Row){(int)table->rows.count + 1,
                                   .cells = &(Cell)TEXT_CELL(string_copy(arena, name))});
    }
    return table;
}

static void pick_means(Screen *screen)
{
    App *app = screen->app;
    Arena *arena = arena_new();
    const char *key = screen->binding->argument;
    const Schema *chart = string_equal(key, "tool") ? &tool_schema : &machine_schema;
    const Table *table = means_for(arena, app->job, chart, chosen(screen)->method);
    int generation = app->generation,
        picked = dialog_pick(app, (Picking){string_printf(arena, "Which %s", key), table});
    if (picked && generation != app->generation)
        app_say(app, "The job was changed meanwhile, so the %s was not.", key);
    else if (picked)
        command_on_chosen(screen, "operation set",
                          (Word){key, picked > 1 ? table->rows.items[picked - 1].cells->text : ""});
    arena_free(arena);
}

static void add(Screen *screen)
{
    Focus focus = page_focus(screen);
    Arena *arena = arena_new();
    Words presets = {0};
    if (focus.parts[1])
        PUSH(arena, &presets,
             action_preset(screen->app, arena, "feature", &feature_schema, focus.parts[1]));
    action_run(screen->app, command_named("operation add"), focus.parts[0], presets);
    arena_free(arena);
}

static bool is_overridden(const Screen *screen)
{
    return listing_has_row(screen) && chosen(screen)->override;
}

static void show_sheet(Screen *screen)
{
    sheet_visit(screen, "Operation sheet");
}

#define SHEET_KEY                                                                           \
    {                                                                                       \
        "p", 'p', .label = "sheet", "The operation sheet, to read or to print", show_sheet, \
                  listing_has_row                                                           \
    }

const Binding plan_keys[] = {
    CARD_KEY("Enter", K_ENTER, "show"),
    {"e", 'e', .label = "change", "Overrides its process, figures, times or place in the order",
     change, listing_has_row},
    {"m", 'm', .label = "machine", "Gives it to another machine", pick_means, listing_has_row,
     "machine"},
    {"t", 't', .label = "tool", "Gives it another tool", pick_means, listing_has_row, "tool"},
    {"n", 'n', 'a', "add", "Adds an operation that the rules do not ask for", add, listing_has_row},
    {"d", 'd', K_DELETE, "omit", "Leaves it out; it is then listed under overrides", run_on_chosen,
     listing_has_row, "operation omit"},
    {"x", 'x', .label = "reset", "Leaves it to the rules again", run_on_chosen, is_overridden,
     "operation reset"},
    SHEET_KEY,
    {"O", 'O', .label = "overrides", "Lists all that the planner has settled", desk_visit_by_key,
     listing_has_row, "overrides"},
    {0}};

const Binding total_keys[] = {{"e", 'e', .label = "lot size", "Changes how many sets are made",
                               action_command, .argument = "machining set"},
                              SHEET_KEY,
                              {0}};

const Binding override_keys[] = {CHANGE_KEY("override"), DELETE_KEY("override"), {0}};

static bool is_on_operation(const Screen *card)
{
    return chosen(card->beneath) != NULL;
}

static void change_on_card(Screen *card)
{
    change(card->beneath);
}

const Binding operation_card_keys[] = {
    {"e", 'e', .label = "change", .act = change_on_card, is_on_operation}, {0}};
