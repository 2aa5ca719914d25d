#include "core/geom/convex.h"

#include "core/geom/tiling.h"

#define STRAIGHT_ON 1e-6
#define FLATTENED 1e-14

enum {
    MOST_ROUNDS = 200
};

static bool is_convex(const Form *form)
{
    const Contour *outline = form->profile.items;
    if (form->profile.count > 1 || form->sweep > 0 ||
        (form->kind == FORM_TURNED && outline->bounds.low.x > SAME_POINT))
        return false;
    const Segment *before = &LAST(&outline->segments);
    EACH (const Segment, segment, &outline->segments) {
        if (segment->sweep < 0 || segment_turn(before, segment) < -STRAIGHT_ON)
            return false;
        before = segment;
    }
    return true;
}

void convexes_of_profile(Arena *arena, const Profile *profile, const Frame *frame, double height,
                         Convexes *convexes)
{
    Polygon tiles = tiling_of(arena, profile, &(Segments){0}, CONVEX_CHORDS);
    for (size_t i = 0; i < tiles.count; i += 3) {
        const Vec2 *tile = &tiles.items[i];
        PUSH(arena, convexes,
             (Convex){*frame,
                      NULL,
                      {lift(tile[0], 0), lift(tile[1], 0), lift(tile[2], 0)},
                      vec3(0, 0, height)});
    }
}

/* With finer facets than a picture needs, where its walls have room for them. */
static Form refined(Arena *arena, const Form *form)
{
    Form fine = *form;
    if (form->kind == FORM_TURNED)
        return fine;
    Polygon corners = contour_flatten(arena, form->profile.items, CONVEX_CHORDS);
    Contour outline = contour_polygon(arena, corners.items, corners.count), far_end;
    fine.kind = FORM_DRAFTED;
    if (contour_inset(arena, &outline, form_inset(form), &far_end)) {
        fine.profile = (Profile){0};
        profile_add(arena, &fine.profile, &outline);
    }
    return fine;
}

void convexes_of_skin(Arena *arena, const Form *form, const Frame *into, Convexes *convexes)
{
    Frame frame = frame_compose(into, &form->frame);
    if (form->profile.count > 1) {
        convexes_of_profile(arena, &form->profile, &frame, form->height, convexes);
        return;
    }
    Form fine = refined(arena, form);
    const Mesh *mesh = form_piece(arena, &fine).mesh;
    EACH (const MeshTriangle, facet, &mesh->triangles)
        PUSH(arena, convexes,
             (Convex){frame,
                      NULL,
                      {mesh_corner(mesh, facet, 0), mesh_corner(mesh, facet, 1),
                       mesh_corner(mesh, facet, 2)}});
}

void convexes_of_form(Arena *arena, const Form *form, const Frame *into, Convexes *convexes)
{
    Frame frame = frame_compose(into, &form->frame);
    if (is_convex(form))
        PUSH(arena, convexes, (Convex){frame, form});
    else if (form->kind == FORM_PRISM)
        convexes_of_profile(arena, &form->profile, &frame, form->height, convexes);
    else
        convexes_of_skin(arena, form, into, convexes);
}

/* The farthest point so far in a direction. */
typedef struct {
    Vec3 direction, at;
    double reach;
} Extreme;

static void try_point(Extreme *extreme, Vec3 point)
{
    if (dot3(point, extreme->direction) > extreme->reach)
        *extreme = (Extreme){extreme->direction, point, dot3(point, extreme->direction)};
}

/* Tries the line of the wall that starts at a point, and moves by `inward` as it draws in by 1. */
static void try_wall(Extreme *extreme, const Form *form, Vec2 start, Vec2 inward)
{
    double radius = form->rounding, draft = form->draft,
           straight = form->height - radius * (1 - sin(draft));
    double angle =
        radius > 0 ? atan2(extreme->direction.z, -dot2(inward, flat(extreme->direction))) : 0;
    angle = CLAMP(angle, draft, M_PI_2);
    double inset = straight * tan(draft) + radius * (cos(draft) - cos(angle));
    try_point(extreme, lift(start, 0));
    try_point(extreme,
              lift(step2(start, inward, inset), straight + radius * (sin(angle) - sin(draft))));
}

/* Whether the arc has a point whose outward normal is this unit vector. */
static bool faces(const Segment *arc, Vec2 normal)
{
    return arc->sweep > 0 && length2(normal) > 0 &&
           cross2(sub2(arc->from, arc->center), normal) >= 0 &&
           cross2(normal, sub2(arc->to, arc->center)) >= 0;
}

static Vec2 contour_extreme(const Contour *contour, Vec2 direction)
{
    Extreme extreme = {lift(direction, 0), .reach = -HUGE_VAL};
    Vec2 normal = unit2(direction);
    EACH (const Segment, segment, &contour->segments)
        try_point(&extreme,
                  lift(faces(segment, normal) ? step2(segment->center, normal, segment->radius)
                                              : segment->from,
                       0));
    return flat(extreme.at);
}

