#include "core/weld/deposit.h"

#include "core/weld/bead.h"
#include "core/weld/position.h"
#include "core/weld/procedure.h"

/* A section this little over a whole number of runs takes no further one. */
#define RUN_SLACK 0.02

static const Material *material_of(const Job *job, const Member *member)
{
    return job_record(job, &material_schema, member->design->material);
}

static Duty duty_of(const Job *job, const Link *link)
{
    const Procedure *procedure = procedure_of(job);
    GrooveType type = link->groove->type;
    return (Duty){material_of(job, link->plate)->family,
                  procedure->process,
                  procedure->gas,
                  type == GROOVE_I ? RUN_BUTT : RUN_FILLET,
                  lesser(link->onto->piece.height, link->plate->piece.height),
                  type == GROOVE_FILLET ? link->shape.size : NAN};
}

static bool joins_unlike_metals(const Job *job, const Link *link)
{
    return material_of(job, link->onto)->family != material_of(job, link->plate)->family;
}

static const SettingRow *setting_row(const Job *job, const Link *link)
{
    return joins_unlike_metals(job, link) ? NULL : advise_setting(job, duty_of(job, link));
}

int usual_passes(const Job *job, const Link *link)
{
    double area = 0;
    EACH (const Seam, weld, &link->welds)
        area = greater(area, bead_area(link, weld).greatest);
    double runs = ceil(area / advise_run_area(job, setting_row(job, link)) - RUN_SLACK);
    return runs > 1 ? (int)lesser(runs, MOST_PASSES) : 1;
}

Arc arc_of(Arena *arena, const Job *job, const Link *link)
{
    static const SettingRow no_setting = {0};
    static const ProcessRow no_process = {0};
    const Groove *groove = link->groove;
    Arc arc = {setting_row(job, link), advise_filler(arena, job, material_of(job, link->onto),
                                                     material_of(job, link->plate))};
    const SettingRow *row = arc.row ? arc.row : &no_setting;
    const ProcessRow *process = advise_process(job, procedure_of(job)->process);
    process = process ? process : &no_process;
    arc.wire = formula_or(row->wire.to, formula_or(row->wire.from, NAN));
    arc.current = formula_or(groove->current, bounds_middle(row->current));
    arc.voltage = formula_or(groove->voltage, bounds_middle(row->voltage));
    arc.speed = formula_or(groove->speed, bounds_middle(row->speed));
    arc.speed = arc.speed > 0 ? arc.speed : NAN;
    arc.heat_input =
        formula_or(process->thermal, NAN) * arc_energy(arc.current, arc.voltage, arc.speed);
    arc.efficiency =
        bounds_middle(process->deposition) > 0 ? bounds_middle(process->deposition) / 100 : NAN;
    return arc;
}

Deposit deposit_of(const Job *job, const Link *link, const Seam *weld, const Arc *arc)
{
    SectionArea area = bead_area(link, weld);
    double length = seam_length(weld);
    double density = (material_of(job, link->onto)->density.value +
                      material_of(job, link->plate)->density.value) /
                     2;
    double metal = area.mean * length * density * 1e-9;
    return (Deposit){length,
                     area.mean,
                     area.throat,
                     metal,
                     metal / arc->efficiency,
                     link->shape.passes * length / arc->speed};
}

#define WELD_COLUMNS                                                     \
    {"weld", COLUMN_NUMBER}, {"plate_a", COLUMN_NUMBER, .heading = "a"}, \
    {                                                                    \
        "plate_b", COLUMN_NUMBER, .heading = "b"                         \
    }
#define WELD_CELLS(link, weld) \
    NUMBER_CELL(weld_id(link, weld)), NUMBER_CELL(link_a(link)), NUMBER_CELL(link_b(link))

static void add_weld_row(Table *table, const Link *link, const Seam *weld, const Cell *cells)
{
    table_add(table, (Row){weld_id(link, weld), {link_a(link), link_b(link)}, cells});
}

