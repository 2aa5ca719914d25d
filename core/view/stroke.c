#include "core/view/stroke.h"

#include "core/view/cut.h"

/* Faces whose normals agree better than this are one smooth face. */
#define SMOOTH 0.999
/* In grains of height. */
#define LARGEST_SPECK 0.7

enum {
    LEAST_CURVE_HALVINGS = 2,
    MOST_HALVINGS = 48,
    BORDER_HALVINGS = 4
};

typedef enum {
    UNSEEN,
    SEEN,
    SEEN_AS_OUTLINE
} Seen;

/* Goes along one edge, looking at it about once in each grain, and draws what it sees. */
typedef struct {
    Arena *arena;
    Sight *sight;
    Strokes strokes;
    const Edge *edge;
    StrokeKind kind;
    bool drawing;
    double reached, looked; /* the shares where the last step ended and was looked at */
    Vec2 aside;             /* a hair's breadth across the edge */
} Walk;

static Vec2 seen_at(const Walk *walk, double share)
{
    return outlook_project(&walk->sight->outlook, edge_point(walk->edge, share));
}

static bool lies_on(const Hit *hit, Vec3 point, double hair)
{
    return hit->body && fabs(dot3(sub3(hit->at, point), hit->normal)) < 2 * hair;
}

static double nearness(const Sight *sight, const Hit *hit)
{
    return hit->body ? dot3(hit->at, sight->outlook.axes.z) : -HUGE_VAL;
}

/* An edge shows where the nearer of the faces on its two sides runs up to it, and the other is not
 * merely more of the same. */
static Seen judge_edge(const Walk *walk, Vec3 point, const Hit *near, const Hit *far)
{
    const Sight *sight = walk->sight;
    if (!lies_on(near, point, sight->hair))
        return UNSEEN;
    if (!far->body)
        return SEEN_AS_OUTLINE;
    bool same_face = near->body == far->body && lies_on(far, point, sight->hair) &&
                     dot3(near->normal, far->normal) > SMOOTH;
    return same_face && !walk->edge->midline ? UNSEEN : SEEN;
}

/* A trace shows if either of its sides does: a weld lies in a corner. */
static Seen judge_trace(const Walk *walk, Vec3 point, const Hit *near, const Hit *far)
{
    const Sight *sight = walk->sight;
    bool open = nearness(sight, far) < dot3(point, sight->outlook.axes.z) ||
                lies_on(far, point, sight->hair) || lies_on(near, point, sight->hair);
    return open == (walk->kind == STROKE_TRACE) ? SEEN : UNSEEN;
}

static Seen look(Walk *walk, double share)
{
    Sight *sight = walk->sight;
    Vec3 point = edge_point(walk->edge, share);
    Vec2 at = outlook_project(&sight->outlook, point);
    Hit left = sight_look(sight, add2(at, walk->aside));
    Hit right = sight_look(sight, sub2(at, walk->aside));
    bool left_nearer = nearness(sight, &left) > nearness(sight, &right);
    const Hit *near = left_nearer ? &left : &right, *far = left_nearer ? &right : &left;
    return walk->edge->body ? judge_edge(walk, point, near, far)
                            : judge_trace(walk, point, near, far);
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
    PUSH(walk->arena, &walk->strokes, (Stroke){at, at, walk->kind, walk->edge->body});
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
    Vec2 seen = outlook_project(outlook, sub3(to, from));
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

static bool is_flat_on(const Outlook *outlook, const Edge *edge)
{
    return edge->barrel || fabs(dot3(cross3(edge->x, edge->y), outlook->axes.z)) > SAME_POINT;
}

static bool is_speck(const Outlook *outlook, const Edge *edge)
{
    return fabs(edge->path.sweep) > M_PI - 1e-6 &&
           edge->path.radius < LARGEST_SPECK * outlook->grain.y;
}

static void add_speck(Walk *walk, const Edge *edge)
{
    Vec3 from = edge_point(edge, 0), to = edge_point(edge, 1);
    walk->edge = edge;
    walk->kind = STROKE_SPECK;
    if (is_out_of_reach(walk, from, to, edge->path.radius))
        return;
    face_across(walk, sub2(seen_at(walk, 1), seen_at(walk, 0)));
    if (look(walk, 0.5) != UNSEEN)
        begin_stroke(walk, between2(seen_at(walk, 0), seen_at(walk, 1), 0.5));
}

static void draw_edge(Walk *walk, const Edge *edge)
{
    const Outlook *outlook = &walk->sight->outlook;
    if (edge->path.sweep == 0 || !is_flat_on(outlook, edge))
        walk_edge(walk, edge, STROKE_STRAIGHT);
    else if (is_speck(outlook, edge))
        add_speck(walk, edge);
    else
        walk_edge(walk, edge, STROKE_CHORD);
}

Strokes strokes_of_bodies(Arena *arena, Sight *sight)
{
    Edges edges = {.arena = arena};
    EACH (const Member, member, &sight->members)
        edges_of_member(&edges, member, &sight->outlook);
    edges_of_meetings(&edges, sight);
    if (sight->sectioned)
        edges_of_section(&edges, sight);
    Walk walk = {arena, sight};
    EACH (const Edge, edge, &edges)
        draw_edge(&walk, edge);
    return walk.strokes;
}

void strokes_add_trace(Arena *arena, Strokes *strokes, Sight *sight, const Trace *trace)
{
    Walk walk = {arena, sight, *strokes};
    for (size_t i = 0; i + 1 < trace->count; i++) {
        Edge edge = edge_straight(trace->items[i], trace->items[i + 1], NULL);
        walk_edge(&walk, &edge, STROKE_HIDDEN_TRACE);
        walk_edge(&walk, &edge, STROKE_TRACE);
    }
    *strokes = walk.strokes;
}
