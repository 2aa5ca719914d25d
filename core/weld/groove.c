#include "core/weld/groove.h"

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

static const struct {
    double angle, root_face, radius;
} usual[] = {
    [GROOVE_FILLET] = {NAN, NAN, NAN}, [GROOVE_I] = {NAN, NAN, NAN}, [GROOVE_V] = {60, 2, NAN},
    [GROOVE_BEVEL] = {50, 2, NAN},     [GROOVE_U] = {10, 2, 6},      [GROOVE_J] = {15, 2, 6},
};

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
    return !isnan(usual[type_of(record)].angle);
}
static bool is_hollowed(const Job *job, const void *record)
{
    (void)job;
    return !isnan(usual[type_of(record)].radius);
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

static const char *suggest_type(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return groove_types[joint_is_butt(joint_of(job, record)) ? GROOVE_V : GROOVE_FILLET].word;
}

static const char *suggest_side(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return groove_sides[is_tee(joint_of(job, record)) && type_of(record) == GROOVE_FILLET
                            ? SIDE_DOUBLE
                            : SIDE_SINGLE]
        .word;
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
    {FIELD(Groove, passes, "passes", "Passes", FIELD_NUMBER), .range = RANGE_COUNT(500),
     .fallback = "1", .help = "On each side that is welded."},
    {LENGTH(size, "size", "Size"), .range = RANGE_POSITIVE, .if_empty = "usual",
     .help = "A fillet's leg, or how deep another weld goes from each side."},
    {FIELD(Groove, angle, "angle", "Angle", FIELD_NUMBER), .unit = UNIT_ANGLE,
     .range = {0, 120, true}, .if_empty = "usual", .applies = is_prepared,
     .help = "A V's whole opening; the slope of each prepared wall in the others."},
    {LENGTH(root_face, "root-face", "Root face"), .range = RANGE_FROM_ZERO, .if_empty = "usual",
     .applies = is_prepared, .help = "The part of the edge that is left square."},
    {LENGTH(radius, "radius", "Radius"), .range = RANGE_POSITIVE, .if_empty = "usual",
     .applies = is_hollowed, .help = "At the bottom of the hollow."},
    {LENGTH(from, "from", "Weld from"), .flags = ADVANCED, .range = RANGE_FROM_ZERO,
     .if_empty = "the start",
     .help = "Where the weld begins, measured from the start of the contact."},
    {LENGTH(to, "to", "Weld to"), .flags = ADVANCED, .range = RANGE_POSITIVE, .if_empty = "the end",
     .help = "Where the weld stops, measured from the start of the contact."},
    {FIELD(Groove, edge, "edge", "Only on edge", FIELD_LETTER), .flags = ADVANCED,
     .if_empty = "all", .allows = allows_edge,
     .help = "Welds only one edge of the new plate, where several touch."},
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

/* The least leg that cools slowly enough on the thicker plate, but no more than the thinner. */
static double usual_leg(Thicknesses plates)
{
    double leg = plates.thicker <= 6 ? 3 : plates.thicker <= 13 ? 5 : plates.thicker <= 19 ? 6 : 8;
    return lesser(leg, plates.thinner);
}

static double given_or(Formula formula, double otherwise)
{
    return formula.text ? formula.value : otherwise;
}

bool groove_shape(const Job *job, const Groove *groove, Thicknesses plates, GrooveShape *shape,
                  Error *error)
{
    if (!check_choices(job, groove, error))
        return false;
    bool lap = joint_of(job, groove)->type == JOINT_LAP, fillet = groove->type == GROOVE_FILLET;
    double deepest = plates.prepared / (groove->side == SIDE_DOUBLE && !lap ? 2 : 1);
    *shape = (GrooveShape){
        .size = given_or(groove->size, fillet ? usual_leg(plates) : deepest),
        .angle = given_or(groove->angle, usual[groove->type].angle),
        .root_face =
            given_or(groove->root_face, lesser(plates.prepared / 2, usual[groove->type].root_face)),
        .radius = given_or(groove->radius, usual[groove->type].radius),
        .thickness = plates.prepared};
    if (shape->root_face >= plates.prepared)
        return FAIL_AT(error, "root-face",
                       "root-face: it leaves nothing to prepare on an edge %s mm thick",
                       figure(plates.prepared, 2).text);
    if (groove->type != GROOVE_V && shape->angle > 75)
        return FAIL_AT(error, "angle", "angle: a wall can slope by at most 75 deg");
    if ((!fillet || lap) && shape->size > deepest + SAME_POINT)
        return FAIL_AT(error, "size", "size: the edge has room for at most %s mm",
                       figure(deepest, 2).text);
    return true;
}

static bool is_welded(const Groove *groove, const Seam *seam)
{
    if (groove->side == SIDE_DOUBLE)
        return true;
    const bool sides[] = {[ON_TOP] = seam->on_top,
                          [ON_BOTTOM] = !seam->on_top,
                          [ON_INSIDE] = seam->form == SEAM_INSIDE,
                          [ON_OUTSIDE] = seam->form != SEAM_INSIDE,
                          [ON_PLATE_EDGE] = seam->own_edge,
                          [ON_ONTO_EDGE] = !seam->own_edge};
    return sides[groove->on];
}

/* How far along the line of `first` a later stretch of that line begins; 0 for any other seam. */
static double offset_along(const Seam *first, const Seam *seam)
{
    const Station *from = first->stations.items, *start = seam->stations.items;
    if (!seam_is_straight(first) || !seam_is_straight(seam) || first->on_top != seam->on_top)
        return 0;
    Vec3 line = unit3(sub3(from[1].at, from->at));
    for (int end = 0; end < 2; end++)
        if (length3(cross3(line, sub3(start[end].at, from->at))) > 1e-3)
            return 0;
    return dot3(line, sub3(start->at, from->at));
}

Seams groove_seams(Arena *arena, const Groove *groove, const Seams *seams)
{
    Seams welded = {0};
    const Seam *first = NULL;
    EACH (const Seam, seam, seams) {
        if (!is_welded(groove, seam))
            continue;
        double offset = first ? offset_along(first, seam) : 0;
        first = offset == 0 ? seam : first;
        double from = greater(0, groove->from.value - offset);
        double to = lesser(seam_length(seam), given_or(groove->to, HUGE_VAL) - offset);
        if (to - from > 1e-3)
            PUSH(arena, &welded, seam_part(arena, seam, from, to));
    }
    return welded;
}
