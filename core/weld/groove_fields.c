/* What the user says of a groove, and what is proposed where nothing is said. */
#include "core/weld/groove.h"

#include "core/job/param.h"
#include "core/weld/caution.h"
#include "core/weld/deposit.h"
#include "core/weld/procedure.h"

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
    return groove_is_prepared(type_of(record));
}
static bool is_hollowed(const Job *job, const void *record)
{
    (void)job;
    return groove_is_hollowed(type_of(record));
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

static bool can_close(const Job *job, const void *record)
{
    return groove_can_close(groove_joint(job, record), ((const Groove *)record)->side);
}
/* An open corner's V is made by its square edges. */
static bool is_cut(const Job *job, const void *record)
{
    return groove_joint(job, record)->type != JOINT_OPEN_CORNER;
}

static bool allows_on(const Job *job, const void *record, int on)
{
    return groove_can_be_on(groove_joint(job, record), (WeldOn)on);
}

static bool allows_edge(const Job *job, const void *record, int edge)
{
    return groove_has_edge(job, record, edge);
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

/* The chart's first row for the joint; of one type, unless that is GROOVE_FILLET. */
static const GrooveRow *first_suited(Arena *arena, const Job *job, const Groove *groove,
                                     GrooveType type)
{
    GrooveRows rows = advise_grooves(arena, job, NULL, groove_joint(job, groove)->type,
                                     groove_edge_thickness(job, groove));
    EACH (const GrooveRow *, row, &rows)
        if (type == GROOVE_FILLET || (*row)->type == type)
            return *row;
    return NULL;
}

static const char *suggest_type(Arena *arena, const Job *job, const void *record)
{
    const Joint *joint = groove_joint(job, record);
    if (!joint_is_butt(joint))
        return groove_types[GROOVE_FILLET].word;
    const GrooveRow *row = first_suited(arena, job, record, GROOVE_FILLET);
    return groove_types[row ? row->type : GROOVE_V].word;
}

static const char *suggest_side(Arena *arena, const Job *job, const void *record)
{
    const Joint *joint = groove_joint(job, record);
    if (type_of(record) == GROOVE_FILLET)
        return groove_sides[is_tee(joint) ? SIDE_DOUBLE : SIDE_SINGLE].word;
    /* The inside of a tube is out of reach. */
    bool has_two_sides = is_tee(joint) || joint->type == JOINT_BUTT;
    const GrooveRow *row = has_two_sides ? first_suited(arena, job, record, type_of(record)) : NULL;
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
    JointType joint = groove_joint(job, record)->type;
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

static Arc solved_arc(const Job *job, const void *record)
{
    const Link *link = solved_link(job, record);
    return link->groove ? arc_of(job->arena, job, link)
                        : (Arc){.current = NAN, .voltage = NAN, .speed = NAN};
}

static double usual_current(const Job *job, const void *record)
{
    return solved_arc(job, record).current;
}
static double usual_voltage(const Job *job, const void *record)
{
    return solved_arc(job, record).voltage;
}
static double usual_speed(const Job *job, const void *record)
{
    return solved_arc(job, record).speed;
}
static double usual_work_angle(const Job *job, const void *record)
{
    (void)record;
    return procedure_of(job)->work_angle.value;
}
static double usual_travel_angle(const Job *job, const void *record)
{
    (void)record;
    return procedure_of(job)->travel_angle.value;
}

static const char *caution_at(Arena *arena, const Job *job, const void *record, const char *key)
{
    Cautions cautions = cautions_find(arena, job, solved_link(job, record));
    EACH (const Caution, caution, &cautions)
        if (string_equal(caution->field, key))
            return caution->message;
    return string_equal(key, "type") ? caution_on_choice(arena, job, record) : NULL;
}

#define SETTING(member, key, label, unit_, most)                                           \
    FIELD(Groove, member, key, label, FIELD_NUMBER),                                       \
        .flags = ADVANCED, .unit = (unit_), .range = {0, most, true}, .if_empty = "usual", \
        .usual = usual_##member
#define LEAN(member, key, label)                                                                  \
    FIELD(Groove, member, key, label, FIELD_NUMBER), .flags = ADVANCED, .unit = UNIT_ANGLE,       \
                                                     .range = {-45, 45}, .if_empty = "the job's", \
                                                     .usual = usual_##member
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
     .range = {0, 120, true}, .if_empty = "usual", .applies = is_prepared, .shows = is_cut,
     .usual = usual_angle,
     .help = "A V's whole opening; the slope of each prepared wall in the others."},
    {LENGTH(root_face, "root-face", "Root face"), .range = RANGE_FROM_ZERO, .if_empty = "usual",
     .applies = is_prepared, .shows = is_cut, .usual = usual_root_face,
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
     .applies = can_go_round, .shows = can_close,
     .help = "Also across the ends of the plate that stands, where there is room."},
    {FIELD(Groove, place, "place", "Welded", FIELD_CHOICE), .flags = ADVANCED,
     .choices = weld_places, .help = "Where the weld is made."},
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
    return joint_pair(arena, groove_joint(job, record));
}

static const char *remark_on(const Job *job, const void *record)
{
    return caution_on_choice(job->arena, job, record);
}

const Schema groove_schema = {.word = "groove",
                              .noun = "groove",
                              .table = "groove",
                              .fields = FIELDS(groove_fields, Groove),
                              .key = groove_key,
                              .key_from = key_from_joint,
                              .label = label_groove,
                              .remark = remark_on,
                              .caution = caution_at};

Groove *groove_of(const Job *job, const Joint *joint)
{
    return job_keyed(job, &groove_schema, joint_number(job->arena, joint->record.id));
}
