#include "tui/screen/shop_pages.h"

#include "core/job/chart.h"
#include "core/job/shop.h"
#include "core/job/template.h"
#include "tui/screen/browser.h"
#include "tui/screen/dialog.h"
#include "tui/screen/page.h"
#include "tui/screen/saving.h"

static const Schema *schema_of(const Screen *screen)
{
    return ((const PageScreen *)screen)->page->schema;
}

/* The binding's argument is a verb, to follow the word of the page's records. */
static const char *command_meant(Arena *arena, const Screen *screen)
{
    return string_printf(arena, "%s %s", schema_of(screen)->word, screen->binding->argument);
}

static void run_verb(Screen *screen)
{
    Arena *arena = arena_new();
    const char *name = command_meant(arena, screen);
    page_run(screen, name, command_named(name)->subject ? listing_id(screen) : 0, (Words){0});
    arena_free(arena);
}

static bool is_chart(const Screen *screen)
{
    return schema_of(screen)->is_chart;
}

static bool has_chart_row(const Screen *screen)
{
    return is_chart(screen) && listing_has_row(screen);
}

static void import_chart(Screen *screen)
{
    Arena *arena = arena_new();
    const char *endings[] = {".csv", ".tsv", ".txt"};
    Word file = {"file", app_may_change(screen->app)
                             ? browser_pick(screen->app, arena, "Import",
                                            &(Strings){endings, COUNT_OF(endings)})
                             : NULL};
    if (file.value)
        page_run(screen, command_meant(arena, screen), 0, (Words){&file, 1});
    arena_free(arena);
}

/* All rows, whatever is searched for, since an import puts the file in place of them all. */
static void save_chart(Screen *screen)
{
    App *app = screen->app;
    Saving saving;
    if (!saving_ask_as(app, screen->title, FORMAT_CSV, &saving))
        return;
    Text text = {.arena = saving.arena};
    report_write(&text, chart_table(saving.arena, app->shop, schema_of(screen)), FORMAT_CSV,
                 DISPLAY_MM);
    saving_write(app, &saving, text_string(&text));
}

static void reset_chart(Screen *screen)
{
    if (app_may_change(screen->app) &&
        dialog_confirm(
            screen->app,
            "Put the rows that come with fitup in place of all these?\n\nUndo brings them back.",
            "Keep them", "Reset the chart"))
        run_verb(screen);
}

static const Binding row_keys[] = {
    {"n", 'n', 'a', "new", "A new row", run_verb, .argument = "add"},
    {"Enter", K_ENTER, 'e', "change", "Changes this row", run_verb, listing_has_row, "set"},
    {"d", 'd', K_DELETE, "delete", "Deletes it, unless a job needs it", run_verb, listing_has_row,
     "delete"},
    {"m", 'm', .label = "move", "Puts it ahead of other rows, or behind them", run_verb,
     has_chart_row, "move"},
    {"I", 'I', 'i', "import CSV", "Replaces all rows with those of a file", import_chart, is_chart,
     "import"},
    {"w", 'w', .label = "save CSV", "Writes all rows to a file, for a spreadsheet", save_chart,
     is_chart},
    {"r", 'r', .label = "reset", "Goes back to the rows that come with fitup", reset_chart,
     is_chart, "reset"},
    {0},
};

void shop_visit_materials(App *app)
{
    page_visit(app, &(Page){"materials", "numbers", NULL, &material_schema, row_keys}, 0);
}

void shop_visit_templates(App *app)
{
    static const Binding keys[] = {
        {"n", 'n', 'a', "new", "Keeps a script file as a template", run_verb, .argument = "add"},
        {"d", 'd', K_DELETE, "delete", "Deletes it; its jobs stay", run_verb, listing_has_row,
         "delete"},
        {0},
    };
    static const Page page = {
        "templates", "templates",
        "The shop has no templates of its own.\n\nOpen a job and choose Save as a template under "
        "More, or press n to add a script file.",
        &template_schema, keys};
    page_visit(app, &page, 0);
}

void shop_visit_charts(App *app)
{
    static const Column columns[] = {{"chart"}, {"what it holds"}};
    const TableKind *kinds = app->shop->kind->tables;
    Arena *arena = arena_new();
    Table *charts = table_new(arena, columns, COUNT_OF(columns));
    for (int i = 0; kinds[i].word; i++)
        if (kinds[i].chart)
            table_add(charts, (Row){i + 1, .cells = (Cell[]){TEXT_CELL(kinds[i].title),
                                                             TEXT_CELL(kinds[i].help)}});
    for (int id = 0; (id = dialog_pick(app, (Picking){"Shop charts", charts, id}));)
        page_visit(app,
                   &(Page){kinds[id - 1].word, "charts",
                           "This chart has no rows.\n\nPress n to add one, I to import a file, or "
                           "r for the rows that come with fitup.",
                           kinds[id - 1].chart, row_keys},
                   0);
    arena_free(arena);
}
