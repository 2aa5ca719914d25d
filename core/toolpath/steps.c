#include "core/toolpath/steps.h"

#include "core/geom/nearby.h"
#include "core/toolpath/levels.h"

#define SAME_WAY (1 - 1e-9)
/* In mm: a plan takes a drill that is up to twice this over size. */
#define DRILL_OVERSIZE 0.05
/* Of the feed. */
#define PLUNGE_SHARE (1.0 / 3)

enum {
    TAP_LEAD = 3 /* the turns of a tap that do not cut a full thread */
};

static bool mills(const Operation *operation)
{
    return method_traits(operation->method)->tool == TOOL_END_MILL;
}

static bool makes_holes(const Operation *operation)
{
    Method method = operation->method;
    return method == DRILLING || method == COUNTERSINKING || method == REAMING ||
           method == BORING || method == TAPPING;
}

const char *step_obstacle(const Operation *operation, Post post)
{
    const Sizes *sizes = subject_sizes(operation->subject);
    if (!mills(operation) && !makes_holes(operation))
        return operation->method == FORM_MILLING ? "the shape of a form cutter is not known"
                                                 : "that process is not programmed";
    if (!operation->tool || operation->tool->kind != method_traits(operation->method)->tool)
        return "it has no tool of its kind";
    if (!(operation->rpm > 0 && operation->feed > 0) ||
        (mills(operation) && !(operation->cut_depth > 0 && operation->cut_width > 0)))
        return "it has no speed or feed";
    if (operation->method == TAPPING && !(post_dialect(post)->cycles && sizes->thread))
        return sizes->thread ? "this control cannot tap" : "it has no thread";
    if (operation->method == COUNTERSINKING &&
        !(sizes->of[DIM_ANGLE] > 0 && sizes->of[DIM_BORE] > 0))
        return "it has no cone";
    return NULL;
}

static Tool tool_of(const Operation *operation)
{
    const Sizes *sizes = subject_sizes(operation->subject);
    Tool tool = {operation->tool_name, USE_FOLLOW, operation->diameter / 2};
    if (mills(operation))
        return (Tool){tool.name, USE_MILL, tool.radius,
                      lesser(operation->tool->corner.value, tool.radius)};
    if (operation->method == DRILLING)
        return (Tool){tool.name, USE_DRILL, tool.radius, .cone = DRILL_CONE,
                      .oversize = DRILL_OVERSIZE};
    if (operation->method == COUNTERSINKING)
        return (Tool){tool.name, USE_DRILL, tool.radius,
                      .cone = 1 / tan(radians(sizes->of[DIM_ANGLE] / 2))};
    if (operation->method == TAPPING)
        return (Tool){tool.name, USE_TAP, sizes->thread->tap_drill / 2,
                      .pitch = sizes->thread->pitch};
    return tool;
}

/* The places of a feature that are worked from one direction may be several subjects, one for each
 * of its parent's; but those lie in other directions too. */
static bool is_of(const Instance *place, const Subject *subject)
{
    return dot3(place->frame.z, subject->toward_tool) > SAME_WAY;
}

static Body waste_of(const Setting *setting, const Operation *operation, const Instance *place)
{
    Arena *arena = setting->path.arena;
    Frame frame = frame_compose(&setting->fixture.frame, &place->frame);
    Pieces pieces = {0};
    bool only_bore = operation->stage == STAGE_WIDEN &&
                     node_type(operation->subject->node)->make == shape_counterbore;
    EACH (const Form, form, place->forms) {
        Piece piece = form_faceted(arena, form, FACETS_FINE);
        if (!only_bore || form == place->forms->items)
            PUSH(arena, &pieces, piece_placed(&piece, &frame));
    }
    return (Body){pieces.items, pieces.count};
}

/* The height at which a line down from Z0 first meets the part. */
static double floor_under(const Setting *setting, Vec2 point)
{
    const Body *part = &setting->fixture.features.body;
    Arena *arena = arena_new();
    RayWork work = {arena};
    Spans spans = {0};
    for (size_t i = 0; i < part->piece_count; i++)
        piece_apply(&work, &part->pieces[i], (Ray){lift(point, 0), {0, 0, 1}}, &spans);
    double z = spans.count ? LAST(&spans).leave.distance : -HUGE_VAL;
    arena_free(arena);
    return z;
}

/* A hole as it is clamped. */
typedef struct {
    Vec2 at;
    double mouth, end; /* the heights between which it has its full diameter */
    double floor;      /* under its axis; far below if it comes out */
} Bore;

static double room_at(const Profile *mouth, Vec2 point)
{
    double room = profile_contains(mouth, point) ? HUGE_VAL : 0;
    EACH (const Contour, contour, mouth)
        EACH (const Segment, edge, &contour->segments)
            room = lesser(room, approach_point(edge, point).distance);
    return room;
}