static Vec3 drafted_extreme(const Form *form, Vec3 direction)
{
    Extreme extreme = {direction, .reach = -HUGE_VAL};
    Vec2 normal = unit2(flat(direction));
    const Segments *walls = &form->profile.items->segments;
    const Segment *before = &LAST(walls);
    EACH (const Segment, wall, walls) {
        Vec2 in = left2(segment_tangent(before, 1)), out = left2(segment_tangent(wall, 0));
        try_wall(&extreme, form, wall->from, scale2(add2(in, out), 1 / (1 + dot2(in, out))));
        if (faces(wall, normal))
            try_wall(&extreme, form, step2(wall->center, normal, wall->radius), scale2(normal, -1));
        before = wall;
    }
    return extreme.at;
}

static Vec3 local_extreme(const Convex *convex, Vec3 direction)
{
    const Form *form = convex->form;
    if (!form) {
        Extreme extreme = {direction, .reach = -HUGE_VAL};
        for (size_t i = 0; i < COUNT_OF(convex->corners); i++)
            try_point(&extreme, convex->corners[i]);
        return step3(extreme.at, convex->sweep, dot3(convex->sweep, direction) > 0);
    }
    if (form->kind == FORM_DRAFTED)
        return drafted_extreme(form, direction);
    if (form->kind == FORM_PRISM)
        return lift(contour_extreme(form->profile.items, flat(direction)),
                    direction.z > 0 ? form->height : 0);
    Vec2 section =
        contour_extreme(form->profile.items, vec2(length2(flat(direction)), direction.z));
    return lift(scale2(unit2(flat(direction)), section.x), section.y);
}

Vec3 convex_extreme(const Convex *convex, Vec3 direction)
{
    return frame_point(&convex->frame,
                       local_extreme(convex, frame_local_direction(&convex->frame, direction)));
}

Box3 convex_bounds(const Convex *convex)
{
    static const Vec3 ways[] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
    Box3 box = box3_empty();
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        box = box3_with(box, convex_extreme(convex, ways[i]));
    return box;
}

/* The method is Gilbert, Johnson and Keerthi's. The differences between the points of two convex
 * solids make a third, and a simplex within that is moved toward the origin. */
typedef struct {
    Vec3 difference, own; /* the latter is the first solid's point */
} Vertex;

typedef struct {
    Vertex corners[4], nearest;
    size_t count;
} Simplex;

/* Finds the foot of the origin on the simplex's line, plane or space. False if that is outside. */
static bool drop_foot(Simplex *simplex)
{
    const Vertex *corners = simplex->corners;
    Vec3 edges[3], square[3], foot = corners[0].difference;
    size_t count = simplex->count - 1;
    for (size_t i = 0; i < count; i++) {
        square[i] = edges[i] = sub3(corners[i + 1].difference, foot);
        for (size_t k = 0; k < i; k++)
            square[i] = step3(square[i], square[k],
                              -dot3(square[i], square[k]) / dot3(square[k], square[k]));
        if (dot3(square[i], square[i]) <= FLATTENED * dot3(edges[i], edges[i]))
            return false;
    }
    Vec3 own = corners[0].own;
    double rest = 1;
    for (size_t i = count; i-- > 0;) {
        double share = -dot3(foot, square[i]) / dot3(square[i], square[i]);
        if (share < 0)
            return false;
        rest -= share;
        foot = step3(foot, edges[i], share);
        own = step3(own, sub3(corners[i + 1].own, corners[0].own), share);
    }
    simplex->nearest = (Vertex){foot, own};
    return rest >= 0;
}

/* The nearest face, edge or corner that has the new vertex; or the simplex, if none is nearer. */
static Simplex advance(const Simplex *simplex, Vertex added)
{
    Simplex best = *simplex;
    for (unsigned kept = 0; kept < 1U << simplex->count; kept++) {
        Simplex tried = {{added}, .count = 1};
        for (size_t i = 0; i < simplex->count; i++)
            if (kept & 1U << i)
                tried.corners[tried.count++] = simplex->corners[i];
        if (drop_foot(&tried) &&
            length3(tried.nearest.difference) < length3(best.nearest.difference))
            best = tried;
    }
    return best;
}

static Vertex vertex_toward(const Convex *a, const Convex *b, Vec3 direction)
{
    Vec3 own = convex_extreme(a, direction);
    return (Vertex){sub3(own, convex_extreme(b, scale3(direction, -1))), own};
}

Nearness convex_nearness(const Convex *a, const Convex *b)
{
    Vertex first = vertex_toward(a, b, vec3(1, 0, 0));
    Simplex simplex = {{first}, first, 1};
    double distance = length3(first.difference), before = HUGE_VAL;
    for (int round = 0; round < MOST_ROUNDS && distance < before; round++) {
        if (simplex.count == COUNT_OF(simplex.corners) || distance < SAME_POINT)
            break;
        Vec3 toward = scale3(simplex.nearest.difference, -1 / distance);
        Vertex next = vertex_toward(a, b, toward);
        if (distance + dot3(next.difference, toward) < SAME_POINT)
            break;
        simplex = advance(&simplex, next);
        before = distance;
        distance = length3(simplex.nearest.difference);
    }
    return (Nearness){distance < CONVEX_PRECISION ? 0 : distance, simplex.nearest.own};
}
