/* A joint's fields: which of them each type of joint has, and what they start as. */
#include "core/weld/bend.h"
#include "core/weld/joint.h"

static const Choice fits[] = {
    [FIT_MEASURED] = {"measured", "by measure",
                      "Places the new plate; if both are placed already, the check compares."},
    [FIT_TOUCH] = {"touch", "where they touch",
                   "Places nothing: for two plates that meet already."},
    {0}};

static const Choice aligns[] = {
    [FROM_START] = {"start", "starts",
                    "Shear counts in from the start of the edge that is measured from."},
    [FROM_CENTER] = {"center", "centers",
                     "Shear counts from the middle of the edge, toward its end."},
    [FROM_END] = {"end", "ends", "Shear counts in from the end of the edge that is measured from."},
    {0}};

static const Choice matches[] = {
    [MATCH_NEAR] = {"near"}, [MATCH_MIDDLE] = {"middle"}, [MATCH_FAR] = {"far"}, {0}};

static const Choice directions[] = {
    [DIRECTION_SAME] = {"same", NULL,
                        "Both edges run the same way. The other choice turns the plate over."},
    [DIRECTION_OPPOSITE] = {"opposite", NULL,
                            "The new plate is turned over: its ends and its faces change places."},
    {0}};

static const Choice mirrors[] = {
    [MIRROR_NONE] = {"none", "no"},
    [MIRROR_ACROSS] = {"across", "to the other side",
                       "Mirrored in the middle of the plate beneath, away from its edge."},
    [MIRROR_ALONG] = {"along", "to the other end",
                      "Mirrored in the middle of the edge that is measured from."},
    {0}};

static const Choice runs[] = {
    [RUN_ALONG] = {"along", "along the tube",
                   "A straight edge, parallel to the axis: a fin or a rib."},
    [RUN_ROUND] = {"round", "round the tube",
                   "A curved edge, square to the axis: a ring, a disc or a saddle."},
    {0}};

static bool is_measured(const Job *job, const void *record)
{
    (void)job;
    return ((const Joint *)record)->fit == FIT_MEASURED;
}
#define ONE(type) (1U << JOINT_##type)
#define FLAT_TYPES (ONE(ON_TUBE) - 1)
/* A C-Tee I counts as one of these two. */
#define LENGTHWISE ONE(ON_TUBE)
#define CROSSWISE (ONE(TUBE_BUTT) << 1)

static bool is_among(const Job *job, const void *record, unsigned set)
{
    const Joint *joint = record;
    return is_measured(job, record) &&
           set & (joint->type == JOINT_ON_TUBE && joint->run == RUN_ROUND ? CROSSWISE
                                                                          : 1U << joint->type);
}

static bool is_flat_type(const Job *job, const void *record)
{
    return is_among(job, record, FLAT_TYPES);
}

static bool is_on_tube(const Job *job, const void *record)
{
    return is_among(job, record, LENGTHWISE | CROSSWISE);
}

static bool has_face(const Job *job, const void *record)
{
    return is_among(job, record, ~ONE(TUBE_BUTT));
}

static bool has_onto_edge(const Job *job, const void *record)
{
    return is_among(job, record, ~(LENGTHWISE | CROSSWISE));
}

static bool has_onto_leg(const Job *job, const void *record)
{
    return is_among(job, record, FLAT_TYPES | ONE(TUBE_END));
}

static bool sets_a_plate(const Job *job, const void *record)
{
    return is_among(job, record, FLAT_TYPES | LENGTHWISE | CROSSWISE);
}

static bool sets_a_tube(const Job *job, const void *record)
{
    return is_among(job, record, ONE(TUBE_END) | ONE(TUBE_BUTT));
}

static bool has_center_line(const Job *job, const void *record)
{
    return is_among(job, record, ONE(TEE) | CROSSWISE | ONE(TUBE_END));
}

static bool has_around(const Job *job, const void *record)
{
    return is_among(job, record, LENGTHWISE | CROSSWISE | ONE(TUBE_END));
}

static bool has_shear(const Job *job, const void *record)
{
    return is_among(job, record, FLAT_TYPES | LENGTHWISE | ONE(TUBE_END));
}

static bool has_angle(const Job *job, const void *record)
{
    return is_among(job, record, ONE(TEE) | ONE(TUBE_END));
}

static bool has_lean(const Job *job, const void *record)
{
    return is_among(job, record, ONE(TEE) | LENGTHWISE | ONE(TUBE_END));
}

static bool is_rolled(const Job *job, int id)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    return plate && shape_is_rolled(plate_design(job, plate)->shape);
}

static bool is_onto_tube(const Job *job, const void *record)
{
    return is_rolled(job, ((const Joint *)record)->onto);
}

/* A tube that stands on another is placed by lengths and angles of that one, not by its edges. */
static bool measures_from_edge(const Job *job, const void *record)
{
    return ((const Joint *)record)->type != JOINT_TUBE_END || !is_onto_tube(job, record);
}

