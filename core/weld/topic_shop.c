/* Bend allowances, welding positions and general tolerances. */
#include "core/weld/topics.h"

#include "core/job/bending.h"
#include "core/weld/bend.h"

typedef struct {
    Formula thickness, radius, angle;
    int material;
    Formula k, legs;
} BendQuestion;

static const char *first_material(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Record *first = shelf_at(job_shelf(job, &material_schema), 0);
    return job_reference(arena, job, &material_schema, first->id);
}

static const Field bend_fields[] = {
    {THICKNESS_FIELD(BendQuestion, thickness, "thickness", "Thickness"),
     .flags = REQUIRED | POSITIONAL, .help = "The thickness of the plate."},
    {FIELD(BendQuestion, radius, "radius", "Radius", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "the least",
     .help = "Inside the bend. Where there is no least radius, the thickness stands in."},
    {FIELD(BendQuestion, angle, "angle", "Angle", FIELD_NUMBER), .unit = UNIT_ANGLE,
     .range = {0, 180, true}, .fallback = "90", .help = "How far it is turned from flat."},
    {FIELD(BendQuestion, material, "material", "Material", FIELD_REF), .target = &material_schema,
     .suggest = first_material, .help = "One of the shop's."},
    {FIELD(BendQuestion, k, "k", "K", FIELD_NUMBER), .range = {0, 0.5, true},
     .if_empty = "the chart's",
     .help = "The neutral axis, as a share of the thickness. Halve a DIN k."},
    {FIELD(BendQuestion, legs, "legs", "Legs", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "none",
     .help = "The two outside sizes added up, as 50+50, for the flat length."},
};

static const Column bend_columns[] = {{"basis"},
                                      {"radius", COLUMN_NUMBER, UNIT_LENGTH},
                                      {"k", COLUMN_NUMBER},
                                      {"allowance", COLUMN_NUMBER, UNIT_LENGTH},
                                      {"deduction", COLUMN_NUMBER, UNIT_LENGTH},
                                      {"flat_length", COLUMN_NUMBER, UNIT_LENGTH},
                                      {"least_radius", COLUMN_NUMBER, UNIT_LENGTH}};

static void add_bending(Reply *reply, const Bending *bending, Formula legs, const char *basis,
                        const char *source)
{
    double deduction = bend_deduction(bending), flat = formula_or(legs, NAN) - deduction;
    Cell cells[] = {TEXT_CELL(basis),
                    NUMBER_CELL(bending->radius),
                    NUMBER_CELL(bending->k),
                    NUMBER_CELL(bending->allowance),
                    NUMBER_CELL(deduction),
                    NUMBER_CELL(flat),
                    NUMBER_CELL(bending->least_radius)};
    reply_add(reply, cells, source,
              string_printf(reply->arena, "%s: K %s, inside radius %s", basis,
                            figure(bending->k, 3).text,
                            reply_amount(reply, bending->radius, UNIT_LENGTH)));
    reply_line(reply, "Allowance", reply_amount(reply, bending->allowance, UNIT_LENGTH));
    reply_line(reply, "Deduction", reply_amount(reply, deduction, UNIT_LENGTH));
    reply_line(reply, "Flat", legs.text ? reply_amount(reply, flat, UNIT_LENGTH) : NULL);
}

static void add_own_bending(Reply *reply, const BendQuestion *question, const Bending *bending)
{
    double thickness = question->thickness.value;
    const BendingRule *k = question->k.text
                               ? NULL
                               : bending_rule(reply->shop, &k_factor_schema, question->material,
                                              bending->radius / thickness),
                      *least = bending_rule(reply->shop, &least_radius_schema, question->material,
                                            thickness);
    add_bending(reply, bending, question->legs, k ? "Shop chart" : "As given",
                string_printf(reply->arena, "K: %s. Least radius: %s", k ? k->source : "as given",
                              least ? least->source : "the chart has no row"));
    reply_line(reply, "Least r", reply_amount(reply, bending->least_radius, UNIT_LENGTH));
    if (!least && !question->radius.text)
        reply_remark(reply, "With no figure for the least radius, the thickness stands in for it.");
    if (bending->radius < bending->least_radius - SAME_POINT)
        reply_remark(reply, "The radius is under the least, so the plate may crack.");
    if (question->angle.value > 90)
        reply_remark(reply, "Past 90 deg, a leg is measured to the outside of the curve.");
}

static bool answer_bend(Reply *reply, const void *asked, Error *error)
{
    enum {
        DIN_WIDEST = 5 /* r/t */
    };
    const BendQuestion *question = asked;
    const Plate plate = {.thickness = question->thickness, .material = question->material};
    Bend bend = {.angle = question->angle, .radius = question->radius, .k = question->k};
    Bending bending;
    if (!bend_work_out(reply->shop, &plate, &bend, &bending, error))
        return false;
    if (formula_or(question->legs, HUGE_VAL) < 2 * bending.setback - SAME_POINT)
        return FAIL_AT(error, "legs", "legs: the bend alone takes %s of them",
                       reply_amount(reply, 2 * bending.setback, UNIT_LENGTH));
    add_own_bending(reply, question, &bending);
    /* Its lower limit is not confirmed, so it is not carried below r = t. */
    double ratio = bending.radius / plate.thickness.value;
    if (bend.k.text || ratio < 1 - 1e-9 || ratio > DIN_WIDEST + 1e-9)
        return true;
    bend.k = (Formula){"", (0.65 + 0.5 * log10(ratio)) / 2};
    if (!bend_work_out(reply->shop, &plate, &bend, &bending, error))
        return false;
    add_bending(reply, &bending, question->legs, "DIN formula",
                "attributed to DIN 6935; three weak sources");
    return true;
}

const Topic bend_topic = {
    TOPIC("Bend allowance", bend_fields, BendQuestion, bend_columns, answer_bend), PROCEDURE_RULES};

typedef struct {
    const char *name;
} PositionQuestion;

static const Field position_fields[] = {
    {FIELD(PositionQuestion, name, "position", "Position", FIELD_TEXT), .flags = POSITIONAL,
     .if_empty = "all", .help = "A part of any of its names: PF, 3G or overhead."},
};

static const Column position_columns[] = {{"position"}, {"meaning"}, {"aws"}};

static bool answer_position(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    const char *name = ((const PositionQuestion *)asked)->name;
    const Shelf *rows = job_shelf(reply->shop, &position_row_schema);
    EACH_RECORD (const PositionRow, row, rows) {
        Cell cells[] = {TEXT_CELL(row->position), TEXT_CELL(row->meaning), TEXT_CELL(row->aws)};
        const char *names =
            string_trim(reply->arena, string_printf(reply->arena, "%-3s %-18s %s", row->position,
                                                    row->meaning, row->aws ? row->aws : ""));
        if (!name || string_holds_folded(names, name))
            reply_add(reply, cells, row->source, names);
    }
    reply_remark(reply,
                 reply->cards.count
                     ? "There is no figure for how far a weld may slope or turn within a position."
                     : "The chart of positions has none of that name.");
    return true;
}

const Topic position_topic = {
    TOPIC("Positions", position_fields, PositionQuestion, position_columns, answer_position),
    PROCEDURE_RULES};

typedef struct {
    Formula size;
    Work work;
} ToleranceQuestion;

static const Field tolerance_fields[] = {
    {FIELD(ToleranceQuestion, size, "size", "Size", FIELD_NUMBER), .flags = POSITIONAL,
     .unit = UNIT_LENGTH, .range = RANGE_POSITIVE, .if_empty = "any",
     .help = "The length that is measured; for an angle, that of its shorter leg."},
    {FIELD(ToleranceQuestion, work, "work", "Work", FIELD_CHOICE), .flags = POSITIONAL,
     .choices = works, .help = "The kind of work."},
};

static const Column tolerance_columns[] = {{"work"},
                                           {"what"},
                                           BOUNDS_COLUMNS("size", UNIT_LENGTH),
                                           {"classes"},
                                           {"fine", COLUMN_NUMBER},
                                           {"medium", COLUMN_NUMBER},
                                           {"coarse", COLUMN_NUMBER},
                                           {"very_coarse", COLUMN_NUMBER},
                                           {"unit"}};

static void add_tolerance(Reply *reply, const ToleranceRow *row)
{
    bool angle = row->what == TOLERATED_ANGLE;
    Strings classes = tolerance_classes(reply->arena, row), figures = {0};
    double allowed[TOLERANCE_CLASSES];
    for (size_t i = 0; i < TOLERANCE_CLASSES; i++) {
        allowed[i] = formula_or(row->allowed[i], NAN);
        PUSH(reply->arena, &figures,
             string_printf(
                 reply->arena, "%s %s", i < classes.count ? classes.items[i] : "?",
                 isnan(allowed[i])
                     ? NO_FIGURE
                     : figure_shown(allowed[i], angle ? UNIT_NONE : UNIT_LENGTH, reply->display)
                           .text));
    }
    Cell cells[] = {TEXT_CELL(works[row->work].word),
                    TEXT_CELL(tolerated[row->what].word),
                    BOUNDS_CELLS(row->size),
                    TEXT_CELL(row->classes),
                    NUMBER_CELL(allowed[0]),
                    NUMBER_CELL(allowed[1]),
                    NUMBER_CELL(allowed[2]),
                    NUMBER_CELL(allowed[3]),
                    TEXT_CELL(angle ? "minutes of arc" : "mm")};
    reply_add(reply, cells, row->source,
              string_printf(reply->arena, "%s, %s, in %s%s:  %s", tolerated[row->what].word,
                            row->size.from.text || row->size.to.text
                                ? reply_bounds(reply, row->size, UNIT_LENGTH)
                                : "any size",
                            row->what == TOLERATED_FLATNESS ? "" : "+/- ",
                            angle ? "minutes" : unit_name(UNIT_LENGTH, reply->display),
                            string_join(reply->arena, &figures, ",  ")));
}

/* Of two rows that meet at the size the lower holds, and of two that overlap the later. */
static const ToleranceRow *tolerance_for(const Shelf *rows, const ToleranceQuestion *question,
                                         Tolerated what)
{
    const ToleranceRow *best = NULL;
    double size = question->size.value;
    EACH_RECORD (const ToleranceRow, row, rows)
        if (row->work == question->work && row->what == what && bounds_hold(row->size, size) &&
            (!best || size > formula_or(row->size.from, 0) + SAME_POINT))
            best = row;
    return best;
}

static bool answer_tolerance(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    const ToleranceQuestion *question = asked;
    const Shelf *rows = job_shelf(reply->shop, &tolerance_row_schema);
    for (Tolerated what = TOLERATED_LENGTH; tolerated[what].word; what++) {
        const ToleranceRow *best = tolerance_for(rows, question, what);
        size_t before = reply->cards.count;
        EACH_RECORD (const ToleranceRow, row, rows)
            if (question->size.text ? row == best
                                    : row->work == question->work && row->what == what)
                add_tolerance(reply, row);
        if (reply->cards.count == before)
            reply_remark(reply, "No figure for %s.", tolerated[what].word);
    }
    return true;
}

const Topic tolerance_topic = {
    TOPIC("Tolerances", tolerance_fields, ToleranceQuestion, tolerance_columns, answer_tolerance),
    "Where the drawing is silent, the shop's own procedure rules."};
