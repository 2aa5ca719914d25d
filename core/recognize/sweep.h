/* A cut as an outline that is swept along one direction, down to a floor or right through. Not for
 * use outside core/recognize. Lists live in the search's arena. */
#ifndef FITUP_RECOGNIZE_SWEEP_H
#define FITUP_RECOGNIZE_SWEEP_H

#include "core/recognize/stages.h"

/* Each surface counts once. */
typedef struct {
    Frame axes; /* z is toward the tool */
    const FaceNode *floor;
    FaceNodes flats, rounds, bulges; /* its walls: flat, hollow, and any other */
    bool eased;                      /* it has draft, or blends at its floor */
    unsigned sides;                  /* that it runs out to: +x, +y, -x, -y */
} Sweep;

enum {
    ALONG_X = 1 | 4,
    ALONG_Y = 2 | 8,
    ALL_SIDES = ALONG_X | ALONG_Y
};

/* Neither sets its sides. */
bool sweep_along(const Search *search, Arena *arena, const FaceNodes *group, Vec3 up, Sweep *sweep);
bool sweep_find(const Search *search, Arena *arena, const FaceNodes *group, Sweep *best);

/* Those of a box, in its axes, that its air runs out to. */
unsigned sweep_sides(const Search *search, const Sweep *sweep, Box3 box);
Box3 sweep_stock(const Search *search, const Sweep *sweep);

/* Whether its flat walls all stand at multiples of an angle to each other; and to its axes. */
bool sweep_turns_by(const Sweep *sweep, double angle);
bool sweep_is_square(const Sweep *sweep);

/* Its class follows from its walls and its sides. */
Finding sweep_name(const Search *search, const FaceNodes *faces, const Sweep *sweep);

static inline size_t sweep_walls(const Sweep *sweep)
{
    return sweep->flats.count + sweep->rounds.count + sweep->bulges.count;
}
static inline Vec2 sweep_normal(const Sweep *sweep, const FaceNode *flat_wall)
{
    return unit2(flat(frame_local_direction(&sweep->axes, flat_wall->surface.axis)));
}
static inline Vec2 side_way(int side)
{
    return vec2((side == 0) - (side == 2), (side == 1) - (side == 3));
}
static inline Vec3 sweep_toward(const Sweep *sweep, int side)
{
    return frame_direction(&sweep->axes, lift(side_way(side % 4), 0));
}
static inline int side_count(unsigned sides)
{
    return __builtin_popcount(sides);
}

#endif