static bool is_bent(const Job *job, int id)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    const Shelf *bends = job_shelf(job, &bend_schema);
    EACH_RECORD (const Bend, bend, bends)
        if (plate && bend->plate == plate_design(job, plate)->record.id)
            return true;
    return false;
}

static bool is_onto_bent(const Job *job, const void *record)
{
    return is_bent(job, ((const Joint *)record)->onto);
}

static bool is_plate_bent(const Job *job, const void *record)
{
    return is_bent(job, ((const Joint *)record)->plate);
}

static const char *suggest_fit(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    const Joint *joint = record;
    return fits[joint->plate && joint->onto == joint->plate ? FIT_TOUCH : FIT_MEASURED].word;
}

static const char *suggest_onto_edge(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    return ((const Joint *)record)->type == JOINT_TUBE_BUTT ? "C" : "A";
}

/* A ring goes onto a tube by its bore. */
static const char *suggest_edge(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    const Joint *joint = record;
    const Plate *plate = job_record(job, &plate_schema, joint->plate);
    return plate && plate_design(job, plate)->shape == SHAPE_RING && joint->type == JOINT_ON_TUBE &&
                   joint->face == FACE_TOP
               ? "B"
               : "A";
}

static const char *suggest_run(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    const Plate *plate = job_record(job, &plate_schema, ((const Joint *)record)->plate);
    return runs[plate && shape_is_round(plate_design(job, plate)->shape) ? RUN_ROUND : RUN_ALONG]
        .word;
}

static const char *suggest_align(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    return aligns[((const Joint *)record)->type == JOINT_TUBE_END ? FROM_CENTER : FROM_START].word;
}

static bool has_lap(const Job *job, const void *record)
{
    const Joint *joint = record;
    return is_measured(job, record) && joint->type == JOINT_LAP && joint->match != MATCH_MIDDLE;
}

static bool has_edge(const Job *job, int id, int edge)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    return plate && edge < plate_edge_count(job, plate);
}

static bool allows_onto_edge(const Job *job, const void *record, int edge)
{
    return has_edge(job, ((const Joint *)record)->onto, edge);
}
static bool allows_edge(const Job *job, const void *record, int edge)
{
    return has_edge(job, ((const Joint *)record)->plate, edge);
}

static bool allows_match(const Job *job, const void *record, int match)
{
    (void)job;
    return match != MATCH_MIDDLE || ((const Joint *)record)->type != JOINT_CLOSED_CORNER;
}

static const char *suggest_match(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return matches[is_among(job, record, ONE(TEE) | LENGTHWISE | CROSSWISE) ? MATCH_MIDDLE
                                                                            : MATCH_NEAR]
        .word;
}

/* So that, joined by their default edges, both plates have their top faces on one side. */
static const char *suggest_direction(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    const Joint *joint = record;
    bool reaches_out =
        joint->type == JOINT_BUTT || (joint->type == JOINT_LAP && joint->match != MATCH_FAR);
    return directions[reaches_out ? DIRECTION_OPPOSITE : DIRECTION_SAME].word;
}

static const char *suggest_onto(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Record *first = shelf_at(job_shelf(job, &plate_schema), 0);
    return first ? job_reference(arena, job, &plate_schema, first->id) : NULL;
}

/* The first plate that no joint has brought in yet. */
static const char *suggest_plate(Arena *arena, const Job *job, const void *record)
{
    const Shelf *plates = job_shelf(job, &plate_schema), *joints = job_shelf(job, &joint_schema);
    bool *joined = NEW_ARRAY(arena, bool, plates->records.count);
    EACH_RECORD (const Joint, joint, joints)
        joined[shelf_place(plates, joint->plate)] = joined[shelf_place(plates, joint->onto)] = true;
    for (size_t i = 0; i < plates->records.count; i++)
        if (!joined[i] && plates->records.items[i]->id != ((const Joint *)record)->onto)
            return job_reference(arena, job, &plate_schema, plates->records.items[i]->id);
    return plate_suggest_newest(arena, job, record);
}

static const char *suggest_type(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Record *first = shelf_at(job_shelf(job, &plate_schema), 0);
    Joint likely = {.onto = first ? first->id : 0};
    const char *next = suggest_plate(arena, job, &likely);
    const Record *plate = next ? job_find(arena, job, &plate_schema, next, &(Error){0}) : NULL;
    return joint_types[plate && is_rolled(job, plate->id) ? JOINT_TUBE_END
                       : is_rolled(job, likely.onto)      ? JOINT_ON_TUBE
                                                          : JOINT_TEE]
        .word;
}

