#include "core/weld/plate.h"

#include "core/job/shop.h"

const Choice shapes[] = {
    [SHAPE_RECTANGLE] = {"rectangle"},
    [SHAPE_GUSSET] =
        {"gusset", "triangular gusset",
         "A right triangle. Edges A and C are its legs. On a joint, b places one for you."},
    [SHAPE_TRAPEZOID] = {"trapezoid", NULL, "Edges A and C are parallel."},
    [SHAPE_DISC] = {"disc"},
    [SHAPE_RING] = {"ring"},
    [SHAPE_OUTLINE] = {"outline", "free outline",
                       "Any shape of lines, arcs and splines, point by point."},
    [SHAPE_SECTION] = {"section", "bent section",
                       "An angle, channel or Z, by its outside sizes: this is the first leg, and "
                       "each bend adds one."},
    [SHAPE_TUBE] = {"tube", NULL,
                    "Bought by the length, with no seam to weld. Its ends are A and C."},
    [SHAPE_SHELL] =
        {"shell", "rolled shell",
         "A cylinder rolled from plate. Its ends are A and C; B and D meet at its seam."},
    [SHAPE_CONE] = {"cone", NULL,
                    "Rolled from plate. Its ends are A and C; B and D meet at its seam."},
    {0}};

const Choice corner_styles[] = {
    [CORNER_SHARP] = {"sharp"},
    [CORNER_ROUND] = {"round", "rounded", "An arc of the given radius, tangent to both edges."},
    [CORNER_CLIP] = {"clip", "clipped", "A straight cut that takes the given size off each edge."},
    [CORNER_SCALLOP] = {"scallop", "scalloped",
                        "A bite of the given radius round the corner, to clear a weld."},
    {0}};

static const Choice planes[] = {
    [PLANE_AUTO] = {"auto", "by its joint",
                    "A joint places it. The first plate lies flat at the origin."},
    [PLANE_XY] = {"xy", "XY, flat",
                  "Fixed: its x runs along X, its y along Y, its top face looks to +Z."},
    [PLANE_YZ] = {"yz", "YZ, upright",
                  "Fixed: its x runs along Y, its y along Z, its top face looks to +X."},
    [PLANE_XZ] = {"xz", "XZ, upright",
                  "Fixed: its x runs along X, its y along Z, its top face looks to -Y."},
    {0}};

static bool has_own_shape(const Job *job, const void *record)
{
    (void)job;
    return !((const Plate *)record)->like;
}

static bool follows_another(const Job *job, const void *record)
{
    return !has_own_shape(job, record);
}

static bool has_subassemblies(const Job *job, const void *record)
{
    (void)record;
    return job_shelf(job, &subassembly_schema)->records.count > 0;
}

#define ONE(shape) (1U << SHAPE_##shape)
#define SIDED (ONE(RECTANGLE) | ONE(GUSSET) | ONE(TRAPEZOID) | ONE(SECTION))
#define ROLLED (ONE(TUBE) | ONE(SHELL) | ONE(CONE))

static bool is_among(const Job *job, const void *record, unsigned set)
{
    return has_own_shape(job, record) && set & 1U << ((const Plate *)record)->shape;
}

static bool has_length(const Job *job, const void *record)
{
    return is_among(job, record, SIDED | ROLLED);
}

static bool has_sides(const Job *job, const void *record)
{
    return is_among(job, record, SIDED);
}

static bool is_trapezoid(const Job *job, const void *record)
{
    return is_among(job, record, ONE(TRAPEZOID));
}

static bool is_ring(const Job *job, const void *record)
{
    return is_among(job, record, ONE(RING));
}

static bool is_cone(const Job *job, const void *record)
{
    return is_among(job, record, ONE(CONE));
}

static bool is_round(const Job *job, const void *record)
{
    return is_among(job, record, ONE(DISC) | ONE(RING) | ROLLED);
}

static bool is_outline(const Job *job, const void *record)
{
    return is_among(job, record, ONE(OUTLINE));
}

static bool has_corners(const Job *job, const void *record)
{
    return is_among(job, record, SIDED | ONE(OUTLINE));
}

static bool has_cut_corners(const Job *job, const void *record)
{
    (void)job;
    return ((const Plate *)record)->corners != CORNER_SHARP;
}
static bool is_fixed(const Job *job, const void *record)
{
    (void)job;
    return ((const Plate *)record)->plane != PLANE_AUTO;
}

static const Plate *newest_plate(const Job *job)
{
    const Shelf *plates = job_shelf(job, &plate_schema);
    return shelf_at(plates, plates->records.count - 1);
}

const char *plate_suggest_newest(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Plate *newest = newest_plate(job);
    return newest ? job_reference(arena, job, &plate_schema, newest->record.id) : NULL;
}

static const char *suggest_name(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    return job_free_name(
        arena, job, &plate_schema,
        string_printf(arena, "plate %d", shelf_next_id(job_shelf(job, &plate_schema))));
}

static const char *suggest_thickness(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)record;
    const Plate *newest = newest_plate(job);
    return newest ? plate_design(job, newest)->thickness.text : "10";
}

static const char *suggest_material(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)record;
    const Material *first = shelf_at(job_shelf(job, &material_schema), 0);
    return first ? first->name : NULL;
}

#define PLACING(member, key, label, unit_)                                              \
    FIELD(Plate, member, key, label, FIELD_NUMBER), .flags = ADVANCED, .unit = (unit_), \
                                                    .fallback = "0", .applies = is_fixed

