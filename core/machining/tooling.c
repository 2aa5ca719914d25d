/* What tool an operation needs, and which of the shop's comes nearest. */
#include "core/machining/plan.h"

#include <stdlib.h>
#include <string.h>

/* In mm. */
#define SMALL_MILL 10.0
#define USUAL_MILL 20.0
#define WIDEST_CHAMFER_MILL 40.0 /* wider chamfers take several cuts */
#define SHANK 4.0                /* the least that a form cutter has between its edges */
#define DRILLED_OVER 0.1         /* a hole with no tolerance may be this much wider */
#define DRILLED_UNDER 0.25       /* and one that is finished later, this much narrower */

typedef enum {
    NOSE_ANY,
    NOSE_SQUARE,
    NOSE_ROUNDED,
    NOSE_BALL
} Nose;

typedef struct {
    ToolKind kind;
    const Subject *subject;
    double least, most; /* diameter; the greatest that there is wins, unless `smallest` */
    double liked;       /* it is wider than this only if no other will do */
    bool smallest;
    double reach;
    Nose nose;
    double corner; /* its radius at most */
    bool carbide;
} Need;

typedef void Specify(const Operation *operation, Need *need);

static double leave_of(const Operation *operation)
{
    return operation->leave > 0 ? operation->leave : 0;
}

static double room_for(const Operation *operation)
{
    return operation->subject->size - 2 * leave_of(operation);
}

static void specify_counterbore(const Operation *operation, Need *need)
{
    const Subject *subject = operation->subject;
    const double *of = subject_sizes(subject)->of;
    need->most = of[DIM_BORE] > 0 ? of[DIM_BORE] : subject->size;
    need->nose = NOSE_SQUARE;
    need->reach -= of[DIM_BORE_DEPTH] > 0 ? subject->depth - of[DIM_BORE_DEPTH] : 0;
}

static void specify_mill(const Operation *operation, Need *need)
{
    const Subject *subject = operation->subject;
    bool sizes = operation->last || operation->stage == STAGE_CORNERS;
    if (operation->method == COUNTERBORING) {
        specify_counterbore(operation, need);
        return;
    }
    /* No cutter makes a sharp corner, so that sets no limit. */
    bool spares = operation->spares_corners || subject->corner < 1;
    double corner = spares ? greater(subject->corner, SPARED_CORNER) : subject->corner;
    need->most = lesser(room_for(operation), sizes && !spares ? 2 * corner : HUGE_VAL);
    need->liked = sizes ? 2 * corner : greater(3 * corner, SMALL_MILL);
    if (subject->curved_floor && (sizes || subject->floor_radius > 0)) {
        need->nose = NOSE_BALL;
        need->liked = HUGE_VAL;
        if (subject->floor_radius > 0)
            need->most = lesser(need->most, 2 * (subject->floor_radius - leave_of(operation)));
    } else if (sizes && !subject->through) {
        need->nose = subject->floor_radius > 0 ? NOSE_ROUNDED : NOSE_SQUARE;
        need->corner = subject->floor_radius;
    }
}

static void specify_drill(const Operation *operation, Need *need)
{
    const Subject *subject = operation->subject;
    double size = room_for(operation), tolerance = subject->node ? subject->node->tolerance : 0;
    if (!subject->hole) {
        need->most = lesser(0.75 * size, START_HOLE);
    } else if (operation->last) {
        need->least = size;
        need->most = size + lesser(DRILLED_OVER, tolerance > 0 ? tolerance : HUGE_VAL);
        need->smallest = true;
    } else {
        need->least = size - DRILLED_UNDER;
        need->most = size;
    }
}

static void specify_exact(const Operation *operation, Need *need)
{
    const Thread *thread = subject_sizes(operation->subject)->thread;
    need->least = need->most =
        need->kind == TOOL_TAP && thread ? thread->diameter : room_for(operation);
}

static void specify_countersink(const Operation *operation, Need *need)
{
    need->least = subject_sizes(operation->subject)->of[DIM_BORE];
    need->smallest = true;
    need->reach = 0;
}

