#include "core/view/stroke.h"

#include "core/view/cut.h"
#include "core/view/judge.h"
#include "core/view/ridge.h"

/* Radii, in grains of height: of a circle that is a speck even where it is partly hidden, and of
 * one that is so only if all of it shows. */
#define TINY_SPECK 0.8
#define LARGEST_SPECK 2.35

enum {
    LEAST_CURVE_HALVINGS = 2,
    MOST_HALVINGS = 48,
    BORDER_HALVINGS = 4,
    SPECK_STATIONS = 8
};

/* Goes along one edge, looking at it about once in each grain, and draws what it sees. */
typedef struct {
    Arena *arena;
    const Sight *sight;
    Judge judge;
    Strokes strokes;
    const Edge *edge;
    StrokeKind kind;
    bool hidden; /* it draws what cannot be seen instead */
    bool drawing;
    double reached, looked; /* the shares where the last step ended and was looked at */
    Vec2 aside;             /* a hair's breadth across the edge */
} Walk;

static Vec2 seen_at(const Walk *walk, double share)
{
    return outlook_project(&walk->sight->outlook, edge_drawn_point(walk->edge, share));
}

static Seen look(Walk *walk, double share)
{
    Vec3 point = edge_point(walk->edge, share);
    if (walk->edge->body)
        return (walk->hidden ? judge_hidden : judge_edge)(&walk->judge, walk->edge, point,
                                                          walk->aside);
    bool open = judge_trace(&walk->judge, walk->edge, point, walk->aside) != UNSEEN;
    return open == (walk->kind == STROKE_TRACE) ? SEEN : UNSEEN;
}

/* Where, after the last look and before this one, the edge comes into view or leaves it. */
static double find_border(Walk *walk, double after)
{
    double before = walk->looked;
    for (int i = 0; i < BORDER_HALVINGS; i++) {
        double middle = (before + after) / 2;
        if ((look(walk, middle) != UNSEEN) == walk->drawing)
            before = middle;
        else
            after = middle;
    }
    return (before + after) / 2;
}

static void begin_stroke(Walk *walk, Vec2 at)
{
    const Edge *edge = walk->edge;
    Vec2 center = outlook_project(&walk->sight->outlook, edge_place(edge, edge->path.center));
    PUSH(walk->arena, &walk->strokes,
         (Stroke){at, at, walk->kind, edge->body, .center = center, edge->marked});
}

static void face_across(Walk *walk, Vec2 along)
{
    Vec2 across = length2(along) > 0 ? left2(unit2(along)) : vec2(0.6, 0.8);
    walk->aside = scale2(across, walk->sight->hair);
}

static void take_step(Walk *walk, double from, double to)
{
    Vec2 start = seen_at(walk, from), end = seen_at(walk, to);
    /* Off the middle, where symmetry would put a station right on a corner of something else. */
    double station = from + (to - from) * 0.4871;
    bool follows = from == walk->reached;
    face_across(walk, sub2(end, start));
    Seen seen = look(walk, station);
    if (follows && (seen != UNSEEN) != walk->drawing) {
        start = seen_at(walk, find_border(walk, station));
        if (walk->drawing)
            LAST(&walk->strokes).to = start;
    }
    if (seen != UNSEEN) {
        if (!follows || !walk->drawing || walk->kind == STROKE_CHORD)
            begin_stroke(walk, start);
        LAST(&walk->strokes).to = end;
        LAST(&walk->strokes).outline |= seen == SEEN_AS_OUTLINE;
    }
    walk->drawing = seen != UNSEEN;
    walk->looked = station;
    walk->reached = to;
}

/* For the stretch between two points, from which a curve strays by no more than `bulge`. */
static bool is_out_of_reach(const Walk *walk, Vec3 from, Vec3 to, double bulge)
{
    const Outlook *outlook = &walk->sight->outlook;
    Box3 space = box3_grown(box3_with((Box3){from, from}, to), bulge + walk->sight->hair);
    if (walk->edge->within && !box3_meets(space, *walk->edge->within))
        return true;
    Vec3 a = lift(outlook_project(outlook, from), 0), b = lift(outlook_project(outlook, to), 0);
    Box3 window = {lift(outlook->window.low, 0), lift(outlook->window.high, 0)};
    return !box3_meets(box3_grown(box3_with((Box3){a, a}, b), bulge), window);
}

static double length_in_grains(const Outlook *outlook, Vec3 from, Vec3 to)
{
    Vec2 seen = sub2(outlook_project(outlook, to), outlook_project(outlook, from));
    return greater(fabs(seen.x) / outlook->grain.x, fabs(seen.y) / outlook->grain.y);
}

/* Halving finds the stretch inside the window quickly, however far the view is zoomed in. */
static void walk_stretch(Walk *walk, double from, double to, int halvings)
{
    const Outlook *outlook = &walk->sight->outlook;
    double half = (from + to) / 2;
    Vec3 start = edge_point(walk->edge, from), end = edge_point(walk->edge, to);
    Vec3 middle = edge_point(walk->edge, half);
    if (is_out_of_reach(walk, start, end, 2 * distance3(middle, between3(start, end, 0.5))))
        return;
    double length =
        length_in_grains(outlook, start, middle) + length_in_grains(outlook, middle, end);
    bool coarse = length > 1.5 || (walk->kind == STROKE_CHORD && halvings < LEAST_CURVE_HALVINGS);
    if (coarse && halvings < MOST_HALVINGS) {
        walk_stretch(walk, from, half, halvings + 1);
        walk_stretch(walk, half, to, halvings + 1);
    } else if (length > SAME_POINT || !walk->edge->body) {
        take_step(walk, from, to);
    }
}

