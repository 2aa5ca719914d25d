#include "core/machining/proof.h"

/* Of the solid's diagonal. */
#define SAG (1.0 / 1500)
/* The sine of the angle by which an upright wall's facets may overhang. */
#define FACETS_LEAN 0.1
#define ALL_OF_IT 0.97
/* A cut that takes less than this share of its own volume from the solid may only be grazing it. */
#define GRAZING_SHARE 0.06

enum {
    RAYS_ACROSS = 7
};

/* The nearest point of a curved surface, and its normal there away from the axis or the middle. */
static Ray on_surface(const Surface *surface, Vec3 at)
{
    double along = dot3(sub3(at, surface->origin), surface->axis);
    Vec3 foot = step3(surface->origin, surface->axis, along), out = unit3(sub3(at, foot));
    if (surface->kind == SURFACE_CYLINDER || surface->kind == SURFACE_CONE) {
        double radius = surface->radius + surface->second * along;
        return (Ray){
            step3(foot, out, fabs(radius)),
            unit3(step3(out, surface->axis, radius < 0 ? surface->second : -surface->second))};
    }
    bool ball = surface->kind == SURFACE_SPHERE;
    Vec3 middle = ball ? surface->origin : step3(surface->origin, out, surface->radius),
         normal = unit3(sub3(at, middle));
    return (Ray){step3(middle, normal, ball ? surface->radius : surface->second), normal};
}

/* It is a little off the middle, where the lines of a symmetrical part would run through it. */
static Spot spot_of(const Proof *proof, const MeshTriangle *triangle, FaceNode *face)
{
    const Mesh *mesh = proof->solid.mesh;
    Vec3 first = mesh_corner(mesh, triangle, 0), a = sub3(mesh_corner(mesh, triangle, 1), first),
         b = sub3(mesh_corner(mesh, triangle, 2), first),
         at = step3(step3(first, a, 0.3217), b, 0.3491);
    Spot spot = {{at, triangle->normal}, length3(cross3(a, b)) / 2, TRUE_TO, face};
    if (face_is(face, SURFACE_PLANE))
        return spot;
    Ray exact = on_surface(&face->surface, at);
    if (face_is(face, SURFACE_FREE) || distance3(at, exact.origin) > 4 * proof->sag)
        spot.slack += proof->sag;
    else
        spot.ray = (Ray){exact.origin, scale3(exact.direction, face->surface.hollow ? -1 : 1)};
    return spot;
}

/* As is the end of a rounding that runs into a side. */
static bool is_on_stock(const Graph *graph, Vec3 at)
{
    return !box3_meets(box3_grown(graph->box, -TRUE_TO), (Box3){at, at}) ||
           (graph->bar > 0 && length2(flat(at)) > graph->bar / 2 - TRUE_TO);
}

Proof proof_begin(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    const Graph *graph = original_graph(job, workpiece);
    Proof proof = {{arena},
                   graph,
                   original_piece(job, workpiece),
                   SAG * length3(box3_size(graph->box)),
                   .faces = NEW_ARRAY(arena, FaceProof, graph->nodes.count + 1)};
    size_t count = proof.solid.mesh->triangles.count;
    Box3 *boxes = NEW_ARRAY(arena, Box3, count);
    for (size_t i = 0; i < count; i++) {
        Spot spot = spot_of(&proof, &proof.solid.mesh->triangles.items[i],
                            workpiece->original->owners.items[i]);
        spot.made = spot.face->stock || is_on_stock(graph, spot.ray.origin);
        proof.faces[spot.face->number].made += spot.made ? spot.area : 0;
        boxes[i] = (Box3){spot.ray.origin, spot.ray.origin};
        PUSH(arena, &proof.spots, spot);
        PUSH(arena, &proof.faces[spot.face->number].spots, i);
        proof.faces[spot.face->number].area += spot.area;
    }
    proof.tree = boxtree_build(arena, boxes, count);
    return proof;
}

static void apply(Proof *proof, const Pieces *pieces, Ray ray, bool subtracted)
{
    EACH (const Piece, piece, pieces) {
        Piece own = *piece;
        own.subtracted = subtracted;
        piece_apply(&proof->work, &own, ray, &proof->spans);
    }
}