Table *consumption_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {WELD_COLUMNS,
                                     {"type", .detail = true},
                                     {"size", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"area", COLUMN_NUMBER, UNIT_AREA, .detail = true},
                                     {"passes", COLUMN_NUMBER, .detail = true},
                                     {"metal", COLUMN_NUMBER, UNIT_MASS},
                                     {"filler", COLUMN_NUMBER, UNIT_MASS, .detail = true},
                                     {"arc_time", COLUMN_NUMBER, UNIT_TIME, "time"},
                                     {"throat", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"place", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        if (!link->groove)
            continue;
        Arc arc = arc_of(arena, job, link);
        EACH (const Seam, weld, &link->welds) {
            Deposit deposit = deposit_of(job, link, weld, &arc);
            Cell cells[] = {WELD_CELLS(link, weld),
                            TEXT_CELL(groove_types[link->groove->type].word),
                            NUMBER_CELL(link->shape.size),
                            NUMBER_CELL(deposit.length),
                            NUMBER_CELL(deposit.area),
                            NUMBER_CELL(link->shape.passes),
                            NUMBER_CELL(deposit.metal),
                            NUMBER_CELL(deposit.filler),
                            NUMBER_CELL(deposit.time),
                            NUMBER_CELL(deposit.throat),
                            TEXT_CELL(weld_places[link->groove->place].word)};
            add_weld_row(table, link, weld, cells);
        }
    }
    return table;
}

static bool has_own_settings(const Groove *groove)
{
    return groove->current.text && groove->voltage.text && groove->speed.text;
}

/* The chart's rows are for welding downhand. */
static const char *basis_in(Arena *arena, const char *basis, const Link *link, const Arc *arc,
                            Position position)
{
    return arc->row && !has_own_settings(link->groove) && position > POSITION_PB
               ? string_printf(arena, "%s; no figure for %s", basis, positions[position].word)
               : basis;
}

/* Where the settings come from, and in what way the joint differs from what that row is for. */
static const char *basis_of(Arena *arena, const Job *job, const Link *link, const Arc *arc)
{
    const Groove *groove = link->groove;
    const SettingRow *row = arc->row;
    Duty duty = duty_of(job, link);
    if (has_own_settings(groove))
        return "the groove's own";
    if (joins_unlike_metals(job, link))
        return "no figure for unlike metals";
    if (!row)
        return string_printf(arena, "no figure for %s, %s mm, %s", families[duty.family].word,
                             figure(duty.thickness, 2).text, processes[duty.process].word);
    Text basis = {.arena = arena};
    text_printf(&basis, "row for %s mm %s", figure(row->thickness.value, 2).text,
                choice_label(&run_kinds[row->weld]));
    if (row->gas != duty.gas && row->gas != GAS_UNSTATED)
        text_printf(&basis, " in %s", choice_label(&gases[row->gas]));
    if (groove->current.text || groove->voltage.text || groove->speed.text)
        text_add(&basis, ", partly the groove's own");
    if (groove_is_prepared(groove->type) && link->joint->type != JOINT_OPEN_CORNER)
        text_add(&basis, "; no figure for a prepared groove");
    int passes = usual_passes(job, link);
    if (link->shape.passes < passes)
        text_printf(&basis, "; at these it takes %d passes", passes);
    if (duty.leg < formula_or(row->leg.from, 0) - SAME_POINT)
        text_printf(&basis, "; these lay a leg of %s mm or more",
                    figure(row->leg.from.value, 2).text);
    return text_string(&basis);
}

const char *weld_basis(Arena *arena, const Job *job, const Link *link, const Seam *weld)
{
    Arc arc = arc_of(arena, job, link);
    return basis_in(arena, basis_of(arena, job, link, &arc), link, &arc,
                    position_hardest(weld, weld_upward(job, link)));
}

