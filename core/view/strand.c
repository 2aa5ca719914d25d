#include "core/view/strand.h"

/* The cosine of 35 degrees: links that turn by more are not one line. */
#define SMOOTH_TURN 0.82
/* How far, in mm, a knot may lie beside a straight line. */
#define IN_LINE 2e-3
/* In grains: a shorter straight stretch is drawn as part of the curve that it lies in. */
#define LEAST_STRAIGHT 2.0
/* In grains: a shorter curve between two straight stretches is drawn as a corner. */
#define LEAST_CURVE 2.5
/* In grains: a line that is no longer than this is left out. */
#define LEAST_LINE 0.5

typedef LIST(Knot) Knots;

typedef struct {
    Edges *edges;
    const Net *net;
    const Outlook *outlook;
    Indexes *meeting; /* for each knot, its links */
    bool *used;       /* for each link */
} Joiner;

/* Takes the link that runs on most smoothly, and moves the pair of knots along it. */
static bool follow(Joiner *joiner, size_t *behind, size_t *ahead)
{
    const Knot *knots = joiner->net->knots;
    Vec3 heading = unit3(sub3(knots[*ahead].at, knots[*behind].at));
    double best = SMOOTH_TURN;
    size_t link = SIZE_MAX, next = 0;
    EACH (const size_t, index, &joiner->meeting[*ahead]) {
        const size_t *ends = joiner->net->links.items[*index].ends;
        size_t other = ends[ends[0] == *ahead];
        double agreement = dot3(heading, unit3(sub3(knots[other].at, knots[*ahead].at)));
        if (!joiner->used[*index] && agreement > best)
            best = agreement, link = *index, next = other;
    }
    if (link == SIZE_MAX)
        return false;
    joiner->used[link] = true;
    *behind = *ahead;
    *ahead = next;
    return true;
}

static void extend(Joiner *joiner, Knots *line, size_t behind, size_t ahead)
{
    do
        PUSH(joiner->edges->arena, line, joiner->net->knots[ahead]);
    while (follow(joiner, &behind, &ahead));
}

static Knots line_through(Joiner *joiner, size_t link)
{
    const size_t *ends = joiner->net->links.items[link].ends;
    Knots back = {0}, line = {0};
    joiner->used[link] = true;
    extend(joiner, &back, ends[1], ends[0]);
    for (size_t i = back.count; i-- > 0;)
        PUSH(joiner->edges->arena, &line, back.items[i]);
    extend(joiner, &line, ends[0], ends[1]);
    return line;
}

static Vec2 seen(const Joiner *joiner, const Knot *knot)
{
    return outlook_project(joiner->outlook, knot->drawn);
}

static double grains_between(const Joiner *joiner, const Knot *a, const Knot *b)
{
    Vec2 apart = sub2(seen(joiner, a), seen(joiner, b)), grain = joiner->outlook->grain;
    return length2(vec2(apart.x / grain.x, apart.y / grain.y));
}

/* The last knot up to which the line runs straight on, as it is seen. */
static const Knot *straight_until(const Joiner *joiner, const Knot *first, const Knot *end)
{
    const Knot *last = first + 1;
    for (; last < end; last++) {
        Vec2 along = unit2(sub2(seen(joiner, last), seen(joiner, first)));
        Vec2 step = sub2(seen(joiner, last + 1), seen(joiner, last));
        if (fabs(cross2(along, step)) > IN_LINE || dot2(along, step) < -IN_LINE)
            break;
    }
    return last;
}

static double turn_at(const Knot *knot)
{
    return distance3(unit3(sub3(knot->at, knot[-1].at)), unit3(sub3(knot[1].at, knot->at)));
}