/* Leaves the stretches of the ray that are in the piece, and gives their length. */
static double pass_through(Proof *proof, const Piece *piece, const Pieces *islands, Ray ray)
{
    Piece own = *piece;
    proof->spans.count = 0;
    apply(proof, &(Pieces){&own, 1}, ray, false);
    if (islands)
        apply(proof, islands, ray, true);
    return spans_length(&proof->spans);
}

/* Round shapes other than prisms are facets too. */
static double slack_of(const Spot *spot, const Piece *piece)
{
    return spot->slack + (piece->mesh ? MESH_SLACK : 0);
}

static bool lies_on(Proof *proof, const Piece *piece, const Spot *spot)
{
    if (spot->area == 0 || pass_through(proof, piece, NULL, spot->ray) == 0)
        return false;
    EACH (const Span, span, &proof->spans)
        if (fabs((piece->subtracted ? span->enter : span->leave).distance) < slack_of(spot, piece))
            return true;
    return false;
}

static const Indexes *spots_near(Proof *proof, const Piece *piece)
{
    boxtree_near(
        proof->work.arena, proof->tree,
        box3_grown(piece_bounds(piece, &FRAME_IDENTITY), TRUE_TO + MESH_SLACK + proof->sag),
        &proof->near);
    return &proof->near;
}

double proof_share(Proof *proof, const Pieces *feature, const FaceNode *face)
{
    const FaceProof *own = &proof->faces[face->number];
    double area = 0;
    EACH (const size_t, index, &own->spots) {
        bool on = false;
        EACH (const Piece, piece, feature)
            on = on || lies_on(proof, piece, &proof->spots.items[*index]);
        area += on ? proof->spots.items[*index].area : 0;
    }
    return own->area > 0 ? area / own->area : 0;
}

bool proof_is_made(const Proof *proof, const FaceNode *face)
{
    return face->stock ||
           proof->faces[face->number].made > ALL_OF_IT * proof->faces[face->number].area;
}

bool proof_gains(Proof *proof, const Pieces *feature)
{
    EACH (const Piece, piece, feature) {
        const Indexes *near = spots_near(proof, piece);
        EACH (const size_t, index, near) {
            const Spot *spot = &proof->spots.items[*index];
            if (!spot->made && !proof_is_made(proof, spot->face) && lies_on(proof, piece, spot))
                return true;
        }
    }
    return false;
}

FaceNodes proof_accept(Proof *proof, const Pieces *feature, const FaceNodes *among)
{
    int wanted = ++proof->stamp, listed = ++proof->stamp;
    FaceNodes faces = {0};
    for (size_t i = 0; among && i < among->count; i++)
        proof->faces[among->items[i]->number].stamp = wanted;
    EACH (const Piece, piece, feature) {
        const Indexes *near = spots_near(proof, piece);
        EACH (const size_t, index, near) {
            Spot *spot = &proof->spots.items[*index];
            FaceProof *face = &proof->faces[spot->face->number];
            if ((face->stamp < wanted && (among || proof_is_made(proof, spot->face))) ||
                !lies_on(proof, piece, spot))
                continue;
            if (face->stamp != listed)
                PUSH(proof->work.arena, &faces, spot->face);
            face->stamp = listed;
            face->made += spot->made ? 0 : spot->area;
            spot->made = true;
        }
    }
    return faces;
}

static bool takes_a_face(Proof *proof, const Piece *cut, const Pieces *islands)
{
    const Indexes *near = spots_near(proof, cut);
    EACH (const size_t, index, near) {
        const Spot *spot = &proof->spots.items[*index];
        double beneath = -slack_of(spot, cut);
        EACH (const Piece, island, islands)
            beneath = lesser(beneath, -slack_of(spot, island));
        if (spot->area < TRUE_TO * TRUE_TO || pass_through(proof, cut, islands, spot->ray) == 0)
            continue;
        EACH (const Span, span, &proof->spans)
            if (span->enter.distance < beneath && span->leave.distance > beneath / 2)
                return true;
    }
    return false;
}

