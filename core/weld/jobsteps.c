#include "core/weld/jobsteps.h"

#include "core/weld/cutlist.h"
#include "core/weld/order.h"

#include <string.h>

/* A direction is named after each axis that it lies within 67 degrees of. */
#define NAMED_SHARE 0.39

static const char *direction_words(Arena *arena, Vec3 direction)
{
    static const char *const words[][2] = {{"left", "right"}, {"front", "back"}, {"bottom", "top"}};
    Strings named = {0};
    for (int axis = 2; axis >= 0; axis--)
        if (fabs(component(direction, axis)) > NAMED_SHARE)
            PUSH(arena, &named, words[axis][component(direction, axis) > 0]);
    return string_join(arena, &named, " ");
}

/* A weld that goes right round is told by its start, and any other by its middle and its chord. */
static const char *side_of(Arena *arena, const Seam *weld)
{
    return direction_words(
        arena, seam_station(weld, seam_is_closed(weld) ? 0 : seam_length(weld) / 2).torch);
}

static const char *heading_of(Arena *arena, const WorkStep *step)
{
    const Seam *weld = step->bead.seam;
    Vec3 onward = seam_is_closed(weld)
                      ? seam_heading(weld, 0)
                      : unit3(sub3(LAST(&weld->stations).at, weld->stations.items->at));
    return direction_words(arena, scale3(onward, step->backward ? -1 : 1));
}

/* What the cutter has written on each plate, by the index of the member. */
static const char **marks_of(Arena *arena, const Job *job)
{
    const Assembly *assembly = assembly_of(job);
    const char **marks = NEW_ARRAY(arena, const char *, assembly->members.count);
    Lots lots = lots_find(arena, job);
    EACH (const Lot, lot, &lots)
        EACH (const Member *const, member, &lot->members)
            marks[*member - assembly->members.items] = lot->mark;
    return marks;
}

static const char *weld_title(Arena *arena, const Bead *bead)
{
    return string_printf(arena, "W%d (%d,%d)", weld_id(bead->link, bead->seam), link_a(bead->link),
                         link_b(bead->link));
}

static Cell cell_at(const Table *table, const Row *row, const char *key)
{
    return table_cell(table, row, (size_t)(table_column(table, key) - table->columns));
}

/* To the minute. A time that is not in a tick's usual form stays as it was given. */
static const char *plain_time(Arena *arena, const char *stamp)
{
    bool usual = strlen(stamp) == strlen("2026-01-31T14:05:00Z") && stamp[10] == 'T' &&
                 stamp[19] == 'Z' && utf8_cells(stamp) == 20;
    return usual ? string_printf(arena, "%.10s %.5s UTC", stamp, stamp + 11) : stamp;
}

static const char *weld_remark(Arena *arena, const WorkStep *step, const char *done, const char *at)
{
    Strings parts = {0};
    if (done)
        PUSH(arena, &parts,
             string_printf(arena, "ticked %s%s", plain_time(arena, at),
                           string_equal(done, "yes") ? "" : ", but CHANGED since"));
    if (step->bead.link->groove->place == ON_SITE)
        PUSH(arena, &parts, "ON SITE");
    if (seam_is_closed(step->bead.seam))
        PUSH(arena, &parts, "right round, from that side");
    PUSH(arena, &parts, step->reason);
    return string_join(arena, &parts, "; ");
}

enum {
    STEP,
    DONE,
    WHAT,
    SIDE,
    TOWARD,
    LENGTH,
    POSITION,
    SECTION,
    SETTING,
    BY,
    REMARK,
    COLUMNS
};

Table *jobsteps_table(Arena *arena, const Job *job, const Legend *legend)
{
    static const Column columns[COLUMNS] = {{"step", COLUMN_NUMBER},
                                            {"done"},
                                            {"what"},
                                            {"side"},
                                            {"toward"},
                                            {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                            {"position"},
                                            {"section"},
                                            {"setting"},
                                            {"by"},
                                            {"remark"}};
    const Table *order = order_table(arena, job);
    const char **marks = marks_of(arena, job);
    Table *table = table_new(arena, columns, COLUMNS);
    EACH (const Row, row, &order->rows) {
        const WorkStep *step = &order_of(job)->steps.items[table->rows.count];
        const char *done = cell_at(order, row, "done").text;
        Cell cells[COLUMNS] = {[STEP] = cell_at(order, row, "step"),
                               [LENGTH] = cell_at(order, row, "length"),
                               [POSITION] = cell_at(order, row, "position"),
                               [BY] = cell_at(order, row, "by"),
                               [DONE] = TEXT_CELL(!done                       ? NULL
                                                  : string_equal(done, "yes") ? "x"
                                                                              : "?")};
        if (step->member) {
            cells[WHAT].text = string_printf(arena, "Fit %d (%s)", member_id(step->member),
                                             marks[step->member - assembly_of(job)->members.items]);
            cells[REMARK].text =
                string_printf(arena, "%s: %s", step->member->plate->name, step->reason);
        } else {
            int weld = weld_id(step->bead.link, step->bead.seam);
            cells[WHAT].text = weld_title(arena, &step->bead);
            cells[SIDE].text = side_of(arena, step->bead.seam);
            cells[TOWARD].text = heading_of(arena, step);
            cells[SECTION].text = legend->section_of[weld];
            cells[SETTING].text = legend->setting_of[weld];
            cells[REMARK].text = weld_remark(arena, step, done, cell_at(order, row, "at").text);
        }
        table_add(table, (Row){row->id, .cells = cells});
    }
    return table;
}

static void add_lost(Table *table, const Job *job, const WorkStep *step, const Stretch *stretch)
{
    Arena *arena = table->arena;
    double length = seam_length(step->bead.seam);
    const char *plate = plate_label(arena, job, member_id(stretch->in_the_way));
    Cell cells[] = {
        NUMBER_CELL(step - order_of(job)->steps.items + 1),
        TEXT_CELL(weld_title(arena, &step->bead)),
        NUMBER_CELL(step->backward ? length - stretch->to : stretch->from),
        NUMBER_CELL(step->backward ? length - stretch->from : stretch->to),
        TEXT_CELL(string_printf(
            arena, "%s %s", stretch->reach == REACH_SHUT_IN ? "shut in by" : "blocked by", plate))};
    table_add(table, (Row){.cells = cells});
}

Table *jobsteps_lost(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"step", COLUMN_NUMBER},
                                     {"what"},
                                     {"from", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"to", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"why"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const WorkStep, step, &order_of(job)->steps) {
        for (size_t i = 0, count = step->stretches.count; i < count; i++) {
            const Stretch *stretch = &step->stretches.items[step->backward ? count - 1 - i : i];
            if (stretch_is_lost(stretch))
                add_lost(table, job, step, stretch);
        }
    }
    return table;
}
