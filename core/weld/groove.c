#include "core/weld/groove.h"

#include "core/job/param.h"
#include "core/weld/advice.h"
#include "core/weld/assembly.h"

const Choice groove_types[] = {
    [GROOVE_FILLET] = {"fillet", NULL, "No edge is prepared; the weld lies in the angle."},
    [GROOVE_I] = {"i", "I, square", "Square edges, for thin plate."},
    [GROOVE_V] = {"v", "V", "Both edges are bevelled."},
    [GROOVE_BEVEL] = {"bevel", NULL, "One edge is bevelled."},
    [GROOVE_U] = {"u", "U", "Both edges are hollowed, for thick plate."},
    [GROOVE_J] = {"j", "J", "One edge is hollowed."},
    {0}};

const Choice groove_sides[] = {[SIDE_SINGLE] = {"single", NULL, "Welded from one side."},
                               [SIDE_DOUBLE] = {"double", NULL, "Welded from both sides."},
                               {0}};

const Choice weld_ons[] = {
    [ON_TOP] = {"top", "top face",
                "Of the plate that stands; in a butt, of the plate beneath. A tube's is outside."},
    [ON_BOTTOM] = {"bottom", "bottom face",
                   "Of the plate that stands; in a butt, of the plate beneath."},
    [ON_INSIDE] = {"inside", NULL, "In the corner's inner angle."},
    [ON_OUTSIDE] = {"outside", NULL, "On the outside of the corner."},
    [ON_PLATE_EDGE] = {"plate-edge", "new plate's edge",
                       "Where the new plate's edge lies on the plate beneath."},
    [ON_ONTO_EDGE] = {"onto-edge", "other plate's edge",
                      "Where the edge of the plate beneath lies on the new plate."},
    {0}};

const Choice weld_places[] = {
    [IN_SHOP] = {"shop", "in the shop"},
    [ON_SITE] = {"site", "on site", "After all that is welded in the shop."},
    {0}};

#define ONLY_ONE_EDGE "only one plate has an edge in this joint, so it can take a bevel or a J"
#define EDGE_ON_FACE "a lap has an edge on a face, so it can take a fillet, a bevel or a J"
#define OPEN_ALREADY "an open corner is a groove as it stands; fill it as a fillet or a V"

static const char *const impossible[][GROOVE_J + 1] = {
    [JOINT_TEE] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_BUTT] = {[GROOVE_FILLET] = "plates in one plane have no angle for it to lie in"},
    [JOINT_LAP] = {[GROOVE_I] = EDGE_ON_FACE, [GROOVE_V] = EDGE_ON_FACE, [GROOVE_U] = EDGE_ON_FACE},
    [JOINT_ON_TUBE] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_TUBE_END] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_TUBE_BUTT] = {[GROOVE_FILLET] =
                             "tubes that lie end to end have no angle for it to lie in"},
    [JOINT_CLOSED_CORNER] = {0},
    [JOINT_OPEN_CORNER] = {[GROOVE_I] = OPEN_ALREADY,
                           [GROOVE_BEVEL] = OPEN_ALREADY,
                           [GROOVE_U] = OPEN_ALREADY,
                           [GROOVE_J] = OPEN_ALREADY},
};

bool groove_is_usual(JointType joint, GrooveType type)
{
    bool on_a_face = joint == JOINT_TEE || joint == JOINT_ON_TUBE || joint == JOINT_TUBE_END;
    return !impossible[joint][type] && !(on_a_face && (type == GROOVE_U || type == GROOVE_I));
}

const char *groove_run(const Groove *groove)
{
    return groove->staggered     ? "staggered"
           : groove->stitch.text ? "stitch"
           : groove->all_round   ? "all-round"
                                 : "continuous";
}

static const Joint *joint_of(const Job *job, const void *record)
{
    static const Joint none = {0};
    const Joint *joint = job_record(job, &joint_schema, ((const Groove *)record)->joint);
    return joint ? joint : &none;
}