/* A single link is a chord if the arc that its neighbours suggest would stay close to it. */
static bool is_straight(const Joiner *joiner, const Knots *line, const Knot *first,
                        const Knot *last)
{
    bool starts = first == line->items, ends = last == &LAST(line);
    if (starts && ends)
        return true;
    if (grains_between(joiner, first, last) < LEAST_STRAIGHT)
        return false;
    double turn = greater(starts ? 0 : turn_at(first), ends ? 0 : turn_at(last));
    return last > first + 1 || distance3(first->at, last->at) * turn / 8 > MESH_SLACK;
}

/* Returns its own copy of the knots. */
static Knot *add_strand(Joiner *joiner, const Knot *first, const Knot *last, bool curved)
{
    Arena *arena = joiner->edges->arena;
    size_t count = (size_t)(last - first) + 1;
    Knot *knots = arena_clone(arena, first, count * sizeof *first);
    Box3 bounds = {first->drawn, first->drawn};
    knots->share = 0;
    for (size_t i = 1; i < count; i++) {
        knots[i].share = knots[i - 1].share + distance3(knots[i - 1].at, knots[i].at);
        bounds = box3_with(bounds, knots[i].drawn);
    }
    for (size_t i = 1; i < count; i++)
        knots[i].share /= greater(knots[count - 1].share, SAME_POINT);
    const Body *body = joiner->net->body;
    PUSH(arena, joiner->edges,
         (Edge){.origin = box3_center(bounds),
                .body = body,
                .certain = body->piece_count == 1,
                .strand = {knots, count, curved}});
    return knots;
}

/* Where the straight stretch that ends in `before` would meet the one that starts at `after`. */
static bool find_corner(const Joiner *joiner, const Knot *before, const Knot *after, Vec3 *corner)
{
    Vec3 heading = unit3(sub3(before->drawn, before[-1].drawn));
    Vec2 in =
        sub2(outlook_project(joiner->outlook, add3(before->drawn, heading)), seen(joiner, before));
    Vec2 out = unit2(sub2(seen(joiner, after + 1), seen(joiner, after)));
    if (grains_between(joiner, before, after) > LEAST_CURVE || fabs(cross2(in, out)) < 0.1)
        return false;
    double far = cross2(sub2(seen(joiner, after), seen(joiner, before)), out) / cross2(in, out);
    *corner = step3(before->drawn, heading, far);
    return far >= 0 && far < 2 * distance3(before->drawn, after->drawn);
}

/* Such as a line that is seen end on, or one across a wall that is drawn as having no thickness. */
static bool is_dot(const Joiner *joiner, const Knots *line)
{
    EACH (const Knot, knot, line)
        if (grains_between(joiner, line->items, knot) > LEAST_LINE)
            return false;
    return true;
}

static void add_line(Joiner *joiner, const Knots *line)
{
    const Knot *end = &LAST(line), *done = line->items;
    Knot *tip = NULL; /* of the last straight strand */
    for (const Knot *first = line->items, *last; first < end; first = last) {
        last = straight_until(joiner, first, end);
        if (!is_straight(joiner, line, first, last))
            continue;
        Knot *knots = add_strand(joiner, first, last, false);
        Vec3 corner;
        if (done < first && tip && find_corner(joiner, done, first, &corner))
            tip->drawn = knots->drawn = corner;
        else if (done < first)
            add_strand(joiner, done, first, true);
        tip = knots + (last - first);
        done = last;
    }
    if (done < end)
        add_strand(joiner, done, end, true);
}

void edges_of_net(Edges *edges, const Net *net, const Outlook *outlook)
{
    Joiner joiner = {edges, net, outlook, NEW_ARRAY(edges->arena, Indexes, net->knot_count),
                     NEW_ARRAY(edges->arena, bool, net->links.count)};
    for (size_t i = 0; i < 2 * net->links.count; i++)
        PUSH(edges->arena, &joiner.meeting[net->links.items[i / 2].ends[i % 2]], i / 2);
    for (size_t i = 0; i < net->links.count; i++) {
        if (!joiner.used[i]) {
            Knots line = line_through(&joiner, i);
            if (!is_dot(&joiner, &line))
                add_line(&joiner, &line);
        }
    }
}
