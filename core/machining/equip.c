#include "core/machining/plan.h"

/* In mm. */
#define SAME_SIZE 0.005
#define START_HOLE 6.0
#define SMALL_ROUGHER 10.0
#define USUAL_MILL 20.0

/* What a tool must be. */
typedef struct {
    ToolKind kind;
    double least, most; /* diameter; the greatest that there is wins, unless `smallest` */
    bool smallest;
    double reach;
    double corner; /* at most; and if this is more than 0, not 0 */
    bool carbide;
} Need;

static double mill_limit(const Operation *operation)
{
    const Subject *subject = operation->subject;
    double room = subject->size - 2 * operation->leave;
    if (operation->method == COUNTERBORING)
        return subject->node ? subject->node->sizes.of[DIM_BORE] : room;
    /* Sharp corners are for a later stage, and limit no cutter. */
    double corner = subject->corner < 1 ? SMALL_ROUGHER / 3 : subject->corner;
    room = lesser(room, operation->last ? 2 * corner : greater(3 * corner, SMALL_ROUGHER));
    return operation->last && subject->floor_radius > 0 &&
                   !subject->node->instances.items->carving->floor.count
               ? lesser(room, 2 * subject->floor_radius)
               : room;
}

static Need need_of(const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Node *node = subject->node;
    double size = subject->size - 2 * operation->leave;
    Need need = {method_traits(operation->method)->tool,
                 0,
                 HUGE_VAL,
                 .reach = subject->reach,
                 HUGE_VAL,
                 operation->hard};
    bool hole = node && node_type(node)->category == CATEGORY_HOLE;
    if (need.kind == TOOL_END_MILL) {
        need.most = mill_limit(operation);
        need.corner = operation->method == COUNTERBORING ? 0
                      : operation->last                  ? subject->floor_radius
                                                         : HUGE_VAL;
        need.reach -= node && operation->method == COUNTERBORING
                          ? subject->depth - node->sizes.of[DIM_BORE_DEPTH]
                          : 0;
    } else if (need.kind == TOOL_DRILL || need.kind == TOOL_GUN_DRILL) {
        /* In anything but a hole, it drills where a wire starts. */
        need.most = hole ? size : lesser(size / 2, START_HOLE);
        need.least = hole ? size - 2 * operation->leave : 0;
    } else if (need.kind == TOOL_REAMER || need.kind == TOOL_BORING || need.kind == TOOL_TAP) {
        need.least = need.most = need.kind == TOOL_TAP && node && node->sizes.thread
                                     ? node->sizes.thread->diameter
                                     : size;
    } else if (need.kind == TOOL_COUNTERSINK || need.kind == TOOL_FORM_CUTTER) {
        const Profile *floor = node ? &node->instances.items->carving->floor : NULL;
        Vec2 plan = floor && floor->count ? box2_size(floor->items->bounds) : vec2(0, 0);
        double widest =
            !node ? 0
            : need.kind == TOOL_COUNTERSINK
                ? node->sizes.of[DIM_BORE]
                : greater(lesser(plan.x, plan.y),
                          greater(node->sizes.of[DIM_WIDTH], node->sizes.of[DIM_DIAMETER]));
        need = (Need){
            need.kind, widest,      HUGE_VAL, true, need.kind == TOOL_COUNTERSINK ? 0 : need.reach,
            HUGE_VAL,  need.carbide};
    } else {
        need.reach = 0;
        need.carbide &= !method_traits(operation->method)->charted;
    }
    return need;
}

/* The size of this tool or set that comes nearest to the need. */
static double size_for(const ToolRow *tool, const Need *need)
{
    double least = tool->diameter.value, most = formula_or(tool->up_to, least),
           step = tool->step.value;
    double wanted = CLAMP(need->smallest ? need->least : need->most, least, most);
    if (step == 0)
        return wanted;
    double steps = (wanted - least) / step;
    return lesser(
        most, least + step * (need->smallest ? ceil(steps - SAME_SIZE) : floor(steps + SAME_SIZE)));
}

static double reach_of(const ToolRow *tool, double size)
{
    return lesser(formula_or(tool->reach, HUGE_VAL),
                  tool->reach_times.text ? tool->reach_times.value * size : HUGE_VAL);
}

static bool tool_fits(const ToolRow *tool, const Need *need, double size)
{
    double corner = tool->corner.value;
    bool rounds = need->corner == 0 || isinf(need->corner) || corner > 0;
    return tool->kind == need->kind && size > need->least - SAME_SIZE &&
           size < need->most + SAME_SIZE && reach_of(tool, size) > need->reach - SAME_SIZE &&
           corner < need->corner + SAME_SIZE && rounds &&
           (!need->carbide || tool->cutter == CUTTER_CARBIDE);
}

