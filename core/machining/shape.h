/* The solids of atomic features. Each is made round an origin on the face that it sits on, with z
 * out of the material. One that is cut at an edge has the edge at y = 0, and one at a corner the
 * corner at the origin; the material lies toward -x and -y. A shape lives in its arena. */
#ifndef FITUP_MACHINING_SHAPE_H
#define FITUP_MACHINING_SHAPE_H

#include "core/geom/sizes.h"
#include "core/machining/standards.h"

/* What a shape has to go by. */
typedef struct {
    Arena *arena;
    const Sizes *sizes;
    Box2 face;      /* how far the face reaches along x and y */
    double overrun; /* how far beyond the face it may cut, to be sure of clearing it */
    Error *error;
} Shaping;

typedef struct {
    Forms forms;          /* no two overlap */
    Profile mouth, floor; /* seen from above; one without a flat floor has none */
    double depth;         /* to its floor, which for an island is its top, and less than 0 */
    double narrowest;     /* the widest cutter that gets in */
    double corner;        /* the least inside radius seen from above; HUGE_VAL without a corner */
} Carving;

/* Each refuses sizes that make no solid, naming the field. */
typedef bool MakeShape(const Shaping *shaping, Carving *shape);

MakeShape shape_pocket, shape_round_pocket, shape_round_ended_pocket, shape_polygon_pocket,
    shape_outline_pocket, shape_boss, shape_round_boss, shape_outline_boss, shape_round_groove,
    shape_face, shape_slope, shape_stock;
MakeShape shape_hole, shape_counterbore, shape_countersink, shape_taper, shape_tapped_hole,
    shape_ring_groove, shape_dish;
MakeShape shape_slot, shape_v_slot, shape_dovetail, shape_t_slot, shape_partial_cylinder,
    shape_blind_slot, shape_blind_v_slot, shape_blind_dovetail, shape_blind_partial_cylinder;
MakeShape shape_step, shape_chamfer, shape_fillet, shape_sector, shape_blind_step,
    shape_blind_chamfer, shape_blind_fillet, shape_blind_sector, shape_outline_step;
MakeShape shape_edge_chamfer, shape_edge_fillet, shape_edge_cove;

double carving_volume(const Carving *carving);
/* Of a tapped hole's full thread. */
double thread_length(const Sizes *sizes);

#endif