static void walk_edge(Walk *walk, const Edge *edge, StrokeKind kind)
{
    walk->edge = edge;
    walk->kind = kind;
    walk->reached = -1;
    walk_stretch(walk, 0, 1, 0);
}

/* An arc seen in its own plane is not. */
static bool looks_curved(const Outlook *outlook, const Edge *edge)
{
    return edge->path.sweep != 0 &&
           (edge->barrel || outlook->rho > 0 ||
            fabs(dot3(cross3(edge->x, edge->y), outlook->axes.z)) > SAME_POINT);
}

/* From the center of an edge's circle to the corner of the box around it, in the view. */
static Vec2 half_size(const Outlook *outlook, const Edge *edge)
{
    Vec3 center = edge_place(edge, edge->path.center);
    Vec2 middle = outlook_project(outlook, center),
         x = sub2(outlook_project(outlook, step3(center, edge->x, edge->path.radius)), middle),
         y = sub2(outlook_project(outlook, step3(center, edge->y, edge->path.radius)), middle);
    return vec2(length2(vec2(x.x, y.x)), length2(vec2(x.y, y.y)));
}

/* Shares beyond the ends of an arc go on round its circle. */
static bool shows_at(Walk *walk, double share)
{
    face_across(walk, sub2(seen_at(walk, share + 0.01), seen_at(walk, share - 0.01)));
    return look(walk, share) != UNSEEN;
}

static double share_that_shows(Walk *walk)
{
    double step = 2 * M_PI / SPECK_STATIONS / walk->edge->path.sweep, showing = 0;
    for (int i = 0; i < SPECK_STATIONS; i++)
        showing += shows_at(walk, (i + 0.5) * step);
    return showing / SPECK_STATIONS;
}

/* False if the edge needs chords. */
static bool draw_as_speck(Walk *walk, const Edge *edge)
{
    const Outlook *outlook = &walk->sight->outlook;
    Vec2 half = half_size(outlook, edge);
    double radius = greater(half.x, half.y) / outlook->grain.y;
    if (!edge->circle || edge->barrel || radius > LARGEST_SPECK)
        return false;
    Vec3 center = edge_place(edge, edge->path.center);
    walk->edge = edge;
    if (is_out_of_reach(walk, center, center, edge->path.radius))
        return true;
    double showing = radius < TINY_SPECK ? shows_at(walk, 0.5) : share_that_shows(walk);
    /* Less than half is the far rim of a hole, which would only smudge the near one. */
    if (showing < 1)
        return showing < 0.5;
    Vec2 middle = outlook_project(outlook, center);
    PUSH(walk->arena, &walk->strokes,
         (Stroke){sub2(middle, half), add2(middle, half), STROKE_SPECK, edge->body,
                  .marked = edge->marked});
    return true;
}

static void draw_edge(Walk *walk, const Edge *edge)
{
    if (edge->strand.knots)
        walk_edge(walk, edge, edge->strand.curved ? STROKE_CHORD : STROKE_STRAIGHT);
    else if (!looks_curved(&walk->sight->outlook, edge))
        walk_edge(walk, edge, STROKE_STRAIGHT);
    else if (walk->hidden || !draw_as_speck(walk, edge))
        walk_edge(walk, edge, STROKE_CHORD);
}

/* Empties the list, so that a large scene's edges are never all held at once. */
static void draw_edges(Walk *walk, Edges *edges)
{
    EACH (const Edge, edge, edges)
        draw_edge(walk, edge);
    edges->count = 0;
}

static bool is_cut_away(const Sight *sight, const Occupant *occupant)
{
    return sight->sectioned && plane_height(sight->knife, occupant->box.low) > sight->hair &&
           plane_height(sight->knife, occupant->box.high) > sight->hair;
}

static Strokes walk_bodies(Arena *arena, Sight *sight, bool hidden)
{
    Edges edges = {.arena = arena};
    Walk walk = {arena, sight, {sight}, .hidden = hidden};
    EACH (const Occupant, occupant, &sight->occupants) {
        if (is_cut_away(sight, occupant))
            continue;
        if (occupant->piece->mesh)
            edges_of_mesh(&edges, occupant, &sight->outlook);
        else
            edges_of_member(&edges, occupant, &sight->outlook);
        edges_mark(&edges, 0, occupant_is_marked(occupant));
        draw_edges(&walk, &edges);
    }
    edges_of_meetings(&edges, sight);
    if (sight->sectioned)
        edges_of_section(&edges, sight);
    draw_edges(&walk, &edges);
    return walk.strokes;
}

Strokes strokes_of_bodies(Arena *arena, Sight *sight)
{
    return walk_bodies(arena, sight, false);
}

Strokes strokes_of_hidden(Arena *arena, Sight *sight)
{
    return walk_bodies(arena, sight, true);
}

/* Of a stretch that is seen end on, only the nearer end could show. */
static Edge trace_edge(const Sight *sight, Vec3 from, Vec3 to)
{
    Vec3 along = sub3(to, from);
    if (distance2(outlook_project(&sight->outlook, from), outlook_project(&sight->outlook, to)) >
        sight->hair)
        return edge_straight(from, to, NULL);
    Vec3 nearer = dot3(along, sight->outlook.axes.z) > 0 ? to : from;
    return edge_straight(nearer, nearer, NULL);
}

void strokes_add_trace(Arena *arena, Strokes *strokes, Sight *sight, const Trace *trace)
{
    Walk walk = {arena, sight, {sight}, *strokes};
    for (size_t i = 0; i + 1 < trace->count; i++) {
        Edge edge = trace_edge(sight, trace->items[i], trace->items[i + 1]);
        walk_edge(&walk, &edge, STROKE_HIDDEN_TRACE);
        walk_edge(&walk, &edge, STROKE_TRACE);
    }
    *strokes = walk.strokes;
}
