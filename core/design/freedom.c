#include "core/design/freedom.h"

/* Of a unit twist: less is rounding error. */
#define NOISE 1e-6

enum {
    PARTS = 6
};

Twist twist_of(const Mover *mover, const PerUnknown *step, Vec3 at)
{
    const double *by = step->of;
    Vec3 turn = frame_direction(&mover->frame, vec3(by[TURN], by[TURN + 1], by[SPIN]));
    return (Twist){turn, step3(vec3(by[SLIDE], by[SLIDE + 1], by[SLIDE + 2]),
                               cross3(turn, sub3(at, mover->frame.origin)), 1 / LEVER)};
}

static double twist_dot(Twist a, Twist b)
{
    return dot3(a.turn, b.turn) + dot3(a.slide, b.slide);
}

static Twist twist_step(Twist from, Twist along, double far)
{
    return (Twist){step3(from.turn, along.turn, far), step3(from.slide, along.slide, far)};
}

static double twist_part(Twist twist, int part)
{
    return component(part < 3 ? twist.turn : twist.slide, part % 3);
}

void freedom_add(Freedom *freedom, Twist twist)
{
    double whole = sqrt(twist_dot(twist, twist));
    for (int i = 0; i < freedom->count; i++)
        twist = twist_step(twist, freedom->twists[i], -twist_dot(twist, freedom->twists[i]));
    double left = sqrt(twist_dot(twist, twist));
    if (freedom->count < PARTS && left > NOISE * greater(1, whole))
        freedom->twists[freedom->count++] = twist_step((Twist){0}, twist, 1 / left);
}

/* Gauss-Jordan on the turns, and then on the slides that are left. */
static Freedom reduced(Freedom freedom)
{
    Twist *twists = freedom.twists;
    for (int part = 0, done = 0; part < PARTS && done < freedom.count; part++) {
        int best = done;
        for (int i = done; i < freedom.count; i++)
            best =
                fabs(twist_part(twists[i], part)) > fabs(twist_part(twists[best], part)) ? i : best;
        double lead = twist_part(twists[best], part);
        if (fabs(lead) <= NOISE)
            continue;
        Twist pivot = twist_step((Twist){0}, twists[best], 1 / lead);
        twists[best] = twists[done];
        for (int i = 0; i < freedom.count; i++)
            twists[i] = twist_step(twists[i], pivot, -twist_part(twists[i], part));
        twists[done++] = pivot;
    }
    return freedom;
}

/* Whether no mixture of the turns slides along its own axis. */
static bool has_no_pitch(const Ways *ways)
{
    for (const Twist *a = ways->turns; a < ways->turns + ways->turn_count; a++)
        for (const Twist *b = ways->turns; b <= a; b++)
            if (fabs(dot3(a->turn, b->slide) + dot3(b->turn, a->slide)) > 10 * NOISE)
                return false;
    return true;
}

static bool slides_cross_axis(const Ways *ways)
{
    return length3(cross3(unit3(cross3(ways->slides[0], ways->slides[1])), ways->turns->turn)) <
           NOISE;
}

/* How many turns and slides each type has. */
static const struct {
    int turns, slides;
} counts[] = {[MOTION_REVOLUTE] = {1, 0},    [MOTION_FIXED] = {0, 0},  [MOTION_SLIDER] = {0, 1},
              [MOTION_CYLINDRICAL] = {1, 1}, [MOTION_PLANAR] = {1, 2}, [MOTION_SPHERICAL] = {3, 0},
              [MOTION_FREE] = {3, 3}};

static MotionType type_of(const Ways *ways)
{
    MotionType type = MOTION_REVOLUTE;
    while (type <= MOTION_FREE &&
           (counts[type].turns != ways->turn_count || counts[type].slides != ways->slide_count))
        type++;
    if (type == MOTION_REVOLUTE)
        return has_no_pitch(ways) ? type : MOTION_SCREW;
    bool is_true = type == MOTION_CYLINDRICAL
                       ? length3(cross3(ways->turns->turn, ways->slides[0])) < NOISE
                   : type == MOTION_PLANAR    ? slides_cross_axis(ways) && has_no_pitch(ways)
                   : type == MOTION_SPHERICAL ? has_no_pitch(ways)
                                              : type <= MOTION_FREE;
    return is_true ? type : MOTION_OTHER;
}

Ways freedom_ways(const Freedom *freedom, bool wanders)
{
    Freedom plain = reduced(*freedom);
    Ways ways = {.wanders = wanders};
    for (const Twist *twist = plain.twists; twist < plain.twists + plain.count; twist++) {
        if (length3(twist->turn) > 0.5 && ways.turn_count < 3)
            ways.turns[ways.turn_count++] =
                twist_step((Twist){0}, *twist, 1 / length3(twist->turn));
        else if (ways.slide_count < 3)
            ways.slides[ways.slide_count++] = unit3(twist->slide);
    }
    ways.type = wanders ? MOTION_OTHER : type_of(&ways);
    return ways;
}

Vec3 ways_direction(const Ways *ways, int way)
{
    return way < ways->turn_count ? ways->turns[way].turn : ways->slides[way - ways->turn_count];
}

static const char *direction_words(Arena *arena, Vec3 way)
{
    static const char *const axes[] = {"X", "Y", "Z"};
    for (int axis = 0; axis < 3; axis++)
        if (fabs(component(way, axis)) > 1 - NOISE)
            return axes[axis];
    return string_printf(arena, "(%s, %s, %s)", figure(way.x, 3).text, figure(way.y, 3).text,
                         figure(way.z, 3).text);
}

static void add_ways(Text *text, const char *verb, const char *link, const Vec3 *ways, int count)
{
    if (count)
        text_printf(text, "%s%s %s", text->length ? ", and " : "", verb,
                    count == 3 ? "any way" : link);
    for (int i = 0; count < 3 && i < count; i++)
        text_printf(text, "%s %s", i ? " and" : "", direction_words(text->arena, ways[i]));
}

const char *way_words(Arena *arena, const Ways *ways, int way)
{
    return string_printf(arena, way < ways->turn_count ? "turn about %s" : "slide along %s",
                         direction_words(arena, ways_direction(ways, way)));
}

const char *ways_words(Arena *arena, const Ways *ways)
{
    Text text = {.arena = arena};
    const Vec3 axes[] = {ways->turns[0].turn, ways->turns[1].turn, ways->turns[2].turn};
    add_ways(&text, "slide", "along", ways->slides, ways->slide_count);
    add_ways(&text, ways->type == MOTION_SCREW ? "screw" : "turn", "about", axes, ways->turn_count);
    if (ways->wanders && ways->turn_count + ways->slide_count == 1)
        text_add(&text, ways->turn_count ? ", but on no fixed axis" : ", but on a curve");
    return text_string(&text);
}

const char *ways_against(Arena *arena, const Ways *ways, MotionType wanted)
{
    int turns = counts[wanted].turns, slides = counts[wanted].slides;
    Ways extra = *ways;
    if (ways->type == MOTION_FIXED)
        return "cannot move at all";
    if (ways->type == MOTION_FREE)
        return "is held by nothing";
    if (turns && ways->turn_count == turns && !slides && ways->slide_count)
        extra.turn_count = 0;
    else if (slides && ways->slide_count == slides && !turns)
        extra.slide_count = 0;
    else
        return string_printf(
            arena, "can %s%s",
            !ways->wanders && ways->turn_count <= turns && ways->slide_count <= slides ? "only "
                                                                                       : "",
            ways_words(arena, ways));
    return string_printf(arena, "can also %s", ways_words(arena, &extra));
}