/* Where a start hole goes: an outline's own origin may lie anywhere, even outside it. */
static Vec2 roomiest_point(const Profile *mouth)
{
    enum {
        ACROSS = 32
    };
    Vec2 best = {0, 0}, low = mouth->items->bounds.low, size = box2_size(mouth->items->bounds);
    double most = room_at(mouth, best);
    for (int column = 1; column < ACROSS; column++) {
        for (int row = 1; row < ACROSS; row++) {
            Vec2 point = add2(low, vec2(size.x * column / ACROSS, size.y * row / ACROSS));
            double room = room_at(mouth, point);
            best = room > most + SAME_SIZE ? point : best;
            most = room > most + SAME_SIZE ? room : most;
        }
    }
    return best;
}

static Bore bore_of(const Setting *setting, const Operation *operation, const Instance *place)
{
    Frame frame = frame_compose(&setting->fixture.frame, &place->frame);
    Body waste = waste_of(setting, operation, place);
    double far = frame_point(&frame, vec3(0, 0, -place->carving->depth)).z,
           lowest = body_bounds(waste).low.z;
    Vec2 at = operation->subject->hole ? vec2(0, 0) : roomiest_point(&place->carving->mouth);
    Bore bore = {flat(frame_point(&frame, lift(at, 0))), greater(frame.origin.z, far),
                 lesser(frame.origin.z, far), lowest};
    if (subject_sizes(operation->subject)->through) {
        bore.end = lowest - setting->skin;
        bore.floor = bore.end > setting->fixture.stock.low.z + SAME_SIZE
                         ? floor_under(setting, bore.at)
                         : -HUGE_VAL;
    }
    return bore;
}

/* It never goes into the part: on a flat floor it stops with its point there. */
static double drill_depth(const Bore *bore, const Sizes *sizes, double radius)
{
    bool pointed = !sizes->through && sizes->of[DIM_POINT] > 0 && sizes->of[DIM_POINT] < 180;
    return greater(bore->end - radius * DRILL_CONE - (pointed ? 0 : BREAKTHROUGH), bore->floor);
}

/* How far down a tool that needs a hole may go: where the drill before it had its full diameter. */
static double drilled_to(const Setting *setting, const Operation *operation, const Bore *bore)
{
    double z = -HUGE_VAL;
    for (const Operation *earlier = setting->plan->items; earlier < operation; earlier++) {
        double radius = earlier->diameter / 2;
        if (earlier->subject == operation->subject && earlier->method == DRILLING)
            z = drill_depth(bore, subject_sizes(earlier->subject), radius) + radius * DRILL_CONE;
        else if (earlier->subject == operation->subject && mills(earlier) &&
                 earlier->stage != STAGE_WIDEN)
            z = bore->end + (earlier->leave > 0 ? earlier->leave : 0);
    }
    return z;
}

static double hole_depth(const Setting *setting, const Operation *operation, const Tool *tool,
                         const Bore *bore)
{
    const Sizes *sizes = subject_sizes(operation->subject);
    bool comes_out = bore->floor == -HUGE_VAL;
    if (operation->method == DRILLING)
        return drill_depth(bore, sizes, tool->radius);
    if (operation->method == COUNTERSINKING)
        return bore->mouth - sizes->of[DIM_BORE] / 2 * tool->cone;
    double deepest = greater(drilled_to(setting, operation, bore), bore->end);
    if (operation->method != TAPPING)
        return comes_out ? bore->end - BREAKTHROUGH : deepest;
    if (comes_out && sizes->of[DIM_LENGTH] == 0)
        return bore->end - TAP_LEAD * tool->pitch;
    /* A turn is kept in hand, for a tap runs on while the spindle stops. */
    return greater(bore->mouth - thread_length(sizes) - TAP_LEAD * tool->pitch,
                   deepest + tool->pitch);
}

static void lay_holes(Setting *setting, const Operation *operation, const Tool *tool,
                      const char *title)
{
    static const MoveKind kinds[] = {
        [USE_DRILL] = MOVE_DRILL, [USE_FOLLOW] = MOVE_REAM, [USE_TAP] = MOVE_TAP};
    Toolpath *path = &setting->path;
    double feed = tool->use == USE_TAP ? round(operation->rpm) * tool->pitch
                                       : round(10 * operation->feed) / 10;
    double short_by = 0;
    EACH (const Instance, place, &operation->subject->node->instances) {
        if (!is_of(place, operation->subject))
            continue;
        Bore bore = bore_of(setting, operation, place);
        Vec3 bottom = lift(bore.at, hole_depth(setting, operation, tool, &bore));
        if (bottom.z > bore.mouth - SAME_SIZE)
            continue;
        toolpath_hole(path, kinds[tool->use], bottom, greater(feed, 0.1));
        PUSH(path->arena, &setting->aim.duties, (Duty){title, *tool, bottom});
        if (operation->last && operation->method != COUNTERSINKING && tool->use != USE_TAP)
            short_by = greater(short_by, bottom.z + tool->radius * tool->cone - bore.end);
    }
    if (short_by > DRILL_OVERSIZE)
        PUSH(path->arena, &setting->warnings,
             string_printf(path->arena,
                           "In %s, a drill's point cannot make the floor: the full diameter ends "
                           "%s mm above it.",
                           title, figure(short_by, 2).text));
}

