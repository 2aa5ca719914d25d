/* How a joint is prepared, and how large its fillet is. */
#include "core/weld/topics.h"

#include "core/weld/groove_section.h"

static const char *series_of(const Schema *chart, const void *row)
{
    return MEMBER_OF(const char *, row, fields_find(&chart->fields, "series"));
}

static bool check_series(const Reply *reply, const Schema *chart, const char *series, Error *error)
{
    const Shelf *rows = job_shelf(reply->shop, chart);
    Strings known = {0};
    Map seen = {0};
    EACH_RECORD (const Record, row, rows) {
        const char *name = string_lower(reply->arena, series_of(chart, row));
        if (!map_get(&seen, name))
            PUSH(reply->arena, &known, name);
        map_put(reply->arena, &seen, name, row->id);
    }
    return !series || !known.count || map_get(&seen, string_lower(reply->arena, series)) ||
           FAIL_AT(error, "series", "series: the chart has none called \"%s\"; it has %s", series,
                   string_join(reply->arena, &known, ", "));
}

#define SERIES_FIELD(Type, others)                       \
    FIELD(Type, series, "series", "Series", FIELD_TEXT), \
        .if_empty = "as jobs", .help = "Another of the chart's series, such as " others "."

typedef struct {
    Formula thickness;
    int joint; /* in asked_joints */
    const char *series;
} GrooveQuestion;

enum {
    ANY_JOINT
};

#define ASKED_JOINT(word, label, type)            \
    {                                             \
        word, label, .detail = &(const JointType) \
        {                                         \
            type                                  \
        }                                         \
    }

static const Choice asked_joints[] = {
    [ANY_JOINT] = {"any"},
    ASKED_JOINT("butt", NULL, JOINT_BUTT),
    ASKED_JOINT("tee", NULL, JOINT_TEE),
    ASKED_JOINT("lap", NULL, JOINT_LAP),
    ASKED_JOINT("corner-1", "closed corner", JOINT_CLOSED_CORNER),
    ASKED_JOINT("corner-2", "open corner", JOINT_OPEN_CORNER),
    {0},
};

static const Field groove_fields[] = {
    {THICKNESS_FIELD(GrooveQuestion, thickness, "thickness", "Thickness"), .flags = POSITIONAL,
     .if_empty = "any", .help = "Of the edge that is prepared."},
    {FIELD(GrooveQuestion, joint, "joint", "Joint", FIELD_CHOICE), .flags = POSITIONAL,
     .choices = asked_joints,
     .help = "Keeps the grooves that can be made on it, and draws them there."},
    {SERIES_FIELD(GrooveQuestion, "gb or aws")},
};

#define LEEWAY_COLUMNS(key, unit) {key, COLUMN_NUMBER, unit}, BOUNDS_COLUMNS(key, unit)

static const Column groove_columns[] = {{"name"},
                                        {"series"},
                                        {"type"},
                                        {"side"},
                                        {"joints"},
                                        BOUNDS_COLUMNS("thickness", UNIT_LENGTH),
                                        LEEWAY_COLUMNS("angle", UNIT_ANGLE),
                                        LEEWAY_COLUMNS("gap", UNIT_LENGTH),
                                        LEEWAY_COLUMNS("root_face", UNIT_LENGTH),
                                        LEEWAY_COLUMNS("radius", UNIT_LENGTH),
                                        {"note"}};

static JointType joint_asked(int joint)
{
    return *(const JointType *)asked_joints[joint].detail;
}

/* An open corner is never prepared, and a lap only from one face. */
static bool can_be_made(int joint, const GrooveRow *row)
{
    if (joint == ANY_JOINT)
        return true;
    JointType type = joint_asked(joint);
    bool out_of_place =
        type == JOINT_OPEN_CORNER || (type == JOINT_LAP && row->side == SIDE_DOUBLE);
    return groove_is_usual(type, row->type) && (row->type == GROOVE_FILLET || !out_of_place);
}

static const char *joints_taking(Arena *arena, const GrooveRow *row)
{
    Strings words = {0};
    for (int joint = ANY_JOINT + 1; asked_joints[joint].word; joint++)
        if (can_be_made(joint, row))
            PUSH(arena, &words, asked_joints[joint].word);
    return string_join(arena, &words, ", ");
}

static const char *leeway_text(const Reply *reply, double usual, const Leeway *leeway, Unit unit)
{
    const char *amount = reply_amount(reply, usual, unit);
    Bounds bounds = leeway->bounds;
    if (formula_or(bounds.from, usual) == usual && formula_or(bounds.to, usual) == usual)
        return amount;
    return isnan(usual)
               ? amount
               : string_printf(reply->arena, "%s (%s)", amount, reply_bounds(reply, bounds, unit));
}

