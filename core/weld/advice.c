#include "core/weld/advice.h"

#include "core/weld/procedure.h"

/* Under this thickness a fillet may take the whole edge; from it on, this much is left. */
#define THIN_EDGE 6
#define EDGE_LEFT 2

static bool is_shops(const char *series)
{
    return string_equal_folded(series, SHOPS_SERIES);
}

/* Whether a row of one series counts, where another is asked for, or none. */
static bool is_followed(const char *series, const char *asked, const char *first)
{
    return asked ? string_equal_folded(series, asked)
                 : is_shops(series) || string_equal_folded(series, first);
}

GrooveRows groove_series(Arena *arena, const Job *job, const char *series)
{
    const Shelf *shelf = job_shelf(job, &groove_row_schema);
    const GrooveRow *first = shelf_at(shelf, 0);
    GrooveRows rows = {0};
    for (int own = 1; own >= 0; own--)
        EACH_RECORD (const GrooveRow, row, shelf)
            if (is_shops(row->series) == own && is_followed(row->series, series, first->series))
                PUSH(arena, &rows, row);
    return rows;
}

GrooveRows advise_grooves(Arena *arena, const Job *job, const char *series, JointType joint,
                          double thickness)
{
    GrooveRows rows = groove_series(arena, job, series), suited = {0};
    EACH (const GrooveRow *, row, &rows)
        if (groove_is_usual(joint, (*row)->type) && bounds_hold((*row)->thickness, thickness))
            PUSH(arena, &suited, *row);
    return suited;
}

const GrooveRow *advise_shape(const Job *job, GrooveType type, GrooveSide side, double thickness)
{
    const Shelf *rows = job_shelf(job, &groove_row_schema);
    const GrooveRow *first = shelf_at(rows, 0), *best = NULL;
    int best_fit = -1;
    for (size_t i = 0; i < rows->records.count; i++) {
        const GrooveRow *row = shelf_at(rows, i);
        if (row->type != type)
            continue;
        /* The shop's own row wins, but only for the thickness that it is meant for. */
        bool suits = bounds_hold(row->thickness, thickness);
        int fit = 8 * is_followed(row->series, NULL, first->series) + 4 * (row->side == side) +
                  2 * suits + (suits == is_shops(row->series));
        if (fit > best_fit) {
            best = row;
            best_fit = fit;
        }
    }
    return best;
}

const FilletRow *advise_least_leg(const Job *job, const char *series, double thickness)
{
    const Shelf *rows = job_shelf(job, &fillet_row_schema);
    const FilletRow *first = shelf_at(rows, 0), *best = NULL;
    for (size_t i = 0; i < rows->records.count; i++) {
        const FilletRow *row = shelf_at(rows, i);
        double limit = formula_or(row->up_to, HUGE_VAL),
               best_limit = best ? formula_or(best->up_to, HUGE_VAL) : 0;
        if (thickness <= limit + SAME_POINT && is_followed(row->series, series, first->series) &&
            (!best || limit < best_limit || (limit == best_limit && is_shops(row->series))))
            best = row;
    }
    return best;
}

double greatest_leg_along_edge(double thickness)
{
    return thickness < THIN_EDGE ? thickness : thickness - EDGE_LEFT;
}

static bool is_for_grade(Arena *arena, const FillerRow *row, const Material *material)
{
    Strings grades = filler_list(arena, row->grades);
    EACH (const char *, grade, &grades)
        if (string_holds_folded(material->name, *grade))
            return true;
    return !grades.count;
}

static bool is_for_process(Arena *arena, const FillerRow *row, Process process)
{
    Strings words = filler_list(arena, row->processes);
    EACH (const char *, word, &words)
        if (string_equal_folded(*word, processes[process].word))
            return true;
    return !words.count;
}

static bool joins_in_order(Arena *arena, const FillerRow *row, const Material *a, const Material *b)
{
    return row->family == a->family && row->other_family == b->family &&
           is_for_grade(arena, row, a) && (a->family != b->family || is_for_grade(arena, row, b));
}

bool filler_joins(Arena *arena, const FillerRow *row, const Material *a, const Material *b)
{
    return joins_in_order(arena, row, a, b) || joins_in_order(arena, row, b, a);
}

const FillerRow *advise_filler(Arena *arena, const Job *job, const Material *a, const Material *b)
{
    const Shelf *rows = job_shelf(job, &filler_row_schema);
    const FillerRow *best = NULL;
    EACH_RECORD (const FillerRow, row, rows)
        if ((!best || !best->grades || row->grades) && filler_joins(arena, row, a, b) &&
            is_for_process(arena, row, procedure_of(job)->process))
            best = row;
    return best;
}

const ProcessRow *advise_process(const Job *job, Process process)
{
    const Shelf *rows = job_shelf(job, &process_row_schema);
    EACH_RECORD (const ProcessRow, row, rows)
        if (row->process == process)
            return row;
    return NULL;
}

static double leg_laid(const SettingRow *row)
{
    return formula_or(row->leg.to, formula_or(row->leg.from, NAN));
}

static const SettingRow *setting_with_gas(const Shelf *rows, Duty duty, Gas gas)
{
    const SettingRow *below = NULL, *above = NULL, *open_ended = NULL;
    for (size_t i = 0; i < rows->records.count; i++) {
        const SettingRow *row = shelf_at(rows, i);
        double thickness = row->thickness.value;
        if (row->family != duty.family || row->process != duty.process || row->weld != duty.weld ||
            row->gas != gas)
            continue;
        /* Of two rows for one thickness the later holds, which is the one that the shop added. */
        if (thickness <= duty.thickness + SAME_POINT &&
            (!below || thickness >= below->thickness.value))
            below = row;
        if (thickness >= duty.thickness - SAME_POINT &&
            (!above || thickness <= above->thickness.value))
            above = row;
        if (row->thicker && thickness <= duty.thickness &&
            (!open_ended || thickness >= open_ended->thickness.value))
            open_ended = row;
    }
    if (!below || !above)
        return open_ended;
    bool nearer = above->thickness.value - duty.thickness < duty.thickness - below->thickness.value;
    return nearer || (leg_laid(below) < duty.leg && duty.leg <= leg_laid(above)) ? above : below;
}

const SettingRow *advise_setting(const Job *job, Duty duty)
{
    const Shelf *rows = job_shelf(job, &setting_row_schema);
    const SettingRow *row = setting_with_gas(rows, duty, duty.gas);
    for (Gas gas = GAS_CO2; gases[gas].word && !row; gas++)
        row = setting_with_gas(rows, duty, gas);
    return row;
}

double advise_run_area(const Job *job, const SettingRow *row)
{
    double leg = row ? leg_laid(row) : NAN;
    const Shelf *rows = job_shelf(job, &setting_row_schema);
    if (isnan(leg))
        EACH_RECORD (const SettingRow, other, rows)
            leg = fmax(leg, leg_laid(other));
    return leg > 0 ? leg * leg / 2 : NAN;
}
