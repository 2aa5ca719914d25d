#include "core/drawing/compare.h"

/* Shares of a volume, an area and the part's size that make no difference. */
#define SAME_VOLUME 1e-5
#define SAME_AREA 1e-4
#define SAME_PLACE 2e-4
/* The cosine between the normals of faces that meet with no corner. */
#define FLUSH 0.999

static bool has_edge_at(const Rebuilt *solid, Vec3 point, double slack)
{
    EACH (const RebuiltEdge, edge, &solid->edges)
        for (const Vec3 *at = edge->points.items; at < &LAST(&edge->points); at++) {
            Vec3 chord = sub3(at[1], *at), way = sub3(point, *at);
            double share = dot3(way, chord) / greater(dot3(chord, chord), SAME_POINT * SAME_POINT);
            if (length3(step3(way, chord, -CLAMP(share, 0, 1))) <= slack)
                return true;
        }
    return false;
}

/* A wall may be pieced together in several ways, so its seams tell nothing. Those of a turned face
 * are all that tells a drill's point from a flat floor. */
static bool is_telling(const Rebuilt *solid, const RebuiltEdge *edge, Vec3 middle)
{
    const RebuiltFace *a = &solid->faces.items[edge->faces[0]],
                      *b = &solid->faces.items[edge->faces[1]];
    return (a->carrier.kind == CARRIER_TURNED && b->carrier.kind == CARRIER_TURNED) ||
           dot3(rebuilt_normal(a, middle), rebuilt_normal(b, middle)) < FLUSH;
}

static bool has_edges_of(const Rebuilt *a, const Rebuilt *b, Frame turn)
{
    double slack = 4 * a->tolerance + SAME_PLACE * length3(a->size);
    turn.origin = sub3(scale3(a->size, 0.5), frame_direction(&turn, scale3(b->size, 0.5)));
    EACH (const RebuiltEdge, edge, &b->edges) {
        Vec3 middle = edge->points.items[edge->points.count / 2];
        if (is_telling(b, edge, middle) &&
            !(has_edge_at(a, frame_point(&turn, middle), slack) &&
              has_edge_at(a, frame_point(&turn, *edge->points.items), slack)))
            return false;
    }
    return true;
}

bool solids_are_same(const Rebuilt *a, const Rebuilt *b)
{
    if (fabs(a->volume - b->volume) > SAME_VOLUME * a->volume)
        return false;
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++) {
        Frame turn = aspect_frame(aspect);
        for (int quarter = 0; quarter < 4; quarter++) {
            if (has_edges_of(a, b, turn) && has_edges_of(b, a, frame_inverse(&turn)))
                return true;
            turn = (Frame){turn.y, scale3(turn.x, -1), turn.z};
        }
    }
    return false;
}

size_t solid_unlike_faces(const Rebuilt *solid)
{
    size_t count = 0;
    EACH (const RebuiltFace, face, &solid->faces) {
        const RebuiltFace *like = solid->faces.items;
        while (like < face && (like->carrier.kind != face->carrier.kind ||
                               fabs(like->area - face->area) > SAME_AREA * face->area))
            like++;
        count += like == face;
    }
    return count;
}
