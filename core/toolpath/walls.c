#include "core/toolpath/walls.h"

#include "core/geom/nearby.h"

/* In mm. A way may begin and end on a track, and those are only joined to within this. */
#define GRAZE 0.001

static Walls *walls_of(Arena *arena, const Profiles *profiles, bool endless)
{
    Walls *walls = NEW(arena, Walls);
    LIST(Box3) boxes = {0};
    *walls = (Walls){arena, .endless = endless};
    EACH (const Profile, profile, profiles)
        EACH (const Contour, contour, profile)
            PUSH(arena, &walls->loops, endless ? contour_reversed(arena, contour) : *contour);
    EACH (const Contour, loop, &walls->loops) {
        EACH (const Segment, segment, &loop->segments) {
            PUSH(arena, &walls->segments, *segment);
            PUSH(arena, &boxes, nearby_box(segment));
        }
    }
    walls->tree = boxtree_build(arena, boxes.items, boxes.count);
    return walls;
}

Walls *walls_round(Arena *arena, const Profiles *parts)
{
    return walls_of(arena, parts, false);
}

Walls *walls_within(Arena *arena, const Profiles *hollows)
{
    return walls_of(arena, hollows, true);
}

bool walls_hold(Walls *walls, Vec2 point)
{
    bool inside = walls->endless;
    boxtree_near(walls->arena, walls->tree, (Box3){lift(point, 0), vec3(HUGE_VAL, point.y, 0)},
                 &walls->near);
    EACH (const size_t, index, &walls->near) {
        double distances[2];
        for (int i = segment_cross(&walls->segments.items[*index], point, vec2(1, 0), distances);
             i-- > 0;)
            inside ^= distances[i] > 0;
    }
    return inside;
}

typedef struct {
    Walls *walls;
    Vec2 point;
    double reach;
} Question;

static bool is_near(void *context, size_t index)
{
    const Question *question = context;
    const Segment *wall = &question->walls->segments.items[index];
    if ((wall->sweep != 0 &&
         fabs(distance2(question->point, wall->center) - wall->radius) >= question->reach) ||
        approach_point(wall, question->point).distance >= question->reach)
        return false;
    question->walls->lucky = index;
    return true;
}

bool walls_near(Walls *walls, Vec2 point, double reach)
{
    Question question = {walls, point, reach};
    return reach > 0 && walls->segments.count &&
           (is_near(&question, walls->lucky) ||
            boxtree_any_within(walls->tree, lift(point, 0), reach, is_near, &question));
}

/* Whether points a little to the left or right of one's walls are all, or none, in the other. */
static bool flanks_agree(const Walls *one, double left, Walls *other, bool held)
{
    enum {
        LOOKS = 5
    };
    EACH (const Segment, wall, &one->segments) {
        for (int i = 0; i < LOOKS && segment_length(wall) > 50 * GRAZE; i++) {
            double share = 0.02 + 0.96 * i / (LOOKS - 1);
            Vec2 at = step2(segment_point(wall, share), left2(segment_tangent(wall, share)), left);
            if (walls_hold(other, at) != held && !walls_near(other, at, GRAZE / 2))
                return false;
        }
    }
    return true;
}

bool walls_cover(Walls *outer, Walls *inner)
{
    return flanks_agree(inner, GRAZE, outer, true) && flanks_agree(outer, -GRAZE, inner, false);
}

bool barriers_free(const Barriers *barriers, Vec2 point, double extra)
{
    EACH (const Barrier, barrier, barriers)
        if (walls_near(barrier->walls, point, barrier->reach + extra))
            return false;
    EACH (const Barrier, barrier, barriers)
        if (walls_hold(barrier->walls, point))
            return false;
    return true;
}

bool barriers_let_pass(const Barriers *barriers, const Segment *way)
{
    EACH (const Barrier, barrier, barriers) {
        Walls *walls = barrier->walls;
        boxtree_near(walls->arena, walls->tree, box3_grown(nearby_box(way), barrier->reach),
                     &walls->near);
        EACH (const size_t, index, &walls->near)
            if (approach_segments(way, &walls->segments.items[*index]).distance <
                greater(barrier->reach - GRAZE, SAME_POINT))
                return false;
        if (walls_hold(walls, segment_point(way, 0.5)))
            return false;
    }
    return true;
}
