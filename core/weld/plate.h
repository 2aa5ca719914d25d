/* Plates, their holes and their corners, as the user enters them.
 *
 * A plate's outline lies in its own XY plane, which is its bottom face; the top face is at
 * z = thickness. Its edges are lettered from A. Records live in their job. */
#ifndef FITUP_WELD_PLATE_H
#define FITUP_WELD_PLATE_H

#include "core/job/job.h"
#include "core/job/path.h"

typedef enum {
    SHAPE_RECTANGLE,
    SHAPE_GUSSET,
    SHAPE_TRAPEZOID,
    SHAPE_DISC,
    SHAPE_RING,
    SHAPE_OUTLINE,
    SHAPE_SECTION,
    SHAPE_TUBE,
    SHAPE_SHELL,
    SHAPE_CONE
} Shape;
typedef enum {
    CORNER_SHARP,
    CORNER_ROUND,
    CORNER_CLIP,
    CORNER_SCALLOP
} CornerStyle;
typedef enum {
    PLANE_AUTO,
    PLANE_XY,
    PLANE_YZ,
    PLANE_XZ
} ReferencePlane;
typedef enum {
    HOLE_ROUND,
    HOLE_SLOT,
    HOLE_RECTANGLE,
    HOLE_OUTLINE
} HoleShape;

typedef struct {
    Formula size, shape;
} Tolerance;

/* The two fields of a Tolerance, for any record that has one as its `tolerance`. */
#define TOLERANCE_FIELDS(Type, applies_)                                                   \
    {FIELD(Type, tolerance.size, "size-tolerance", "Size tolerance", FIELD_NUMBER),        \
     .flags = ADVANCED,                                                                    \
     .applies = (applies_),                                                                \
     .unit = UNIT_LENGTH,                                                                  \
     .range = RANGE_FROM_ZERO,                                                             \
     .if_empty = "the job's",                                                              \
     .help = "How far its sizes may be off, for the assembly check."},                     \
    {                                                                                      \
        FIELD(Type, tolerance.shape, "shape-tolerance", "Shape tolerance", FIELD_NUMBER),  \
            .flags = ADVANCED, .applies = (applies_), .unit = UNIT_LENGTH,                 \
            .range = RANGE_FROM_ZERO, .if_empty = "the job's",                             \
            .help = "How far it may be out of flat or square; adds to the size tolerance." \
    }

/* What the fields of plates, holes and corners share. */
#define SIZE(Type, member, key, label)                                                     \
    FIELD(Type, member, key, label, FIELD_NUMBER), .flags = REQUIRED, .unit = UNIT_LENGTH, \
                                                   .range = RANGE_POSITIVE
#define POINTS_HELP \
    "Corners in order, as x,y; between two, \"arc 25\" or \"via x,y\" curves the edge."
#define CORNERS_HELP \
    "\"all\", or each corner by its two edges, such as A-B C-D; A is both ends of A."

typedef struct {
    Record record;
    const char *name;
    int like; /* in a further use of a sub-assembly, the plate that it takes all else from */
    int subassembly;
    Shape shape;
    Formula length, width, top, offset, diameter, top_diameter, bore;
    Path points;
    Formula thickness;
    int material;
    CornerStyle corners;
    Formula corner_size;
    const char *corner_at;
    Answer mirrored;
    ReferencePlane plane;
    Formula x, y, z, turn_x, turn_y, turn_z;
    Tolerance tolerance;
} Plate;

/* Corners that are cut differently from the plate's own choice. */
typedef struct {
    Record record;
    int plate;
    const char *at;
    CornerStyle style;
    Formula size;
} Corner;

typedef struct {
    Record record;
    int plate;
    HoleShape shape;
    Formula x, y, diameter, length, width, angle;
    Path points;
    Formula count, step_x, step_y;
} Hole;

extern const Schema plate_schema, corner_schema, hole_schema, subassembly_schema;
extern const Choice shapes[], corner_styles[], hole_shapes[];

static inline bool shape_is_round(Shape shape)
{
    return shape == SHAPE_DISC || shape == SHAPE_RING;
}
static inline bool shape_is_rolled(Shape shape)
{
    return shape >= SHAPE_TUBE;
}

/* The plate that has its shape: itself, or the one that it is like. */
const Plate *plate_design(const Job *job, const Plate *plate);
int plate_edge_count(const Job *job, const Plate *plate);
/* "3 right side" */
const char *plate_label(Arena *arena, const Job *job, int id);
/* For a form: the plate that was added last. */
const char *plate_suggest_newest(Arena *arena, const Job *job, const void *record);

#endif