/* Roughing leaves nothing further from the walls than its cutter's radius and its allowance, but
 * for the steps on a floor that is not flat. */
static double band_for(const Setting *setting, const Operation *operation)
{
    double band = HUGE_VAL;
    for (const Operation *earlier = setting->plan->items; earlier < operation; earlier++)
        if (earlier->subject == operation->subject && mills(earlier) &&
            earlier->stage != STAGE_WIDEN && operation->stage != STAGE_WIDEN &&
            !operation->subject->curved_floor)
            band = earlier->diameter / 2 + (earlier->leave > 0 ? earlier->leave : 0);
    return band;
}

static bool is_milled_later(const Setting *setting, const Operation *operation)
{
    for (const Operation *later = operation + 1; later <= &LAST(setting->plan); later++)
        if (later->subject == operation->subject &&
            (later->stage == STAGE_CORNERS || later->stage == STAGE_FINISH ||
             later->stage == STAGE_WIDEN))
            return operation->stage != STAGE_WIDEN;
    return false;
}

static Milling milling_of(const Operation *operation, const Tool *tool)
{
    double feed = greater(1, round(operation->feed)), flat_end = tool->radius - tool->corner;
    double widest = operation->stage == STAGE_ROUGH ? greater(flat_end, tool->radius / 2) * 1.8
                                                    : greater(1.8 * flat_end, operation->cut_depth);
    return (Milling){*tool,
                     operation->rpm,
                     feed,
                     ceil(feed * PLUNGE_SHARE),
                     operation->cut_depth + SAME_POINT,
                     lesser(lesser(operation->cut_width, widest), 1.8 * tool->radius)};
}

static bool lay_milling(Setting *setting, const Operation *operation, const Tool *tool,
                        const char *title, Error *error)
{
    const Subject *subject = operation->subject;
    const Box3 *stock = &setting->fixture.stock;
    Milling milling = milling_of(operation, tool);
    double leave = operation->leave > 0 ? operation->leave : 0;
    EACH (const Instance, place, &subject->node->instances) {
        if (!is_of(place, subject))
            continue;
        Body waste = waste_of(setting, operation, place);
        Box3 box = body_bounds(waste);
        bool comes_out = box.low.z < stock->low.z + setting->skin + SAME_SIZE;
        Excavation excavation = {&setting->fixture.features.body,
                                 &waste,
                                 {flat(stock->low), flat(stock->high)},
                                 box.high.z > -setting->skin - SAME_SIZE ? 0 : box.high.z,
                                 comes_out ? stock->low.z - tool->corner - leave - BREAKTHROUGH
                                           : box.low.z,
                                 leave,
                                 band_for(setting, operation),
                                 node_is_island(subject->node),
                                 .finely = setting->warily,
                                 .progress = setting->progress,
                                 setting->share};
        size_t moves = setting->path.moves.count;
        if (!levels_cut(&setting->path, &milling, &excavation, error))
            return false;
        if (!excavation.walls_only && setting->path.moves.count > moves)
            PUSH(setting->path.arena, &setting->aim.duties,
                 (Duty){title, *tool, .waste = waste, greater(box.low.z, stock->low.z), leave,
                        milling.pass, !is_milled_later(setting, operation)});
        else if (!excavation.walls_only && subject->count > 1)
            PUSH(setting->path.arena, &setting->warnings,
                 string_printf(setting->path.arena, "In %s, the cutter does not get in at %s.",
                               title, place_text(flat(box3_center(box))).text));
    }
    return true;
}

bool step_lay(Setting *setting, const Operation *operation, const char *title, Error *error)
{
    Tool tool = tool_of(operation);
    toolpath_step(&setting->path, title, &tool, operation->rpm);
    if (operation->missing)
        PUSH(setting->path.arena, &setting->warnings,
             string_printf(setting->path.arena, "Of %s, the plan says: %s.", title,
                           operation->missing));
    if (tool.use == USE_MILL)
        return lay_milling(setting, operation, &tool, title, error);
    lay_holes(setting, operation, &tool, title);
    return true;
}
