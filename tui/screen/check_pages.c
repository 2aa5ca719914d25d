#include "tui/screen/check_pages.h"

#include "tui/screen/actions.h"
#include "tui/screen/card.h"

static Cell chosen_cell(const Screen *screen, const char *key)
{
    const Table *table = ((const Listing *)screen)->grid.table;
    return listing_row(screen)->cells[table_column(table, key) - table->columns];
}

static void change(Screen *screen)
{
    const int *ids = listing_row(screen)->parts;
    action_run(screen->app, command_named(ids[1] ? "feature set" : "part set"), ids[ids[1] != 0],
               (Words){0});
}

static void change_limits(Screen *screen)
{
    action_run(screen->app, command_named("machining set"), 0, (Words){0});
}

static void next_side(Screen *screen)
{
    Grid *grid = &((Listing *)screen)->grid;
    size_t count = grid->table->rows.count, start = grid->row;
    const char *side = chosen_cell(screen, "side").text;
    int part = listing_row(screen)->parts[0];
    do
        grid->row = (grid->row + (screen->pressed == K_TAB ? 1 : count - 1)) % count;
    while (grid->row != start && listing_row(screen)->parts[0] == part &&
           string_equal(chosen_cell(screen, "side").text, side));
}

const Binding hole_keys[] = {
    {"Enter", K_ENTER, 'e', "change", "Changes this hole's feature", change, listing_has_row},
    {"Tab", K_TAB, K_BACK_TAB, "next side", "Goes to the next side or part", next_side,
     listing_has_row},
    CARD_KEY("i", 'i', "show"),
    {0}};

const Binding finding_keys[] = {
    CARD_KEY("Enter", K_ENTER, "show"),
    {"e", 'e', .label = "change", "Changes the first feature or part that it names", change,
     listing_has_row},
    {"l", 'l', .label = "limits", "Changes the least wall, and how far holes may be out of line",
     change_limits},
    {0}};

const char *hole_hint(const Screen *screen, Arena *scratch)
{
    static const struct {
        const char *key, *before;
    } details[] = {
        {"function", ""},       {"name", " "},          {"fit", ", "},
        {"tolerance", ", +/-"}, {"thread", ", "},       {"thread_depth", " x "},
        {"bore", ", mouth "},   {"bore_depth", " x "},  {"cone", ", cone "},
        {"slant", ", slant "},  {"toward", " toward "}, {"through_to", ", through to the "}};
    const Grid *grid = &((const Listing *)screen)->grid;
    Text text = {.arena = scratch};
    for (size_t i = 0; i < COUNT_OF(details); i++) {
        const Column *column = table_column(grid->table, details[i].key);
        Cell cell = chosen_cell(screen, column->key);
        if (column->type == COLUMN_TEXT ? cell.text != NULL : !isnan(cell.number))
            text_printf(&text, "%s%s", details[i].before,
                        column->type == COLUMN_TEXT
                            ? cell.text
                            : figure_shown(cell.number, column->unit, grid->display).text);
    }
    text_printf(&text, ". Facing the %s, x runs right and y up from its center.",
                chosen_cell(screen, "side").text);
    return text_string(&text);
}
