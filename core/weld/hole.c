/* The records that cut into a plate: its holes, and the corners that differ from the rest. */
#include "core/weld/assembly.h"

#define OWNER(Type)                                  \
    FIELD(Type, plate, "plate", "Plate", FIELD_REF), \
        .flags = REQUIRED | POSITIONAL, .target = &plate_schema, .suggest = plate_suggest_newest

static bool is_cut(const Job *job, const void *record)
{
    (void)job;
    return ((const Corner *)record)->style != CORNER_SHARP;
}

static const Field corner_fields[] = {
    {OWNER(Corner), .help = "The plate whose corners are cut."},
    {FIELD(Corner, at, "at", "Which corners", FIELD_TEXT), .flags = REQUIRED, .fallback = "A-B",
     .help = CORNERS_HELP},
    {FIELD(Corner, style, "style", "Cut", FIELD_CHOICE), .flags = REQUIRED,
     .choices = corner_styles, .fallback = "scallop", .help = "How they are cut."},
    {SIZE(Corner, size, "size", "Size"), .fallback = "20", .applies = is_cut,
     .help = "The radius, or what a clip takes off each edge."},
};

static const char *label_corner(Arena *arena, const Job *job, const void *record)
{
    const Corner *corner = record;
    return string_printf(arena, "%s of %s", corner->at, plate_label(arena, job, corner->plate));
}

const Schema corner_schema = {.word = "corner",
                              .noun = "corner",
                              .table = "corner",
                              .fields = FIELDS(corner_fields, Corner),
                              .label = label_corner};

const Choice hole_shapes[] = {
    [HOLE_ROUND] = {"round"},
    [HOLE_SLOT] = {"slot", NULL, "With round ends."},
    [HOLE_RECTANGLE] = {"rectangle"},
    [HOLE_OUTLINE] = {"outline", "free outline",
                      "Any shape of lines, arcs and splines, in the plate's own x and y."},
    {0}};

static HoleShape hole_shape_of(const void *record)
{
    return ((const Hole *)record)->shape;
}
static bool is_free_hole(const Job *job, const void *record)
{
    (void)job;
    return hole_shape_of(record) == HOLE_OUTLINE;
}
static bool has_center(const Job *job, const void *record)
{
    return !is_free_hole(job, record);
}
static bool is_round_hole(const Job *job, const void *record)
{
    (void)job;
    return hole_shape_of(record) == HOLE_ROUND;
}
static bool is_long_hole(const Job *job, const void *record)
{
    return has_center(job, record) && !is_round_hole(job, record);
}
static bool is_row(const Job *job, const void *record)
{
    (void)job;
    return !string_equal(((const Hole *)record)->count.text, "1");
}

static const char *suggest_center(Arena *arena, const Job *job, const void *record, int axis)
{
    const Member *member = job->model ? assembly_member(job, ((const Hole *)record)->plate) : NULL;
    Vec2 center = member ? box2_center(member->blank.profile.items[0].bounds) : vec2(0, 0);
    double share = member && member->design->shape == SHAPE_GUSSET ? 0.5 : 1;
    return string_copy(arena, figure(share * (axis ? center.y : center.x), 1).text);
}

static const char *suggest_x(Arena *arena, const Job *job, const void *record)
{
    return suggest_center(arena, job, record, 0);
}

static const char *suggest_y(Arena *arena, const Job *job, const void *record)
{
    return suggest_center(arena, job, record, 1);
}

static const Field hole_fields[] = {
    {OWNER(Hole), .help = "The plate that it is cut in."},
    {FIELD(Hole, shape, "shape", "Shape", FIELD_CHOICE), .choices = hole_shapes,
     .help = "The outline of the hole."},
    {FIELD(Hole, x, "x", "Center x", FIELD_NUMBER), .flags = REQUIRED, .unit = UNIT_LENGTH,
     .suggest = suggest_x, .applies = has_center,
     .help = "Along edge A, from the plate's own 0,0."},
    {FIELD(Hole, y, "y", "Center y", FIELD_NUMBER), .flags = REQUIRED, .unit = UNIT_LENGTH,
     .suggest = suggest_y, .applies = has_center,
     .help = "Square to edge A, from the plate's own 0,0."},
    {SIZE(Hole, diameter, "diameter", "Diameter"), .fallback = "20", .applies = is_round_hole,
     .help = "Of the hole."},
    {SIZE(Hole, length, "length", "Length"), .fallback = "40", .applies = is_long_hole,
     .help = "Overall, from end to end."},
    {SIZE(Hole, width, "width", "Width"), .fallback = "20", .applies = is_long_hole,
     .help = "Square to its length."},
    {FIELD(Hole, angle, "angle", "Angle", FIELD_NUMBER), .unit = UNIT_ANGLE, .fallback = "0",
     .applies = is_long_hole, .help = "Of its length, anticlockwise from the plate's x."},
    {FIELD(Hole, points, "points", "Points", FIELD_PATH), .flags = REQUIRED,
     .applies = is_free_hole, .help = POINTS_HELP},
    {FIELD(Hole, count, "count", "How many", FIELD_NUMBER), .range = RANGE_COUNT(2000),
     .fallback = "1", .help = "More than one makes a row."},
    {FIELD(Hole, step_x, "step-x", "Step in x", FIELD_NUMBER), .unit = UNIT_LENGTH, .fallback = "0",
     .applies = is_row, .help = "From each hole of the row to the next."},
    {FIELD(Hole, step_y, "step-y", "Step in y", FIELD_NUMBER), .unit = UNIT_LENGTH, .fallback = "0",
     .applies = is_row, .help = "From each hole of the row to the next."},
};

static const char *label_hole(Arena *arena, const Job *job, const void *record)
{
    const Hole *hole = record;
    return string_printf(arena, "%d in %s", hole->record.id, plate_label(arena, job, hole->plate));
}

const Schema hole_schema = {.word = "hole",
                            .noun = "hole",
                            .table = "hole",
                            .fields = FIELDS(hole_fields, Hole),
                            .label = label_hole};