static GrooveType type_of(const void *record)
{
    return ((const Groove *)record)->type;
}
static bool is_single(const Job *job, const void *record)
{
    (void)job;
    return ((const Groove *)record)->side == SIDE_SINGLE;
}
static bool is_prepared(const Job *job, const void *record)
{
    (void)job;
    return type_of(record) > GROOVE_I;
}
static bool is_hollowed(const Job *job, const void *record)
{
    (void)job;
    return type_of(record) == GROOVE_U || type_of(record) == GROOVE_J;
}
static bool is_stitched(const Job *job, const void *record)
{
    (void)job;
    return ((const Groove *)record)->stitch.text != NULL;
}
static bool can_stagger(const Job *job, const void *record)
{
    return is_stitched(job, record) && !is_single(job, record);
}
static bool can_go_round(const Job *job, const void *record)
{
    return type_of(record) == GROOVE_FILLET && !is_stitched(job, record);
}

static bool allows_on(const Job *job, const void *record, int on)
{
    const Joint *joint = joint_of(job, record);
    if (on == ON_INSIDE || on == ON_OUTSIDE)
        return joint_is_corner(joint);
    return (joint->type == JOINT_LAP) == (on >= ON_PLATE_EDGE);
}

static bool allows_edge(const Job *job, const void *record, int edge)
{
    const Plate *plate = job_record(job, &plate_schema, joint_of(job, record)->plate);
    return plate && edge < plate_edge_count(job, plate);
}

static bool is_tee(const Joint *joint)
{
    return joint->type == JOINT_TEE || joint->type == JOINT_ON_TUBE;
}

static const char *suggest_joint(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Shelf *joints = job_shelf(job, &joint_schema);
    for (size_t i = joints->records.count; i-- > 0;)
        if (!groove_of(job, shelf_at(joints, i)))
            return job_reference(arena, job, &joint_schema, joints->records.items[i]->id);
    return NULL;
}

static double thickness_of(const Job *job, int id)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    return plate ? plate_design(job, plate)->thickness.value : 0;
}

/* The chart's first row for the joint; of one type, unless that is GROOVE_FILLET. */
static const GrooveRow *first_suited(Arena *arena, const Job *job, const Joint *joint,
                                     GrooveType type)
{
    double thickness = thickness_of(job, joint->plate);
    if (joint_is_butt(joint))
        thickness = lesser(thickness, thickness_of(job, joint->onto));
    GrooveRows rows = advise_grooves(arena, job, NULL, joint->type, thickness);
    EACH (const GrooveRow *, row, &rows)
        if (type == GROOVE_FILLET || (*row)->type == type)
            return *row;
    return NULL;
}

static const char *suggest_type(Arena *arena, const Job *job, const void *record)
{
    const Joint *joint = joint_of(job, record);
    if (!joint_is_butt(joint))
        return groove_types[GROOVE_FILLET].word;
    const GrooveRow *row = first_suited(arena, job, joint, GROOVE_FILLET);
    return groove_types[row ? row->type : GROOVE_V].word;
}

static const char *suggest_side(Arena *arena, const Job *job, const void *record)
{
    const Joint *joint = joint_of(job, record);
    if (type_of(record) == GROOVE_FILLET)
        return groove_sides[is_tee(joint) ? SIDE_DOUBLE : SIDE_SINGLE].word;
    /* The inside of a tube is out of reach. */
    bool has_two_sides = is_tee(joint) || joint->type == JOINT_BUTT;
    const GrooveRow *row = has_two_sides ? first_suited(arena, job, joint, type_of(record)) : NULL;
    return groove_sides[row ? row->side : SIDE_SINGLE].word;
}

static const char *suggest_on(Arena *arena, const Job *job, const void *record)
{
    static const WeldOn sides[] = {[JOINT_TEE] = ON_TOP,
                                   [JOINT_BUTT] = ON_TOP,
                                   [JOINT_LAP] = ON_PLATE_EDGE,
                                   [JOINT_CLOSED_CORNER] = ON_OUTSIDE,
                                   [JOINT_OPEN_CORNER] = ON_OUTSIDE,
                                   [JOINT_ON_TUBE] = ON_TOP,
                                   [JOINT_TUBE_END] = ON_TOP,
                                   [JOINT_TUBE_BUTT] = ON_TOP};
    (void)arena;
    JointType joint = joint_of(job, record)->type;
    return weld_ons[joint == JOINT_CLOSED_CORNER && type_of(record) == GROOVE_FILLET ? ON_INSIDE
                                                                                     : sides[joint]]
        .word;
}