#define LENGTH(member, key, label) \
    FIELD(Joint, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define ANGLE(member, key, label) \
    FIELD(Joint, member, key, label, FIELD_NUMBER), .unit = UNIT_ANGLE, .fallback = "0"
#define CHOICE(member, key, label, choices_) \
    FIELD(Joint, member, key, label, FIELD_CHOICE), .choices = (choices_)
#define LEG(member, key, label)                                                 \
    FIELD(Joint, member, key, label, FIELD_NUMBER), .range = RANGE_COUNT(1000), \
                                                    .if_empty = "the edge's own"

static const Field joint_fields[] = {
    {FIELD(Joint, type, "type", "Joint", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = joint_types, .suggest = suggest_type, .help = "How the plates meet."},
    {FIELD(Joint, onto, "onto", "Onto", FIELD_REF), .flags = REQUIRED, .target = &plate_schema,
     .suggest = suggest_onto, .help = "The plate that is there already."},
    {FIELD(Joint, plate, "plate", "New plate", FIELD_REF), .flags = REQUIRED,
     .target = &plate_schema, .suggest = suggest_plate,
     .help = "The plate that is set against it."},
    {CHOICE(fit, "fit", "Fitted", fits), .flags = ADVANCED | SUGGESTS_FIXED, .suggest = suggest_fit,
     .help = "Whether the joint says where the new plate goes."},
    {CHOICE(run, "run", "Runs", runs), .applies = is_on_tube, .suggest = suggest_run,
     .help = "Which way the center line runs on the tube."},
    {CHOICE(face, "face", "Face", faces), .applies = has_face, .shows = measures_from_edge,
     .help = "The face of the plate beneath that the new one is set on. A tube's top is outside."},
    {LEG(onto_leg, "onto-leg", "On its leg"), .applies = has_onto_leg, .shows = is_onto_bent,
     .help = "The leg of the bent plate beneath, by the number in the picture."},
    {FIELD(Joint, onto_edge, "onto-edge", "From its edge", FIELD_LETTER), .flags = SUGGESTS_FIXED,
     .suggest = suggest_onto_edge, .applies = has_onto_edge, .shows = measures_from_edge,
     .allows = allows_onto_edge,
     .help = "The edge of the plate beneath that the joint runs along and is measured from."},
    {LEG(leg, "leg", "New plate's leg"), .applies = sets_a_plate, .shows = is_plate_bent,
     .help = "The leg of the bent new plate that the joint holds."},
    {FIELD(Joint, edge, "edge", "New plate's edge", FIELD_LETTER), .suggest = suggest_edge,
     .applies = is_measured, .allows = allows_edge,
     .help = "The edge of the new plate that lies in the joint."},
    {LENGTH(center_line, "center-line", "Center line"), .if_empty = "the middle",
     .applies = has_center_line,
     .help = "From the edge of the plate beneath, or a tube's end A, to where the new one stands."},
    {ANGLE(around, "around", "Round the tube"), .range = {-360, 720}, .applies = has_around,
     .shows = is_onto_tube, .help = "From the tube's seam, anticlockwise as seen from its end C."},
    {CHOICE(match, "match", "Match", matches), .applies = sets_a_plate, .suggest = suggest_match,
     .allows = allows_match, .help = "How the thicknesses line up. The picture shows each choice."},
    {LENGTH(lap, "lap", "Lap"), .flags = REQUIRED, .range = RANGE_FROM_ZERO, .fallback = "30",
     .applies = has_lap,
     .help = "From the edge of the plate beneath to the edge of the new plate."},
    {CHOICE(align, "align", "Line up the", aligns), .applies = has_shear,
     .shows = measures_from_edge, .flags = SUGGESTS_FIXED, .suggest = suggest_align,
     .help = "Which points of the two edges line up when the shear is 0."},
    {LENGTH(shear, "shear", "Shear"), .fallback = "0", .applies = has_shear,
     .help = "Slides the new plate along the edge beneath; a tube on a tube, off center."},
    {CHOICE(direction, "direction", "Direction", directions), .applies = sets_a_plate,
     .flags = SUGGESTS_FIXED, .suggest = suggest_direction,
     .help = "Which way round the new plate is set."},
    {LENGTH(gap, "gap", "Gap"), .range = {0, 100}, .fallback = "0",
     .help = "The root gap: how far the plates stand apart."},
    {ANGLE(angle, "angle", "Line angle"), .range = {-360, 360}, .applies = has_angle,
     .shows = measures_from_edge,
     .help = "Swings the center line about the lined-up point, away from the edge."},
    {ANGLE(lean, "lean", "Lean"), .range = {-60, 60}, .applies = has_lean,
     .help = "From upright. More than 0 leans it away from the edge that is measured from."},
    {ANGLE(spin, "spin", "Spin"), .range = {-360, 360}, .applies = sets_a_tube,
     .help = "Turns the new tube about its own axis, and so moves its seam."},
    {CHOICE(mirror, "mirror", "Mirrored", mirrors), .flags = ADVANCED, .applies = is_flat_type,
     .help = "Sets the plate at the mirror image of the place that is given."},
    TOLERANCE_FIELDS(Joint, NULL),
};

const Schema joint_schema = {.word = "joint",
                             .noun = "joint",
                             .table = "joint",
                             .fields = FIELDS(joint_fields, Joint),
                             .key = joint_key,
                             .key_from = joint_key_from,
                             .label = joint_label};
