#include "core/geom/slicing.h"

/* As a sine: a plane that leans less is square to a prism, or runs along it. */
#define NO_LEAN 1e-6
/* A slanting cut draws chords out, so they begin finer; but by no more than this. */
#define FINEST_SHARE 0.02

/* The prism is in the knife's coordinates from here on. */
static Profiles cut_square(Arena *arena, const Piece *prism)
{
    const Frame *frame = &prism->frame;
    Profiles cut = {0};
    Profile profile = {0};
    EACH (const Contour, contour, prism->profile) {
        Contour moved =
            contour_moved(arena, contour, flat(frame->x), flat(frame->y), flat(frame->origin));
        profile_add(arena, &profile, &moved);
    }
    PUSH(arena, &cut, profile);
    return cut;
}

static Profile four_sided(Arena *arena, Vec2 from, Vec2 to, Vec2 aside)
{
    Profile profile = {0};
    Contour contour =
        contour_polygon(arena, (Vec2[]){from, to, add2(to, aside), add2(from, aside)}, 4);
    profile_add(arena, &profile, &contour);
    return profile;
}

static Profiles cut_lengthwise(Arena *arena, const Piece *prism)
{
    const Frame *frame = &prism->frame;
    Vec2 across = unit2(vec2(frame->x.z, frame->y.z)), origin = scale2(across, -frame->origin.z),
         along = left2(across);
    Crossings crossings = {0};
    Profiles cut = {0};
    profile_cross(arena, prism->profile, origin, along, &crossings);
    for (size_t i = 0; i + 1 < crossings.count; i += 2) {
        Vec3 from = frame_point(frame, lift(step2(origin, along, crossings.items[i].distance), 0)),
             to =
                 frame_point(frame, lift(step2(origin, along, crossings.items[i + 1].distance), 0));
        if (distance3(from, to) > SAME_POINT)
            PUSH(arena, &cut,
                 four_sided(arena, flat(from), flat(to), scale2(flat(frame->z), prism->height)));
    }
    return cut;
}

/* The profile is carried along the prism onto the plane, and what lies beyond its ends is cut off.
 */
static Profiles cut_slanting(Arena *arena, const Piece *prism)
{
    const Frame *frame = &prism->frame;
    Ply plies[3] = {0};
    EACH (const Contour, contour, prism->profile) {
        Polygon points = contour_flatten(arena, contour,
                                         REMNANT_CHORD * greater(fabs(frame->z.z), FINEST_SHARE));
        EACH (Vec2, point, &points) {
            Vec3 foot = frame_point(frame, lift(*point, 0));
            *point = flat(step3(foot, frame->z, -foot.z / frame->z.z));
        }
        Contour shadow = contour_polygon(arena, points.items, points.count);
        profile_add(arena, &plies[0].profile, &shadow);
    }
    Box2 bounds = plies[0].profile.items ? plies[0].profile.items->bounds : (Box2){0};
    Vec2 rising = unit2(flat(frame->z)), middle = box2_center(bounds);
    double height = dot3(sub3(lift(middle, 0), frame->origin), frame->z),
           slope = length2(flat(frame->z)), size = length2(box2_size(bounds));
    for (int end = 0; end < 2; end++) {
        Vec2 at = step2(middle, rising, (end * prism->height - height) / slope);
        double far = size + distance2(at, middle);
        plies[1 + end] =
            (Ply){four_sided(arena, step2(at, left2(rising), size), step2(at, left2(rising), -size),
                             scale2(rising, end ? far : -far)),
                  true};
    }
    return remnants_of_plies(arena, &(Plies){plies, COUNT_OF(plies)});
}

Profiles piece_slice(Arena *arena, const Piece *piece, const Frame *knife)
{
    double level = dot3(knife->origin, knife->z);
    if (piece_reach(piece, knife->z) <= level || piece_reach(piece, scale3(knife->z, -1)) <= -level)
        return (Profiles){0};
    if (piece->mesh)
        return mesh_slice(arena, piece, knife);
    const Frame *own = &piece->frame;
    Piece prism = {piece->profile,
                   piece->height,
                   {frame_local_direction(knife, own->x), frame_local_direction(knife, own->y),
                    frame_local_direction(knife, own->z), frame_local_point(knife, own->origin)}};
    if (length2(flat(prism.frame.z)) < NO_LEAN)
        return cut_square(arena, &prism);
    return fabs(prism.frame.z.z) < NO_LEAN ? cut_lengthwise(arena, &prism)
                                           : cut_slanting(arena, &prism);
}