/* As a job's groove would take it from the row. */
static GrooveShape shape_of(const Job *shop, const GrooveRow *row, double thickness)
{
    double root_face = leeway_usual(&row->root_face);
    return (GrooveShape){
        row->type == GROOVE_FILLET ? groove_least_leg(shop, thickness, thickness) : thickness,
        leeway_usual(&row->angle), root_face > thickness / 2 ? thickness / 2 : root_face,
        leeway_usual(&row->radius), thickness};
}

static const Sketch *figure_of(const Reply *reply, GrooveSection section)
{
    if (isnan(section.shape.size))
        return NULL;
    Sketch *sketch = NEW(reply->arena, Sketch);
    sketch->arena = reply->arena;
    section.plate.thickness = section.other.thickness = section.shape.thickness;
    /* Only the face of the plate beneath matters, and the groove needs the room. */
    if (section.joint == JOINT_TEE || section.joint == JOINT_LAP)
        section.other.thickness /= 5;
    groove_section_draw(sketch, &section);
    groove_section_measure(sketch, &section, reply->display);
    return sketch;
}

static GrooveSection section_of(const GrooveRow *row, int joint, GrooveShape shape)
{
    bool fillet = row->type == GROOVE_FILLET;
    GrooveSection section = {joint != ANY_JOINT ? joint_asked(joint)
                             : fillet           ? JOINT_TEE
                                                : JOINT_BUTT,
                             row->type, row->side, .shape = shape,
                             .gap = fmax(leeway_usual(&row->gap), 0)};
    section.shape.root_face = fmax(shape.root_face, 0);
    /* A closed corner has an angle for a fillet only inside. */
    if (fillet && section.joint == JOINT_CLOSED_CORNER) {
        section.side = SIDE_SINGLE;
        section.inside = true;
    }
    /* A lap's plates lie on one another, and each edge is a weld of its own. */
    if (section.joint == JOINT_LAP) {
        section.side = SIDE_SINGLE;
        section.gap = 0;
    }
    return section;
}

static void add_groove(Reply *reply, const GrooveRow *row, const GrooveQuestion *question)
{
    GrooveShape shape = shape_of(reply->shop, row, formula_or(question->thickness, NAN));
    double gap = leeway_usual(&row->gap);
    const char *joints = joints_taking(reply->arena, row);
    Cell cells[] = {TEXT_CELL(row->name),
                    TEXT_CELL(row->series),
                    TEXT_CELL(groove_types[row->type].word),
                    TEXT_CELL(groove_sides[row->side].word),
                    TEXT_CELL(joints),
                    BOUNDS_CELLS(row->thickness),
                    NUMBER_CELL(shape.angle),
                    BOUNDS_CELLS(row->angle.bounds),
                    NUMBER_CELL(gap),
                    BOUNDS_CELLS(row->gap.bounds),
                    NUMBER_CELL(shape.root_face),
                    BOUNDS_CELLS(row->root_face.bounds),
                    NUMBER_CELL(shape.radius),
                    BOUNDS_CELLS(row->radius.bounds),
                    TEXT_CELL(row->note)};
    reply_add(reply, cells, row->source, row->name);
    if (groove_is_prepared(row->type))
        reply_line(reply, row->type == GROOVE_V ? "Opening" : "Wall slope",
                   leeway_text(reply, shape.angle, &row->angle, UNIT_ANGLE));
    reply_line(reply, "Gap", leeway_text(reply, gap, &row->gap, UNIT_LENGTH));
    if (groove_is_prepared(row->type))
        reply_line(reply, "Root face",
                   leeway_text(reply, shape.root_face, &row->root_face, UNIT_LENGTH));
    if (groove_is_hollowed(row->type))
        reply_line(reply, "Radius", leeway_text(reply, shape.radius, &row->radius, UNIT_LENGTH));
    if (row->type == GROOVE_FILLET && question->thickness.text)
        reply_line(reply, "Least leg", reply_amount(reply, shape.size, UNIT_LENGTH));
    if (row->thickness.from.text || row->thickness.to.text)
        reply_line(reply, "For plate", reply_bounds(reply, row->thickness, UNIT_LENGTH));
    reply_line(reply, "Joints", question->joint == ANY_JOINT ? joints : NULL);
    reply_line(reply, NULL, row->note);
    if (question->thickness.text)
        LAST(&reply->cards).figure = figure_of(reply, section_of(row, question->joint, shape));
}

static bool answer_groove(Reply *reply, const void *asked, Error *error)
{
    const GrooveQuestion *question = asked;
    if (!check_series(reply, &groove_row_schema, question->series, error))
        return false;
    GrooveRows rows = groove_series(reply->arena, reply->shop, question->series);
    EACH (const GrooveRow *, row, &rows)
        if (can_be_made(question->joint, *row) &&
            (!question->thickness.text ||
             bounds_hold((*row)->thickness, question->thickness.value)))
            add_groove(reply, *row, question);
    if (!reply->cards.count)
        reply_remark(reply, "No figure: the chart of groove shapes has no row for that.");
    return true;
}