/* One for an undercut must get in under the lip, and fit between the walls. */
static void specify_form_cutter(const Operation *operation, Need *need)
{
    const Subject *subject = operation->subject;
    const double *of = subject_sizes(subject)->of;
    double floor = of[DIM_BORE_WIDTH];
    if (string_holds_folded(subject->shape, "dovetail"))
        floor = of[DIM_WIDTH] + 2 * subject->depth / tan(radians(of[DIM_ANGLE]));
    need->smallest = floor == 0;
    if (floor > 0) {
        need->least = floor - of[DIM_WIDTH] + SHANK;
        need->most = floor;
    } else if (of[DIM_RADIUS] > 0) {
        need->least = 2 * of[DIM_RADIUS] + SHANK;
    } else {
        need->least = lesser(lesser(subject->size, 2 * of[DIM_WIDTH] + SHANK), WIDEST_CHAMFER_MILL);
    }
}

/* Only in a bore is there a limit to it. */
static void specify_turning(const Operation *operation, Need *need)
{
    const Subject *subject = operation->subject;
    bool inside = subject->node && !node_is_island(subject->node) && isfinite(subject->size);
    need->most = inside ? room_for(operation) : HUGE_VAL;
    need->reach = inside ? need->reach : 0;
}

static Need need_of(const Operation *operation)
{
    static Specify *const specifiers[TOOL_KIND_COUNT] = {
        [TOOL_END_MILL] = specify_mill,   [TOOL_FORM_CUTTER] = specify_form_cutter,
        [TOOL_TURNING] = specify_turning, [TOOL_DRILL] = specify_drill,
        [TOOL_GUN_DRILL] = specify_drill, [TOOL_COUNTERSINK] = specify_countersink,
        [TOOL_REAMER] = specify_exact,    [TOOL_BORING] = specify_exact,
        [TOOL_TAP] = specify_exact};
    const MethodTraits *traits = method_traits(operation->method);
    Need need = {traits->tool,
                 operation->subject,
                 .most = HUGE_VAL,
                 .liked = HUGE_VAL,
                 .reach = operation->subject->reach,
                 .corner = HUGE_VAL,
                 .carbide = operation->hard && !traits->charted};
    if (specifiers[need.kind])
        specifiers[need.kind](operation, &need);
    return need;
}

/* The size of this tool or set that comes nearest to the one that is wanted. */
static double size_near(const ToolRow *tool, double wanted, bool upward)
{
    double least = tool->diameter.value, most = formula_or(tool->up_to, least),
           step = tool->step.value;
    wanted = CLAMP(wanted, least, most);
    if (step == 0)
        return wanted;
    double steps = (wanted - least) / step;
    return lesser(most,
                  least + step * (upward ? ceil(steps - SAME_SIZE) : floor(steps + SAME_SIZE)));
}

static double size_for(const ToolRow *tool, const Need *need)
{
    return size_near(tool, need->smallest ? need->least : need->most, need->smallest);
}

static double reach_of(const ToolRow *tool, double size)
{
    return lesser(formula_or(tool->reach, HUGE_VAL),
                  tool->reach_times.text ? tool->reach_times.value * size : HUGE_VAL);
}

static bool nose_fits(const ToolRow *tool, const Need *need, double size)
{
    double corner = tool->corner.value;
    const bool fits[] = {[NOSE_ANY] = true,
                         [NOSE_SQUARE] = corner == 0,
                         [NOSE_ROUNDED] =
                             corner > 0 &&
                             corner<need->corner + SAME_SIZE, [NOSE_BALL] = corner> size / 2 -
                                 SAME_SIZE};
    return fits[need->nose];
}

static bool tool_fits(const ToolRow *tool, const Need *need, double size)
{
    return tool->kind == need->kind && size > need->least - SAME_SIZE &&
           size < need->most + SAME_SIZE && reach_of(tool, size) > need->reach - SAME_SIZE &&
           nose_fits(tool, need, size) && (!need->carbide || tool->cutter == CUTTER_CARBIDE) &&
           subject_is_among(need->subject, tool->shapes);
}

/* "carbide end-mill of at most 6 mm with a ball nose that reaches 20 mm". */
static const char *need_text(Arena *arena, const Need *need)
{
    Text what = {.arena = arena};
    text_printf(&what, "%s%s", need->carbide ? "carbide " : "", tool_kinds[need->kind].word);
    if (need->kind == TOOL_FORM_CUTTER)
        text_printf(&what, " for a%s %s", strchr("aeiou", *need->subject->shape) ? "n" : "",
                    need->subject->shape);
    if (need->least > 0)
        text_printf(&what, " of %s%s", isinf(need->most) ? "at least " : "",
                    figure(need->least, 3).text);
    if (isfinite(need->most) && need->most != need->least)
        text_printf(&what, " %s %s", need->least > 0 ? "to" : "of at most",
                    figure(greater(need->most, 0), 3).text);
    text_add(&what, need->least > 0 || isfinite(need->most) ? " mm" : "");
    if (need->nose == NOSE_ROUNDED)
        text_printf(&what, " with a corner radius of up to %s mm", figure(need->corner, 2).text);
    else if (need->nose != NOSE_ANY)
        text_add(&what, need->nose == NOSE_BALL ? " with a ball nose" : " with a square end");
    if (need->reach > 0 && need->kind <= TOOL_TAP)
        text_printf(&what, " that reaches %s mm", figure(need->reach, 1).text);
    return text_string(&what);
}