static void explain_tool(Arena *arena, Operation *operation, const Need *need)
{
    Text what = {.arena = arena};
    text_printf(&what, "no %s%s", need->carbide ? "carbide " : "", tool_kinds[need->kind].word);
    if (need->smallest && need->least > 0)
        text_printf(&what, " of at least %s mm", figure(need->least, 2).text);
    else if (isfinite(need->most))
        text_printf(&what, " of %s%s mm", need->least == need->most ? "" : "at most ",
                    figure(need->most, 2).text);
    if (need->corner > 0 && isfinite(need->corner))
        text_printf(&what, " with a corner radius of up to %s mm", figure(need->corner, 2).text);
    if (need->reach > 0)
        text_printf(&what, " that reaches %s mm", figure(need->reach, 1).text);
    operation_lacks(arena, operation, "%s", text_string(&what));
}

static const ToolRow *best_tool(const Job *job, const Need *need)
{
    const Shelf *tools = job_shelf(job, &tool_schema);
    const ToolRow *best = NULL;
    double best_size = 0;
    for (size_t i = 0; i < tools->records.count; i++) {
        const ToolRow *tool = shelf_at(tools, i);
        double size = size_for(tool, need);
        if (tool_fits(tool, need, size) &&
            (!best || (size - best_size) * (need->smallest ? -1 : 1) > SAME_SIZE)) {
            best = tool;
            best_size = size;
        }
    }
    return best;
}

static void choose_tool(const Job *job, Operation *operation)
{
    Arena *arena = job->arena;
    Need need = need_of(operation);
    const char *named = operation->override ? operation->override->tool : NULL;
    if (need.kind == TOOL_NONE && !named)
        return;
    const ToolRow *tool = operation->tool =
        named ? job_keyed(job, &tool_schema, string_lower(arena, named)) : best_tool(job, &need);
    if (!tool) {
        operation->diameter = need.smallest         ? greater(need.least, SMALL_ROUGHER)
                              : isfinite(need.most) ? greater(need.most, SAME_SIZE)
                                                    : USUAL_MILL;
        if (named)
            operation_lacks(arena, operation, "no tool called \"%s\"", named);
        else
            explain_tool(arena, operation, &need);
        return;
    }
    operation->diameter = size_for(tool, &need);
    operation->tool_name = tool->up_to.text ? string_printf(arena, "%s %s%s", tool->name,
                                                            tool->kind == TOOL_TAP ? "M" : "",
                                                            figure(operation->diameter, 3).text)
                                            : tool->name;
    if (!tool_fits(tool, &need, operation->diameter))
        explain_tool(arena, operation, &need);
}

static bool is_slanted(const Operation *operation)
{
    Vec3 way = operation->subject->toward_tool;
    return !method_traits(operation->method)->any_side &&
           greater(fabs(way.x), greater(fabs(way.y), fabs(way.z))) < 1 - 1e-9;
}

/* The part's sizes as it lies on the machine: the longer and the shorter, and along the spindle. */
static Vec3 size_as_set_up(const Operation *operation)
{
    const Form *stock = &operation->subject->workpiece->stock;
    Vec3 size = lift(box2_size(stock->profile.items->bounds), stock->height);
    Vec3 way = method_traits(operation->method)->any_side ? vec3(0, 0, 1)
                                                          : operation->subject->toward_tool;
    int axis = fabs(way.z) >= greater(fabs(way.x), fabs(way.y)) ? 2 : fabs(way.y) > fabs(way.x);
    double a = component(size, (axis + 1) % 3), b = component(size, (axis + 2) % 3);
    return vec3(greater(a, b), lesser(a, b), component(size, axis));
}

static bool machine_fits(const MachineRow *machine, const Operation *operation, Vec3 size)
{
    double x = formula_or(machine->travel[0], HUGE_VAL),
           y = formula_or(machine->travel[1], HUGE_VAL);
    return size.x <= greater(x, y) && size.y <= lesser(x, y) &&
           size.z <= formula_or(machine->travel[2], HUGE_VAL) &&
           (machine->tilts || !is_slanted(operation)) &&
           list_holds(machine->methods, methods[operation->method].word);
}

static void choose_machine(const Job *job, Operation *operation)
{
    const Shelf *machines = job_shelf(job, &machine_schema);
    const char *named = operation->override ? operation->override->machine : NULL;
    Vec3 size = size_as_set_up(operation);
    if (named)
        operation->machine = job_keyed(job, &machine_schema, string_lower(job->arena, named));
    for (size_t i = 0; i < machines->records.count && !named && !operation->machine; i++)
        operation->machine =
            machine_fits(shelf_at(machines, i), operation, size) ? shelf_at(machines, i) : NULL;
    if (named && !operation->machine)
        operation_lacks(job->arena, operation, "no machine called \"%s\"", named);
    else if (!operation->machine)
        operation_lacks(job->arena, operation, "no machine for %s%s that takes %s x %s x %s mm",
                        methods[operation->method].word, is_slanted(operation) ? " at a slant" : "",
                        figure(size.x, 1).text, figure(size.y, 1).text, figure(size.z, 1).text);
}

void operation_equip(const Job *job, Operation *operation)
{
    choose_tool(job, operation);
    choose_machine(job, operation);
}