/* Whether there is solid all round the point, further than facets can account for. */
static bool is_buried(Proof *proof, const Frame *frame, Vec3 at, double by)
{
    const Vec3 ways[] = {frame->x, frame->y};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        bool buried = false;
        pass_through(proof, &proof->solid, NULL, (Ray){at, ways[i]});
        EACH (const Span, span, &proof->spans)
            buried |= span->enter.distance < -by && span->leave.distance > by;
        if (!buried)
            return false;
    }
    return true;
}

/* How much of a ray along the cut's own z is both in that and in the solid. */
static double gouge_along(Proof *proof, const Piece *cut, const Pieces *islands, Ray ray,
                          double slack)
{
    Spans cuts = proof->spans;
    double length = 0;
    proof->spans = (Spans){0};
    pass_through(proof, &proof->solid, islands, ray);
    Spans metal = proof->spans;
    proof->spans = (Spans){0};
    EACH (const Span, a, &cuts) {
        EACH (const Span, b, &metal) {
            double from = greater(a->enter.distance, b->enter.distance),
                   to = lesser(a->leave.distance, b->leave.distance);
            if (to > from + SAME_POINT &&
                is_buried(proof, &cut->frame, step3(ray.origin, ray.direction, (from + to) / 2),
                          slack))
                length += to - from;
        }
    }
    return length;
}

/* A cut may pass through a large face far from its spots. */
static bool takes_bulk(Proof *proof, const Piece *cut, const Pieces *islands)
{
    Box3 box = piece_bounds(cut, &cut->frame);
    Vec3 size = box3_size(box);
    double whole = 0, taken = 0, slack = 2 * (proof->sag + TRUE_TO);
    for (int row = 0; row < RAYS_ACROSS; row++) {
        for (int column = 0; column < RAYS_ACROSS; column++) {
            Vec3 at = {box.low.x + size.x * (column + 0.47) / RAYS_ACROSS,
                       box.low.y + size.y * (row + 0.52) / RAYS_ACROSS};
            Ray ray = {frame_point(&cut->frame, at), cut->frame.z};
            double length = pass_through(proof, cut, islands, ray),
                   gouge = length > 0 ? gouge_along(proof, cut, islands, ray, slack) : 0;
            if (gouge > 2 * (slack + MESH_SLACK))
                return true;
            whole += length;
            taken += gouge;
        }
    }
    return taken > GRAZING_SHARE * whole;
}

bool proof_gouges(Proof *proof, const Pieces *cut, const Pieces *islands)
{
    EACH (const Piece, piece, cut)
        if (piece->subtracted &&
            (takes_a_face(proof, piece, islands) || takes_bulk(proof, piece, islands)))
            return true;
    return false;
}

double proof_last_metal(Proof *proof, Ray ray)
{
    return pass_through(proof, &proof->solid, NULL, ray) > 0 ? LAST(&proof->spans).leave.distance
                                                             : -HUGE_VAL;
}

bool proof_is_wall(const Proof *proof, const FaceNode *face, Vec3 way)
{
    if (!face_is(face, SURFACE_FREE))
        return face_is(face, SURFACE_PLANE)
                   ? ways_square(face->surface.axis, way)
                   : face_is(face, SURFACE_CYLINDER) && ways_parallel(face->surface.axis, way);
    const FaceProof *own = &proof->faces[face->number];
    double up = 0, lean = 0;
    EACH (const size_t, index, &own->spots) {
        const Spot *spot = &proof->spots.items[*index];
        up += spot->area * dot3(spot->ray.direction, way);
        lean += spot->area * fabs(dot3(spot->ray.direction, way));
    }
    return fabs(up) < FACETS_LEAN / 10 * own->area && lean < FACETS_LEAN / 2 * own->area;
}

bool proof_is_open(Proof *proof, const Spot *spot, Vec3 way)
{
    double facing = dot3(spot->ray.direction, way),
           clear = TRUE_TO + (face_is(spot->face, SURFACE_PLANE) ? 0 : proof->sag);
    return facing > (face_is(spot->face, SURFACE_PLANE) ? -NO_ANGLE : -FACETS_LEAN) &&
           proof_last_metal(
               proof, (Ray){step3(spot->ray.origin, spot->ray.direction, clear), way}) < TRUE_TO;
}
