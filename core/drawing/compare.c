#include "core/drawing/compare.h"
#include "core/geom/boxtree.h"

/* Shares of a volume, an area and the part's size that make no difference. */
#define SAME_VOLUME 1e-5
#define SAME_AREA 1e-4
#define SAME_PLACE 2e-4
/* The cosine between the normals of faces that meet with no corner. */
#define FLUSH 0.999

/* A solid, made ready for asking where it has edges. */
typedef struct {
    Arena *arena;
    const Rebuilt *solid;
    const BoxTree *tree;
    double slack;
    Indexes near;
} Gauge;

static Gauge gauge_of(Arena *arena, const Rebuilt *solid)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, solid->edges.count);
    for (size_t i = 0; i < solid->edges.count; i++) {
        boxes[i] = box3_empty();
        EACH (const Vec3, point, &solid->edges.items[i].points)
            boxes[i] = box3_with(boxes[i], *point);
    }
    return (Gauge){arena, solid, boxtree_build(arena, boxes, solid->edges.count),
                   4 * solid->tolerance + SAME_PLACE * length3(solid->size)};
}

static bool has_edge_at(Gauge *gauge, Vec3 point)
{
    boxtree_near(gauge->arena, gauge->tree, box3_grown((Box3){point, point}, gauge->slack),
                 &gauge->near);
    EACH (const size_t, index, &gauge->near) {
        const Points *points = &gauge->solid->edges.items[*index].points;
        for (const Vec3 *at = points->items; at < &LAST(points); at++) {
            Vec3 chord = sub3(at[1], *at), way = sub3(point, *at);
            double share = dot3(way, chord) / greater(dot3(chord, chord), SAME_POINT * SAME_POINT);
            if (length3(step3(way, chord, -CLAMP(share, 0, 1))) <= gauge->slack)
                return true;
        }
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

static bool has_edges_of(Gauge *a, const Rebuilt *b, Frame turn)
{
    turn.origin = sub3(scale3(a->solid->size, 0.5), frame_direction(&turn, scale3(b->size, 0.5)));
    EACH (const RebuiltEdge, edge, &b->edges) {
        Vec3 middle = edge->points.items[edge->points.count / 2];
        if (is_telling(b, edge, middle) &&
            !(has_edge_at(a, frame_point(&turn, middle)) &&
              has_edge_at(a, frame_point(&turn, *edge->points.items))))
            return false;
    }
    return true;
}

bool solids_are_same(const Rebuilt *a, const Rebuilt *b)
{
    if (fabs(a->volume - b->volume) > SAME_VOLUME * a->volume)
        return false;
    Arena *arena = arena_new();
    Gauge first = gauge_of(arena, a), second = gauge_of(arena, b);
    bool same = false;
    for (Aspect aspect = 0; aspect < ASPECT_COUNT && !same; aspect++) {
        Frame turn = aspect_frame(aspect);
        for (int quarter = 0; quarter < 4 && !same; quarter++) {
            same = has_edges_of(&first, b, turn) && has_edges_of(&second, a, frame_inverse(&turn));
            turn = (Frame){turn.y, scale3(turn.x, -1), turn.z};
        }
    }
    arena_free(arena);
    return same;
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