/* The less, the better it suits. */
static double drawback(const Need *need, double size)
{
    return need->smallest || size > need->liked + SAME_SIZE ? size : -size;
}

static void take_best(const Job *job, const Need *need, Operation *operation)
{
    const Shelf *tools = job_shelf(job, &tool_schema);
    for (size_t i = 0; i < tools->records.count; i++) {
        const ToolRow *tool = shelf_at(tools, i);
        double size = size_for(tool, need),
               liked = size_near(tool, lesser(size, need->liked), false);
        size = tool_fits(tool, need, liked) ? liked : size;
        if (tool_fits(tool, need, size) &&
            (!operation->tool ||
             drawback(need, size) < drawback(need, operation->diameter) - SAME_SIZE)) {
            operation->tool = tool;
            operation->diameter = size;
        }
    }
}

const ToolRow *tool_named(Arena *arena, const Job *job, const char *name, double *size)
{
    const ToolRow *tool = job_keyed(job, &tool_schema, string_lower(arena, name));
    const char *blank = strrchr(name, ' ');
    char *end;
    *size = NAN;
    if (tool || !blank)
        return tool;
    tool = job_keyed(job, &tool_schema,
                     string_lower(arena, string_slice(arena, name, (size_t)(blank - name))));
    *size = strtod(blank + 1 + (blank[1] == 'M' || blank[1] == 'm'), &end);
    return tool && !*end && fabs(size_near(tool, *size, false) - *size) < SAME_SIZE ? tool : NULL;
}

static void take_named(const Job *job, const Need *need, const char *name, Operation *operation)
{
    double size;
    operation->tool = tool_named(job->arena, job, name, &size);
    if (operation->tool)
        operation->diameter = isnan(size) ? size_for(operation->tool, need) : size;
}

/* A form cutter is ground to the feature's angle or radius. */
static const char *name_tool(Arena *arena, const Operation *operation)
{
    const ToolRow *tool = operation->tool;
    const double *of = subject_sizes(operation->subject)->of;
    bool formed = tool->kind == TOOL_FORM_CUTTER || tool->kind == TOOL_COUNTERSINK;
    Text name = {.arena = arena};
    text_add(&name, tool->name);
    if (tool->up_to.text)
        text_printf(&name, " %s%s", tool->kind == TOOL_TAP ? "M" : "",
                    figure(operation->diameter, 3).text);
    if (formed && of[DIM_ANGLE] > 0)
        text_printf(&name, ", %s deg", figure(of[DIM_ANGLE], 2).text);
    else if (formed && of[DIM_RADIUS] > 0)
        text_printf(&name, ", R%s", figure(of[DIM_RADIUS], 2).text);
    return text_string(&name);
}

/* So that the work can still be timed. */
static double size_lacking(const Need *need)
{
    double size = need->smallest ? need->least : lesser(need->most, need->liked);
    return size > SAME_SIZE && isfinite(size) ? size : USUAL_MILL;
}

void operation_choose_tool(const Job *job, Operation *operation)
{
    Arena *arena = job->arena;
    Need need = need_of(operation);
    const char *named = operation_override(operation)->tool;
    if (need.kind == TOOL_NONE && !named)
        return;
    if (named)
        take_named(job, &need, named, operation);
    else
        take_best(job, &need, operation);
    if (!operation->tool) {
        operation->diameter = size_lacking(&need);
        if (named)
            operation_lacks(arena, operation, "no tool called \"%s\"", named);
        else
            operation_lacks(arena, operation, "no %s", need_text(arena, &need));
        return;
    }
    operation->tool_name = name_tool(arena, operation);
    if (need.kind == TOOL_NONE)
        operation_lacks(arena, operation, "%s takes no tool", methods[operation->method].word);
    else if (!tool_fits(operation->tool, &need, operation->diameter))
        operation_lacks(arena, operation, "%s does not fit: the work needs one %s",
                        operation->tool_name, need_text(arena, &need));
}