static const char *suggest_pitch(Arena *arena, const Job *job, const void *record)
{
    Quantity stitch;
    return job_calculate(job, ((const Groove *)record)->stitch.text, UNIT_LENGTH, &stitch,
                         &(Error){0})
               ? string_copy(arena, figure(2 * stitch.value, 3).text)
               : NULL;
}

static const Link *solved_link(const Job *job, const void *record)
{
    static const Link none = {.shape = {NAN, NAN, NAN, NAN}};
    const Link *link = assembly_joint(job, ((const Groove *)record)->joint);
    return link && link->groove ? link : &none;
}

static double usual_pass_count(const Job *job, const void *record)
{
    const Link *link = solved_link(job, record);
    return link->groove ? (double)link->shape.passes : NAN;
}
static double usual_size(const Job *job, const void *record)
{
    return solved_link(job, record)->shape.size;
}
static double usual_angle(const Job *job, const void *record)
{
    return solved_link(job, record)->shape.angle;
}
static double usual_root_face(const Job *job, const void *record)
{
    return solved_link(job, record)->shape.root_face;
}
static double usual_radius(const Job *job, const void *record)
{
    return solved_link(job, record)->shape.radius;
}

#define SETTING(member, key, label, unit_, most)     \
    FIELD(Groove, member, key, label, FIELD_NUMBER), \
        .flags = ADVANCED, .unit = (unit_), .range = {0, most, true}, .if_empty = "the chart's"
#define LEAN(member, key, label)                                                            \
    FIELD(Groove, member, key, label, FIELD_NUMBER), .flags = ADVANCED, .unit = UNIT_ANGLE, \
                                                     .range = {-45, 45}, .if_empty = "the job's"