const Topic groove_topic = {
    TOPIC("Grooves", groove_fields, GrooveQuestion, groove_columns, answer_groove),
    PROCEDURE_RULES};

typedef struct {
    Formula thickness, other;
    const char *series;
} FilletQuestion;

static const Field fillet_fields[] = {
    {THICKNESS_FIELD(FilletQuestion, thickness, "thickness", "Thickness"),
     .flags = REQUIRED | POSITIONAL, .help = "The thickness of either plate."},
    {THICKNESS_FIELD(FilletQuestion, other, "other", "Other plate"), .flags = POSITIONAL,
     .if_empty = "the same", .help = "The thickness of the other."},
    {SERIES_FIELD(FilletQuestion, "aisc")},
};

#define LENGTH_COLUMN(key)              \
    {                                   \
        key, COLUMN_NUMBER, UNIT_LENGTH \
    }

static const Column fillet_columns[] = {{"rule"},
                                        LENGTH_COLUMN("least_leg"),
                                        LENGTH_COLUMN("greatest_leg"),
                                        LENGTH_COLUMN("least_throat"),
                                        LENGTH_COLUMN("greatest_throat"),
                                        LENGTH_COLUMN("least_length"),
                                        {"note"}};

/* What one rule allows. The length is that for its least leg. */
typedef struct {
    const char *name;
    double least_leg, greatest_leg, least_length;
    const char *note, *source;
} FilletRule;

static void add_fillet(Reply *reply, FilletRule rule)
{
    double least = rule.least_leg, most = rule.greatest_leg;
    if (least > most + SAME_POINT)
        rule.note = string_printf(
            reply->arena, "The least is more than the greatest here, so no fillet keeps both. %s",
            rule.note);
    Cell cells[] = {TEXT_CELL(rule.name),        NUMBER_CELL(least),
                    NUMBER_CELL(most),           NUMBER_CELL(least / M_SQRT2),
                    NUMBER_CELL(most / M_SQRT2), NUMBER_CELL(rule.least_length),
                    TEXT_CELL(rule.note)};
    reply_add(reply, cells, rule.source, rule.name);
    for (int greatest = 0; greatest < 2; greatest++) {
        double leg = greatest ? most : least;
        reply_line(reply, greatest ? "Greatest" : "Least",
                   isnan(leg) ? NO_FIGURE
                              : string_printf(reply->arena, "leg %s, throat %s",
                                              figure_shown(leg, UNIT_LENGTH, reply->display).text,
                                              reply_amount(reply, leg / M_SQRT2, UNIT_LENGTH)));
    }
    reply_line(reply, "Shortest", reply_amount(reply, rule.least_length, UNIT_LENGTH));
    reply_line(reply, NULL, rule.note);
}

static bool answer_fillet(Reply *reply, const void *asked, Error *error)
{
    enum {
        LEGS_LONG = 4,
        EN_THROAT = 3,
        EN_LENGTH = 30
    };
    const FilletQuestion *question = asked;
    double one = question->thickness.value, other = formula_or(question->other, one),
           thinner = lesser(one, other), thicker = greater(one, other);
    if (!check_series(reply, &fillet_row_schema, question->series, error))
        return false;
    const FilletRow *row = advise_least_leg(reply->shop, question->series, thicker);
    double least = row ? lesser(row->leg.value, thinner) : NAN, german = sqrt(thicker) - 0.5;
    add_fillet(reply,
               (FilletRule){
                   "Shop chart", least, greatest_leg_along_edge(thinner), LEGS_LONG * least,
                   "The least goes by the thicker plate, but need not exceed the thinner. The "
                   "greatest holds along the thinner one's edge.",
                   string_printf(
                       reply->arena,
                       "least size: %s. Greatest size and length: AISC at second hand; two sources",
                       row ? row->source : "the chart has no row")});
    add_fillet(reply, (FilletRule){"European rule", EN_THROAT * M_SQRT2, NAN, EN_LENGTH,
                                   "The effective length is two throats less than the weld's. It "
                                   "must reach that figure, and six throats.",
                                   "EN 1993-1-8 at second hand; two sources"});
    add_fillet(reply, (FilletRule){"German practice", german > 0 ? german * M_SQRT2 : NAN,
                                   0.7 * thinner * M_SQRT2, NAN, "A custom, and no EN rule.",
                                   "a weld calculator's data; one source"});
    return true;
}

const Topic fillet_topic = {
    TOPIC("Fillet size", fillet_fields, FilletQuestion, fillet_columns, answer_fillet),
    PROCEDURE_RULES};