static const Field plate_fields[] = {
    {FIELD(Plate, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .suggest = suggest_name, .help = "What the shop calls it, or its mark."},
    {FIELD(Plate, like, "like", "Follows", FIELD_REF), .target = &plate_schema, .if_empty = "none",
     .shows = follows_another,
     .help = "Set by a use of a sub-assembly: the plate that this one takes all else from."},
    {FIELD(Plate, subassembly, "subassembly", "Sub-assembly", FIELD_REF),
     .target = &subassembly_schema, .if_empty = "none", .shows = has_subassemblies,
     .help = "The unit that it belongs to."},
    {FIELD(Plate, shape, "shape", "Shape", FIELD_CHOICE), .choices = shapes,
     .applies = has_own_shape, .help = "The outline that it is cut to."},
    {SIZE(Plate, length, "length", "Length"), .fallback = "200", .applies = has_length,
     .help = "Along edge A; of a section, the first leg, outside; of a tube, along its axis."},
    {SIZE(Plate, width, "width", "Width"), .fallback = "100", .applies = has_sides,
     .help = "Square to edge A; of a section, along its bends."},
    {SIZE(Plate, top, "top", "Top length"), .fallback = "100", .applies = is_trapezoid,
     .help = "Along edge C, which is opposite A."},
    {FIELD(Plate, offset, "offset", "Top offset", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .if_empty = "centered", .applies = is_trapezoid,
     .help = "How far in from the left end of edge A the top begins."},
    {SIZE(Plate, diameter, "diameter", "Diameter"), .fallback = "200", .applies = is_round,
     .help = "Outside; of a cone, at end A. The center is at 0,0."},
    {SIZE(Plate, top_diameter, "top-diameter", "Top diameter"), .fallback = "100",
     .applies = is_cone, .help = "Outside, at end C."},
    {SIZE(Plate, bore, "bore", "Bore"), .fallback = "100", .applies = is_ring,
     .help = "The inside diameter."},
    {FIELD(Plate, points, "points", "Points", FIELD_PATH), .flags = REQUIRED, .applies = is_outline,
     .help = POINTS_HELP},
    {SIZE(Plate, thickness, "thickness", "Thickness"), .suggest = suggest_thickness,
     .applies = has_own_shape, .help = "From the bottom face to the top face."},
    {FIELD(Plate, material, "material", "Material", FIELD_REF), .target = &material_schema,
     .suggest = suggest_material, .applies = has_own_shape, .help = "One of the shop's materials."},
    {FIELD(Plate, corners, "corners", "Corners", FIELD_CHOICE), .choices = corner_styles,
     .applies = has_corners, .help = "How its corners are cut."},
    {SIZE(Plate, corner_size, "corner-size", "Corner size"), .fallback = "20",
     .applies = has_cut_corners, .help = "The radius, or what a clip takes off each edge."},
    {FIELD(Plate, corner_at, "corner-at", "Which corners", FIELD_TEXT), .fallback = "all",
     .applies = has_cut_corners, .help = CORNERS_HELP},
    {FIELD(Plate, mirrored, "mirrored", "Mirrored", FIELD_CHOICE), .flags = ADVANCED,
     .choices = answers, .applies = has_own_shape,
     .help = "The opposite hand: left and right change places, holes and all."},
    {FIELD(Plate, plane, "plane", "Reference plane", FIELD_CHOICE), .flags = ADVANCED,
     .choices = planes, .applies = has_own_shape, .help = "The plane of its bottom face."},
    {PLACING(x, "x", "At X", UNIT_LENGTH), .help = "Where the plate's own 0,0 lies."},
    {PLACING(y, "y", "At Y", UNIT_LENGTH), .help = "Where the plate's own 0,0 lies."},
    {PLACING(z, "z", "At Z", UNIT_LENGTH), .help = "Where the plate's own 0,0 lies."},
    {PLACING(turn_x, "turn-x", "Turn about X", UNIT_ANGLE),
     .help = "Turns it about its own 0,0: about X first, then Y, then Z."},
    {PLACING(turn_y, "turn-y", "Turn about Y", UNIT_ANGLE),
     .help = "Turns it about its own 0,0: about X first, then Y, then Z."},
    {PLACING(turn_z, "turn-z", "Turn about Z", UNIT_ANGLE),
     .help = "Turns it about its own 0,0: about X first, then Y, then Z."},
    TOLERANCE_FIELDS(Plate, has_own_shape),
};

const char *plate_label(Arena *arena, const Job *job, int id)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    return string_printf(arena, "%d %s", id, plate ? plate->name : "");
}

static const char *label_plate(Arena *arena, const Job *job, const void *record)
{
    return plate_label(arena, job, ((const Record *)record)->id);
}

const Schema plate_schema = {.word = "plate",
                             .noun = "plate",
                             .table = "plate",
                             .fields = FIELDS(plate_fields, Plate),
                             .label = label_plate};

const Plate *plate_design(const Job *job, const Plate *plate)
{
    const Plate *original = job_record(job, &plate_schema, plate->like);
    return original && original->record.id < plate->record.id ? plate_design(job, original) : plate;
}

int plate_edge_count(const Job *job, const Plate *plate)
{
    const Plate *design = plate_design(job, plate);
    if (design->shape == SHAPE_OUTLINE)
        return (int)path_point_count(&design->points);
    return design->shape == SHAPE_DISC     ? 1
           : design->shape == SHAPE_RING   ? 2
           : design->shape == SHAPE_GUSSET ? 3
                                           : 4;
}