#define LENGTH(member, key, label) \
    FIELD(Groove, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH

static const Field groove_fields[] = {
    {FIELD(Groove, joint, "joint", "Joint", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &joint_schema, .suggest = suggest_joint,
     .help = "The joint that is welded, by its two plates."},
    {FIELD(Groove, type, "type", "Groove", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = groove_types, .suggest = suggest_type, .help = "How the edges are prepared."},
    {FIELD(Groove, side, "side", "Sides", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = groove_sides, .suggest = suggest_side,
     .help = "Whether it is welded from one side or both."},
    {FIELD(Groove, on, "on", "Weld on", FIELD_CHOICE), .choices = weld_ons, .applies = is_single,
     .allows = allows_on, .suggest = suggest_on, .help = "The side that is welded."},
    {FIELD(Groove, passes, "passes", "Passes", FIELD_NUMBER), .range = RANGE_COUNT(MOST_PASSES),
     .if_empty = "usual", .usual = usual_pass_count, .help = "On each side that is welded."},
    {LENGTH(size, "size", "Size"), .range = RANGE_POSITIVE, .if_empty = "usual",
     .usual = usual_size, .help = "A fillet's leg, or how deep another weld goes from each side."},
    {FIELD(Groove, angle, "angle", "Angle", FIELD_NUMBER), .unit = UNIT_ANGLE,
     .range = {0, 120, true}, .if_empty = "usual", .applies = is_prepared, .usual = usual_angle,
     .help = "A V's whole opening; the slope of each prepared wall in the others."},
    {LENGTH(root_face, "root-face", "Root face"), .range = RANGE_FROM_ZERO, .if_empty = "usual",
     .applies = is_prepared, .usual = usual_root_face,
     .help = "The part of the edge that is left square."},
    {LENGTH(radius, "radius", "Radius"), .range = RANGE_POSITIVE, .if_empty = "usual",
     .applies = is_hollowed, .usual = usual_radius, .help = "At the bottom of the hollow."},
    {LENGTH(stitch, "stitch", "Stitch length"), .range = {1, FARTHEST}, .if_empty = "continuous",
     .help = "Welds it in stitches this long, the first at the start of the seam."},
    {LENGTH(pitch, "pitch", "Pitch"), .flags = REQUIRED, .range = RANGE_POSITIVE,
     .at_least = "stitch", .applies = is_stitched, .suggest = suggest_pitch,
     .help = "From the start of one stitch to the start of the next."},
    {FIELD(Groove, staggered, "staggered", "Staggered", FIELD_CHOICE), .choices = answers,
     .applies = can_stagger, .help = "The other side's stitches lie half a pitch on."},
    {FIELD(Groove, all_round, "all-round", "All round", FIELD_CHOICE), .choices = answers,
     .applies = can_go_round,
     .help = "Also across the ends of the plate that stands, where there is room."},
    {FIELD(Groove, place, "place", "Welded", FIELD_CHOICE), .choices = weld_places,
     .help = "Where the weld is made."},
    {LENGTH(from, "from", "Weld from"), .flags = ADVANCED, .range = RANGE_FROM_ZERO,
     .if_empty = "the start",
     .help = "Where the weld begins, measured from the start of the contact."},
    {LENGTH(to, "to", "Weld to"), .flags = ADVANCED, .range = RANGE_POSITIVE, .if_empty = "the end",
     .help = "Where the weld stops, measured from the start of the contact."},
    {FIELD(Groove, edge, "edge", "Only on edge", FIELD_LETTER), .flags = ADVANCED,
     .if_empty = "all", .allows = allows_edge,
     .help = "Welds only one edge of the new plate, where several touch."},
    {SETTING(current, "current", "Current", UNIT_CURRENT, 3000),
     .help = "From your own procedure."},
    {SETTING(voltage, "voltage", "Voltage", UNIT_VOLTAGE, 100), .help = "From your own procedure."},
    {SETTING(speed, "speed", "Speed", UNIT_SPEED, 20000),
     .help = "Of travel, from your own procedure. 40 cm/min is 400."},
    {LEAN(work_angle, "work-angle", "Work angle"),
     .help = "Off the middle of the joint, toward the plate whose edge is welded."},
    {LEAN(travel_angle, "travel-angle", "Travel angle"),
     .help = "More than 0 pushes the torch; less drags it."},
    {FIELD(Groove, force, "force", "Keep unwelded", FIELD_CHOICE), .flags = ADVANCED | TRANSIENT,
     .choices = answers,
     .help = "Takes the groove even though it has no weld line as the plates now lie."},
};

static const char *joint_number(Arena *arena, int joint)
{
    return string_printf(arena, "#%d", joint);
}

static const char *groove_key(Arena *arena, const void *record)
{
    return joint_number(arena, ((const Groove *)record)->joint);
}

static const char *key_from_joint(Arena *arena, const Job *job, const char *typed)
{
    const Record *joint = job_keyed(job, &joint_schema, joint_schema.key_from(arena, job, typed));
    return joint ? joint_number(arena, joint->id) : NULL;
}

static const char *label_groove(Arena *arena, const Job *job, const void *record)
{
    return joint_pair(arena, joint_of(job, record));
}

static const char *remark_on(const Job *job, const void *record)
{
    bool unusual = type_of(record) == GROOVE_U &&
                   (is_tee(joint_of(job, record)) || joint_of(job, record)->type == JOINT_TUBE_END);
    return unusual ? "a U on a Tee is unusual: it must be gouged into both plates" : NULL;
}

const Schema groove_schema = {.word = "groove",
                              .noun = "groove",
                              .table = "groove",
                              .fields = FIELDS(groove_fields, Groove),
                              .key = groove_key,
                              .key_from = key_from_joint,
                              .label = label_groove,
                              .remark = remark_on};

Groove *groove_of(const Job *job, const Joint *joint)
{
    return job_keyed(job, &groove_schema, joint_number(job->arena, joint->record.id));
}

static bool check_choices(const Job *job, const Groove *groove, Error *error)
{
    const Joint *joint = joint_of(job, groove);
    const char *joint_name = choice_label(&joint_types[joint->type]);
    const char *reason = impossible[joint->type][groove->type];
    if (reason)
        return FAIL_AT(error, "type", "type: %s cannot be made on a %s joint: %s",
                       choice_label(&groove_types[groove->type]), joint_name, reason);
    if (groove->side == SIDE_SINGLE && !allows_on(job, groove, (int)groove->on))
        return FAIL_AT(error, "on", "on: a %s joint has no side called %s", joint_name,
                       weld_ons[groove->on].word);
    bool outside = groove->side == SIDE_DOUBLE || groove->on == ON_OUTSIDE;
    if (joint->type == JOINT_CLOSED_CORNER && groove->type == GROOVE_FILLET && outside)
        return FAIL_AT(error, groove->side == SIDE_DOUBLE ? "side" : "on",
                       "a closed corner is level outside, with no angle for a fillet; weld it "
                       "inside, or choose another groove");
    if (groove->edge != NO_EDGE && !allows_edge(job, groove, groove->edge))
        return FAIL_AT(error, "edge", "edge: the new plate has no edge %s",
                       letter_text(groove->edge).text);
    if (groove->to.text && groove->to.value <= groove->from.value)
        return FAIL_AT(error, "to", "to: the weld must stop beyond where it begins");
    return true;
}

static bool check_all_round(const Job *job, const Groove *groove, Error *error)
{
    const Joint *joint = joint_of(job, groove);
    if (!groove->all_round)
        return true;
    if (groove->from.text || groove->to.text || groove->edge != NO_EDGE)
        return FAIL_AT(error, "all-round",
                       "all-round: it cannot also be kept to one stretch or edge");
    return groove->side == SIDE_DOUBLE || joint->type == JOINT_LAP ||
           joint->type == JOINT_TUBE_END ||
           FAIL_AT(error, "all-round", "all-round: the weld must then be on both sides");
}

/* The least leg that cools slowly enough on the thicker plate, but no more than the thinner. */
static double usual_leg(const Job *job, Thicknesses plates)
{
    const FilletRow *row = advise_least_leg(job, NULL, plates.thicker);
    return row ? lesser(row->leg.value, plates.thinner) : NAN;
}

static GrooveShape shape_from_charts(const Job *job, const Groove *groove, Thicknesses plates,
                                     double deepest)
{
    static const GrooveRow no_row = {0};
    GrooveShape shape = {
        formula_or(groove->size, groove->type == GROOVE_FILLET ? usual_leg(job, plates) : deepest),
        NAN, NAN, NAN, plates.prepared};
    if (!is_prepared(job, groove))
        return shape;
    const GrooveRow *row = advise_shape(job, groove->type, groove->side, plates.prepared);
    row = row ? row : &no_row;
    /* A row that names no root face has none. */
    shape.root_face = formula_or(
        groove->root_face, lesser(plates.prepared / 2, fmax(leeway_usual(&row->root_face), 0)));
    shape.angle = formula_or(groove->angle, leeway_usual(&row->angle));
    if (is_hollowed(job, groove))
        shape.radius = formula_or(groove->radius, leeway_usual(&row->radius));
    return shape;
}

bool groove_shape(const Job *job, const Groove *groove, Thicknesses plates, GrooveShape *shape,
                  Error *error)
{
    if (!check_choices(job, groove, error) || !check_all_round(job, groove, error))
        return false;
    bool lap = joint_of(job, groove)->type == JOINT_LAP, fillet = groove->type == GROOVE_FILLET;
    double deepest = plates.prepared / (groove->side == SIDE_DOUBLE && !lap ? 2 : 1);
    *shape = shape_from_charts(job, groove, plates, deepest);
    const char *missing = isnan(shape->size)                                 ? "size"
                          : is_prepared(job, groove) && isnan(shape->angle)  ? "angle"
                          : is_hollowed(job, groove) && isnan(shape->radius) ? "radius"
                                                                             : NULL;
    if (missing)
        return FAIL_AT(error, missing,
                       "%s: the shop's charts have no figure for it, so it must be given", missing);
    if (shape->root_face >= plates.prepared)
        return FAIL_AT(error, "root-face",
                       "root-face: it leaves nothing to prepare on an edge %s mm thick",
                       figure(plates.prepared, 2).text);
    if (groove->type != GROOVE_V && shape->angle > STEEPEST_WALL)
        return FAIL_AT(error, "angle", "angle: a wall can slope by at most %d deg", STEEPEST_WALL);
    if ((!fillet || lap) && shape->size > deepest + SAME_POINT)
        return FAIL_AT(error, "size", "size: the edge has room for at most %s mm",
                       figure(deepest, 2).text);
    return true;
}
