#include "core/weld/advice.h"

/* Under this thickness a fillet may take the whole edge; from it on, this much is left. */
#define THIN_EDGE 6
#define EDGE_LEFT 2

GrooveRows advise_grooves(Arena *arena, const Job *job, const char *series, JointType joint,
                          double thickness)
{
    GrooveRows suited = {0};
    const Shelf *rows = job_shelf(job, &groove_row_schema);
    EACH_RECORD (const GrooveRow, row, rows) {
        series = series ? series : row->series;
        if (string_equal_folded(row->series, series) && groove_is_usual(joint, row->type) &&
            bounds_hold(row->thickness, thickness))
            PUSH(arena, &suited, row);
    }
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
        int fit = 4 * string_equal_folded(row->series, first->series) + 2 * (row->side == side) +
                  bounds_hold(row->thickness, thickness);
        if (fit > best_fit) {
            best = row;
            best_fit = fit;
        }
    }
    return best;
}

double leeway_usual(const Leeway *leeway)
{
    return formula_or(leeway->usual, bounds_middle(leeway->bounds));
}

const FilletRow *advise_least_leg(const Job *job, const char *series, double thickness)
{
    const Shelf *rows = job_shelf(job, &fillet_row_schema);
    const FilletRow *best = NULL;
    for (size_t i = 0; i < rows->records.count; i++) {
        const FilletRow *row = shelf_at(rows, i);
        double limit = formula_or(row->up_to, HUGE_VAL);
        series = series ? series : row->series;
        if (thickness <= limit + SAME_POINT && string_equal_folded(row->series, series) &&
            (!best || limit < formula_or(best->up_to, HUGE_VAL)))
            best = row;
    }
    return best;
}

double greatest_leg_along_edge(double thickness)
{
    return thickness < THIN_EDGE ? thickness : thickness - EDGE_LEFT;
}

bool filler_suits(Arena *arena, const FillerRow *row, const char *grade)
{
    if (!row->grades)
        return true;
    Strings grades = string_split(arena, row->grades, ',');
    EACH (const char *, listed, &grades) {
        const char *word = string_trim(arena, *listed);
        if (*word && string_holds_folded(grade, word))
            return true;
    }
    return false;
}

static bool joins(Arena *arena, const FillerRow *row, const Material *a, const Material *b)
{
    return row->family == a->family && row->other_family == b->family &&
           filler_suits(arena, row, a->name) &&
           (a->family != b->family || filler_suits(arena, row, b->name));
}

const FillerRow *advise_filler(Arena *arena, const Job *job, const Material *a, const Material *b)
{
    const Shelf *rows = job_shelf(job, &filler_row_schema);
    EACH_RECORD (const FillerRow, row, rows)
        if (joins(arena, row, a, b) || joins(arena, row, b, a))
            return row;
    return NULL;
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
    const SettingRow *below = NULL, *above = NULL;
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
    }
    if (!below || !above)
        return below && below->thicker ? below : NULL;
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
