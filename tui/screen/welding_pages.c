#include "tui/screen/welding_pages.h"

#include "core/weld/deposit.h"
#include "core/weld/position.h"
#include "tui/screen/card.h"
#include "tui/screen/desk.h"

static Cell cell_of(const Table *table, const Row *row, const char *key)
{
    return row->cells[table_column(table, key) - table->columns];
}

typedef struct {
    const char *name; /* before the figure, with its space */
    double value;
    Unit unit;
} Named;

/* Those that there is no figure for are left out. */
static const char *listed(Arena *scratch, const Job *job, const Named *figures, size_t count)
{
    Display display = shop_settings(job)->display;
    Strings parts = {0};
    for (const Named *named = figures; named < figures + count; named++)
        if (!isnan(named->value))
            PUSH(scratch, &parts,
                 string_printf(scratch, "%s%s", named->name,
                               figure_with_unit(named->value, named->unit, display).text));
    return string_join(scratch, &parts, ", ");
}

const char *weld_figures(Arena *scratch, const Job *job, const Link *link, const Seam *weld)
{
    Arc arc = arc_of(scratch, job, link);
    Deposit deposit = deposit_of(job, link, weld, &arc);
    const Choice *position = &positions[position_hardest(weld, weld_upward(job, link))];
    const Named takes[] = {{"Section ", deposit.area, UNIT_AREA},
                           {"throat ", deposit.throat, UNIT_LENGTH},
                           {"metal ", deposit.metal, UNIT_MASS},
                           {"filler ", deposit.filler, UNIT_MASS},
                           {"arc ", deposit.time, UNIT_TIME}};
    const Named settings[] = {{"", arc.current, UNIT_CURRENT},
                              {"", arc.voltage, UNIT_VOLTAGE},
                              {"", arc.speed, UNIT_SPEED},
                              {"", arc.heat_input, UNIT_HEAT}};
    const char *set = listed(scratch, job, settings, COUNT_OF(settings));
    return string_printf(scratch, "%s.\n%s, %s%s%s%s.\nSettings: %s.",
                         listed(scratch, job, takes, COUNT_OF(takes)), position->word,
                         position->label, link->groove->place == ON_SITE ? ", on site" : "",
                         *set ? ": " : "", set, weld_basis(scratch, job, link, weld));
}

const char *settings_basis(const Screen *screen, Arena *scratch)
{
    const Table *table = ((const Listing *)screen)->grid.table;
    return string_printf(scratch, "Settings: %s. The shop's own procedure rules.",
                         cell_of(table, listing_row(screen), "basis").text);
}

/* Of the rows that show, so that it follows a search or a filter. */
static double column_sum(const Table *table, const char *key)
{
    double sum = 0;
    size_t column = (size_t)(table_column(table, key) - table->columns);
    EACH (const Row, row, &table->rows)
        sum += row->cells[column].number;
    return sum;
}

const char *consumption_totals(const Screen *screen, Arena *scratch)
{
    const Listing *listing = (const Listing *)screen;
    const Table *table = listing->grid.table;
    double time = column_sum(table, "arc_time");
    const Named sums[] = {{"", column_sum(table, "length"), UNIT_LENGTH},
                          {"metal ", column_sum(table, "metal"), UNIT_MASS},
                          {"filler ", column_sum(table, "filler"), UNIT_MASS},
                          {"arc ", time, UNIT_TIME}};
    return string_printf(scratch, "%s: %s%s.",
                         table->rows.count == listing->whole->rows.count ? "In all" : "These rows",
                         listed(scratch, screen->app->job, sums, COUNT_OF(sums)),
                         isnan(time) ? "; no figure for the time" : "");
}

static void visit_totals(Screen *screen)
{
    desk_visit(screen, "totals");
}

static void set_down(Screen *screen)
{
    static const char *const tilts[][2] = {{"tilt-x", "tilt_x"}, {"tilt-y", "tilt_y"}};
    App *app = screen->app;
    Arena *arena = arena_new();
    const Table *table = ((Listing *)screen)->grid.table;
    const Command *command = command_named("welding set");
    Words words = app_words(app, arena, command, 0);
    PUSH(arena, &words, (Word){"down", cell_of(table, listing_row(screen), "down").text});
    for (size_t i = 0; i < COUNT_OF(tilts); i++) {
        double tilt = cell_of(table, listing_row(screen), tilts[i][1]).number;
        if (!isnan(tilt))
            PUSH(arena, &words, (Word){tilts[i][0], string_copy(arena, figure(tilt, 4).text)});
    }
    Error error;
    if (app_command(app, command, words, &error))
        ((Listing *)screen)->wanted = set_down_row(arena, app->job);
    else
        app_complain(app, &error);
    arena_free(arena);
}

#define SHOW_KEY                                                                               \
    {                                                                                          \
        "Enter", K_ENTER, .label = "show", "Shows this weld with its section and its figures", \
                          card_show, listing_has_row                                           \
    }

const Binding settings_keys[] = {SHOW_KEY, WELDING_SET_UP_KEY, {0}};
const Binding consumption_keys[] = {
    SHOW_KEY,
    {"t", 't', .label = "totals", "For the shop and the site", visit_totals, listing_has_row},
    WELDING_SET_UP_KEY,
    {0}};
const Binding set_down_keys[] = {{"Enter", K_ENTER, .label = "set it down so",
                                  "Positions and the order then follow from it", set_down,
                                  listing_has_row},
                                 WELDING_SET_UP_KEY,
                                 {0}};
