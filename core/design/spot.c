#include "core/design/spot.h"

enum {
    WALL = 1 << ELEMENT_WALL,
    DISK = 1 << ELEMENT_DISK,
    TUBE = 1 << ELEMENT_TUBE,
    SHAFT = 1 << ELEMENT_SHAFT,
    HOLE = 1 << ELEMENT_HOLE,
    DATUM = 1 << ELEMENT_DATUM,
    FEATURE = DATUM - 1
};

typedef struct {
    unsigned types, nature;
    Vec3 shifts[SIZES];
    double growth[SIZES];
    Vec2 way; /* of a line in a wall's sheet; edges run anticlockwise */
} Whereabouts;

#define AT(...) (&(const Whereabouts){__VA_ARGS__})
#define EDGE(x, y, which)                                                             \
    AT(WALL, IS_LINE | IS_EDGE | HAS_LENGTH, {{(y) / 2.0, 0, 0}, {0, -(x) / 2.0, 0}}, \
       {1 - (which), which}, {x, y})
#define MIDLINE(x, y, which) AT(WALL, IS_LINE | HAS_LENGTH, .growth = {1 - (which), which}, {x, y})
#define CORNER(x, y) AT(WALL, IS_POINT, {{(x) / 2.0, 0, 0}, {0, (y) / 2.0, 0}})
#define END(types, nature, sign) AT(types, nature, {{0, 0, (sign) / 2.0}}, {0, 0.5})

const Choice spots[] = {
    {"face", NULL, "The plane of its sheet.", AT(WALL | DISK | DATUM, IS_FACE)},
    {"axis", NULL, "Its center line; a flat wall's is square to it.",
     AT(FEATURE, IS_LINE, .growth = {1, 0})},
    {"center", NULL, "The point in its middle.", AT(FEATURE, IS_POINT | IS_CENTER)},
    {"edge-a", "edge A", "Along its length: the foot of an upright wall.", EDGE(1, 0, 0)},
    {"edge-b", "edge B", "Along its width: at the right, as seen from the front.", EDGE(0, 1, 1)},
    {"edge-c", "edge C", "Along its length: the top of an upright wall.", EDGE(-1, 0, 0)},
    {"edge-d", "edge D", "Along its width: at the left, as seen from the front.", EDGE(0, -1, 1)},
    {"corner-ab", "corner A-B", "Where edges A and B meet.", CORNER(1, -1)},
    {"corner-bc", "corner B-C", "Where edges B and C meet.", CORNER(1, 1)},
    {"corner-cd", "corner C-D", "Where edges C and D meet.", CORNER(-1, 1)},
    {"corner-da", "corner D-A", "Where edges D and A meet.", CORNER(-1, -1)},
    {"front", "front face", "Its real face, past the thickness in front.",
     AT(WALL | DISK, IS_FACE)},
    {"back", "back face", "Its real face, past the thickness behind.", AT(WALL | DISK, IS_FACE)},
    {"midline-ac", "midline A-C", "From the middle of edge A to that of C: up an upright wall.",
     MIDLINE(0, 1, 1)},
    {"midline-bd", "midline B-D", "From the middle of edge B to that of D.", MIDLINE(-1, 0, 0)},
    {"rim", NULL, "The circle round it.", END(DISK, IS_CIRCLE | HAS_RADIUS, 0)},
    {"surface", NULL, "The cylinder round its axis.", END(TUBE | SHAFT | HOLE, IS_CYLINDER, 0)},
    {"start", NULL, "The point where its axis begins.", END(TUBE | SHAFT, IS_POINT, -1)},
    {"end", NULL, "The point where its axis ends.", END(TUBE | SHAFT, IS_POINT, 1)},
    {"start-face", "start face", "The plane where it begins.", END(TUBE | SHAFT, IS_FACE, -1)},
    {"end-face", "end face", "The plane where it ends.", END(TUBE | SHAFT, IS_FACE, 1)},
    {"start-rim", "start rim", "The circle where it begins.",
     END(TUBE, IS_CIRCLE | HAS_RADIUS, -1)},
    {"end-rim", "end rim", "The circle where it ends.", END(TUBE, IS_CIRCLE | HAS_RADIUS, 1)},
    {0}};

_Static_assert(COUNT_OF(spots) == SPOTS + 1, "a choice for each spot");

unsigned spot_nature(const Element *element, Spot spot)
{
    const Whereabouts *where = spots[spot].detail;
    unsigned type = 1U << element->type;
    if (!(where->types & type))
        return 0;
    return where->nature | (spot == SPOT_AXIS && type & (TUBE | SHAFT) ? HAS_LENGTH : 0) |
           (spot == SPOT_SURFACE && type == TUBE ? HAS_RADIUS : 0);
}

Site spot_site(const Element *element, Spot spot, int mover, double radius)
{
    const Whereabouts *where = spots[spot].detail;
    unsigned nature = spot_nature(element, spot);
    Site site = {mover, FRAME_IDENTITY, {where->shifts[0], where->shifts[1]}};
    for (int i = 0; nature & (HAS_LENGTH | HAS_RADIUS) && i < SIZES; i++)
        site.growth[i] = where->growth[i];
    /* An edge's x points into its wall. */
    if (length2(where->way) > 0)
        site.frame = frame_from_axes(vec3(0, 0, 0), lift(left2(where->way), 0), vec3(0, 0, 1));
    if (nature == IS_CYLINDER)
        site.size = radius;
    if (spot == SPOT_FRONT || spot == SPOT_BACK)
        site.frame.origin.z = spot == SPOT_FRONT ? element->front.value : -element->back.value;
    return site;
}

const char *spot_words(Arena *arena, const Element *element, Spot spot)
{
    return spot == SPOT_FACE
               ? element->name
               : string_printf(arena, "%s of %s", choice_label(&spots[spot]), element->name);
}