Table *settings_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {WELD_COLUMNS,
                                     {"position", .heading = "pos"},
                                     {"passes", COLUMN_NUMBER},
                                     {"current", COLUMN_NUMBER, UNIT_CURRENT, "A"},
                                     {"voltage", COLUMN_NUMBER, UNIT_VOLTAGE, "V"},
                                     {"speed", COLUMN_NUMBER, UNIT_SPEED},
                                     {"heat_input", COLUMN_NUMBER, UNIT_HEAT, "heat", true},
                                     {"wire", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"filler", .detail = true},
                                     {"basis", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        if (!link->groove)
            continue;
        Arc arc = arc_of(arena, job, link);
        const char *basis = basis_of(arena, job, link, &arc);
        EACH (const Seam, weld, &link->welds) {
            Position position = position_hardest(weld, weld_upward(job, link));
            Cell cells[] = {WELD_CELLS(link, weld),
                            TEXT_CELL(positions[position].word),
                            NUMBER_CELL(link->shape.passes),
                            NUMBER_CELL(arc.current),
                            NUMBER_CELL(arc.voltage),
                            NUMBER_CELL(arc.speed),
                            NUMBER_CELL(arc.heat_input),
                            NUMBER_CELL(arc.wire),
                            TEXT_CELL(arc.filler ? arc.filler->filler : "no figure"),
                            TEXT_CELL(basis_in(arena, basis, link, &arc, position))};
            add_weld_row(table, link, weld, cells);
        }
    }
    return table;
}

typedef struct {
    Deposit sum;
    int welds, passes, untimed;
    double hottest;
    PositionLengths positions;
} Total;

static void add_to(Total *total, const Link *link, Deposit deposit, const Arc *arc)
{
    total->welds++;
    total->passes += link->shape.passes;
    total->untimed += isnan(deposit.time) != 0;
    total->hottest = fmax(total->hottest, arc->heat_input);
    total->sum.length += deposit.length;
    total->sum.metal += deposit.metal;
    total->sum.filler += deposit.filler;
    total->sum.time += deposit.time;
}

/* A sum that lacks some of its parts is left empty, since it would pass for the whole. */
static void add_total(Table *table, const char *place, const Total *total)
{
    const double *lengths = total->positions.lengths;
    Cell cells[] = {
        TEXT_CELL(place),
        NUMBER_CELL(total->welds),
        NUMBER_CELL(total->sum.length),
        NUMBER_CELL(total->passes),
        NUMBER_CELL(total->sum.metal),
        NUMBER_CELL(total->sum.filler),
        NUMBER_CELL(total->sum.time),
        NUMBER_CELL(total->hottest),
        NUMBER_CELL(100 * (lengths[POSITION_PA] + lengths[POSITION_PB]) / total->sum.length),
        TEXT_CELL(total->untimed
                      ? string_printf(table->arena, "no figure for the speed of %d weld%s",
                                      total->untimed, plural((size_t)total->untimed))
                      : NULL)};
    table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
}

Table *weld_total_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"place"},
                                     {"welds", COLUMN_NUMBER},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"passes", COLUMN_NUMBER},
                                     {"metal", COLUMN_NUMBER, UNIT_MASS},
                                     {"filler", COLUMN_NUMBER, UNIT_MASS},
                                     {"arc_time", COLUMN_NUMBER, UNIT_TIME, "time"},
                                     {"most_heat_input", COLUMN_NUMBER, UNIT_HEAT, "most heat"},
                                     {"flat_percent", COLUMN_NUMBER, UNIT_PERCENT, "flat %"},
                                     {"note"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Total all = {.hottest = NAN}, places[] = {[IN_SHOP] = all, [ON_SITE] = all};
    EACH (const Link, link, &assembly_of(job)->links) {
        if (!link->groove)
            continue;
        Arc arc = arc_of(arena, job, link);
        EACH (const Seam, weld, &link->welds) {
            Total *totals[] = {&all, &places[link->groove->place]};
            Deposit deposit = deposit_of(job, link, weld, &arc);
            for (size_t i = 0; i < COUNT_OF(totals); i++) {
                add_to(totals[i], link, deposit, &arc);
                positions_add(&totals[i]->positions, weld, weld_upward(job, link));
            }
        }
    }
    for (size_t i = 0; i < COUNT_OF(places) && places[IN_SHOP].welds && places[ON_SITE].welds; i++)
        add_total(table, weld_places[i].word, &places[i]);
    if (all.welds)
        add_total(table, "all", &all);
    return table;
}
