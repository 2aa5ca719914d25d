#include "core/machining/proof.h"

/* In mm: how far a feature may lie from a face that is known exactly. */
#define TRUE_TO 0.02
/* Of the solid's diagonal: how far the kernel's triangles may lie from any other. */
#define SAG (1.0 / 1500)
#define ALL_OF_IT 0.97
/* Facets alone take nearly this share of a small hole. */
#define FACETS_SHARE 0.06

enum {
    RAYS_ACROSS = 7
};

Proof proof_begin(Arena *arena, const Graph *graph, Piece solid)
{
    const Brep *brep = graph->brep;
    Proof proof = {{arena},
                   graph,
                   solid,
                   .triangles = NEW_ARRAY(arena, Indexes, brep->faces.count),
                   NEW_ARRAY(arena, bool, brep->triangles.count)};
    Box3 *boxes = NEW_ARRAY(arena, Box3, brep->triangles.count);
    for (size_t i = 0; i < brep->triangles.count; i++) {
        const Vec3 *corners = brep->triangles.items[i].corners;
        Vec3 middle = scale3(add3(add3(corners[0], corners[1]), corners[2]), 1.0 / 3);
        boxes[i] = (Box3){middle, middle};
        PUSH(arena, &proof.triangles[brep->triangles.items[i].face], i);
    }
    proof.tree = boxtree_build(arena, boxes, brep->triangles.count);
    return proof;
}

/* The middle of a triangle, looking out of the material. */
typedef struct {
    Ray ray;
    double area, slack;
} Spot;

static Spot spot_of(const Proof *proof, size_t index)
{
    const BrepTriangle *triangle = &proof->graph->brep->triangles.items[index];
    const Surface *surface = &proof->graph->brep->faces.items[triangle->face].surface;
    const Vec3 *corners = triangle->corners;
    Vec3 across = cross3(sub3(corners[1], corners[0]), sub3(corners[2], corners[0])),
         at = scale3(add3(add3(corners[0], corners[1]), corners[2]), 1.0 / 3);
    Spot spot = {{at, unit3(across)}, length3(across) / 2, TRUE_TO};
    if (surface->kind == SURFACE_CYLINDER || surface->kind == SURFACE_CONE) {
        double along = dot3(sub3(at, surface->origin), surface->axis);
        Vec3 foot = step3(surface->origin, surface->axis, along);
        spot.ray.origin =
            step3(foot, unit3(sub3(at, foot)), fabs(surface->radius + surface->second * along));
    } else if (surface->kind != SURFACE_PLANE) {
        spot.slack += SAG * length3(box3_size(proof->graph->box));
    }
    return spot;
}

static void apply(Proof *proof, const Pieces *pieces, Ray ray, bool subtracted)
{
    EACH (const Piece, piece, pieces) {
        Piece own = *piece;
        own.subtracted = subtracted;
        piece_apply(&proof->work, &own, ray, &proof->spans);
    }
}

/* Round shapes other than prisms are facets too. */
static double slack_of(const Spot *spot, const Pieces *feature)
{
    EACH (const Piece, piece, feature)
        if (piece->mesh)
            return spot->slack + MESH_SLACK;
    return spot->slack;
}

static bool lies_on(Proof *proof, const Pieces *feature, const Spot *spot)
{
    proof->spans.count = 0;
    if (spot->area > 0)
        apply(proof, feature, spot->ray, false);
    EACH (const Span, span, &proof->spans)
        if (fabs((feature->items->subtracted ? span->enter : span->leave).distance) <
            slack_of(spot, feature))
            return true;
    return false;
}

static const Indexes *triangles_of(const Proof *proof, const BrepFace *face)
{
    return &proof->triangles[face - proof->graph->brep->faces.items];
}

double proof_share(Proof *proof, const Pieces *feature, const FaceNode *face)
{
    double on = 0, all = 0;
    EACH (const BrepFace *const, part, &face->faces) {
        EACH (const size_t, index, triangles_of(proof, *part)) {
            Spot spot = spot_of(proof, *index);
            on += lies_on(proof, feature, &spot) ? spot.area : 0;
            all += spot.area;
        }
    }
    return all > 0 ? on / all : 0;
}

void proof_accept(Proof *proof, const Pieces *feature, const FaceNode *face)
{
    EACH (const BrepFace *const, part, &face->faces) {
        EACH (const size_t, index, triangles_of(proof, *part)) {
            Spot spot = spot_of(proof, *index);
            proof->made[*index] |= lies_on(proof, feature, &spot);
        }
    }
}

bool proof_is_made(const Proof *proof, const FaceNode *face)
{
    double made = 0, all = 0;
    EACH (const BrepFace *const, part, &face->faces) {
        EACH (const size_t, index, triangles_of(proof, *part)) {
            double area = spot_of(proof, *index).area;
            made += proof->made[*index] ? area : 0;
            all += area;
        }
    }
    return made > ALL_OF_IT * all;
}

/* Leaves the stretches of the ray that are cut, and gives their length. */
static double cut_along(Proof *proof, const Pieces *cut, const Pieces *islands, Ray ray)
{
    proof->spans.count = 0;
    apply(proof, cut, ray, false);
    apply(proof, islands, ray, true);
    return spans_length(&proof->spans);
}

static bool takes_a_face(Proof *proof, const Pieces *cut, const Pieces *islands)
{
    Box3 box = box3_empty();
    EACH (const Piece, piece, cut)
        box = box3_join(box, piece_bounds(piece, &FRAME_IDENTITY));
    boxtree_near(proof->work.arena, proof->tree, box, &proof->near);
    EACH (const size_t, index, &proof->near) {
        Spot spot = spot_of(proof, *index);
        double beneath = -greater(slack_of(&spot, cut), slack_of(&spot, islands));
        if (spot.area < TRUE_TO * TRUE_TO || cut_along(proof, cut, islands, spot.ray) == 0)
            continue;
        EACH (const Span, span, &proof->spans)
            if (span->enter.distance < beneath && span->leave.distance > beneath / 2)
                return true;
    }
    return false;
}

/* A cut may pass through a large face far from the middles of its triangles. */
static bool takes_bulk(Proof *proof, const Pieces *cut, const Pieces *islands)
{
    const Frame *frame = &cut->items->frame;
    Box3 box = piece_bounds(cut->items, frame);
    Vec3 size = box3_size(box);
    double whole = 0, air = 0;
    for (int row = 0; row < RAYS_ACROSS; row++) {
        for (int column = 0; column < RAYS_ACROSS; column++) {
            Vec3 at = {box.low.x + size.x * (column + 0.47) / RAYS_ACROSS,
                       box.low.y + size.y * (row + 0.52) / RAYS_ACROSS};
            Ray ray = {frame_point(frame, at), frame->z};
            whole += cut_along(proof, cut, islands, ray);
            apply(proof, &(Pieces){&proof->solid, 1}, ray, true);
            air += spans_length(&proof->spans);
        }
    }
    return whole - air > FACETS_SHARE * whole;
}

bool proof_gouges(Proof *proof, const Pieces *cut, const Pieces *islands)
{
    return takes_a_face(proof, cut, islands) || takes_bulk(proof, cut, islands);
}
