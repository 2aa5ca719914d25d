/* Whether holes go on as they should from each part into the next. */
#include "core/machining/checking.h"

/* Parts that are no further apart than this, in mm, lie on each other. */
#define TOUCHING 0.5
/* The cosine of 5 degrees. */
#define ALONGSIDE 0.996
/* Holes that differ by no more than this ratio may well be for one thing. */
#define KINDRED 1.6

/* What lies beyond one end of a hole. */
typedef struct {
    Vec3 from;
    const Survey *part; /* NULL for nothing but air */
    const Cut *hole;    /* NULL for steel */
    double distance, offset;
} Beyond;

typedef struct {
    Checking *check;
    Indexes along;
} Lining;

static double bore_of(const Cut *hole)
{
    return hole->node->sizes.thread ? hole->node->sizes.thread->diameter
                                    : hole->node->sizes.of[DIM_DIAMETER];
}

static bool is_bolt(const Cut *hole)
{
    return cut_serves(hole, "assembly-bolt-hole");
}

static bool is_dowel(const Cut *hole)
{
    return cut_serves(hole, "precise-hole");
}

static bool has_pin(const Cut *hole)
{
    return hole->node->feature->starter.text && (cut_function(hole)->in_stack || is_dowel(hole));
}

static Holds held_in(const Cut *hole)
{
    return is_dowel(hole) ? HOLDS_END : hole->node->function->feature->holds;
}

static double pin_of(const Cut *hole)
{
    const Sizes *sizes = &hole->node->function->sizes;
    return sizes->thread ? sizes->thread->diameter : sizes->of[DIM_DIAMETER];
}

static bool is_any_hole(const Cut *cut, const Cut *subject)
{
    (void)subject;
    return cut_is_hole(cut);
}

/* The depths at which it goes into the steel and last comes out; a pocket may lie at either end. */
static bool find_ends(Survey *part, const Cut *hole, double depths[2])
{
    double depth = hole->place->carving->depth;
    depths[0] = HUGE_VAL, depths[1] = -HUGE_VAL;
    const Spans *steel = survey_steel(part, cut_axis(hole), is_any_hole, NULL);
    EACH (const Span, span, steel) {
        if (span->leave.distance > HAIR && span->enter.distance < depth) {
            depths[0] = lesser(depths[0], greater(span->enter.distance, 0));
            depths[1] = lesser(span->leave.distance, depth);
        }
    }
    return depths[0] < depths[1];
}

/* A hole is met where it enters the steel, and comes before steel that is as near. */
static void try_hole(Survey *part, const Cut *other, const Cut *hole, Ray ray, Beyond *beyond)
{
    double offset = cut_offset(other, hole), depths[2];
    if (!cut_is_hole(other) || fabs(dot3(other->frame.z, ray.direction)) < ALONGSIDE ||
        offset >= (bore_of(hole) + bore_of(other)) / 2 || !find_ends(part, other, depths))
        return;
    double mouth = dot3(sub3(cut_point(other, depths[0]), ray.origin), ray.direction),
           end = dot3(sub3(cut_point(other, depths[1]), ray.origin), ray.direction),
           distance = greater(0, lesser(mouth, end));
    if (greater(mouth, end) > HAIR &&
        (distance < beyond->distance - TOUCHING ||
         (distance < beyond->distance + TOUCHING && offset < beyond->offset)))
        *beyond = (Beyond){ray.origin, part, other, distance, offset};
}

static void try_part(Lining *lining, Survey *part, const Cut *hole, Ray ray, Beyond *beyond)
{
    const Spans *steel = survey_steel(part, ray, NULL, NULL);
    EACH (const Span, span, steel)
        if (span->leave.distance > HAIR && span->enter.distance < beyond->distance - TOUCHING)
            *beyond = (Beyond){ray.origin, part, NULL, greater(0, span->enter.distance), HUGE_VAL};
    Box3 swept = box3_with(
        (Box3){ray.origin, ray.origin},
        step3(ray.origin, ray.direction,
              distance3(ray.origin, box3_center(part->box)) + length3(box3_size(part->box))));
    boxtree_near(part->arena, part->tree, box3_grown(swept, bore_of(hole) / 2), &lining->along);
    EACH (const size_t, index, &lining->along)
        try_hole(part, &part->cuts.items[*index], hole, ray, beyond);
}

static Beyond look_beyond(Lining *lining, const Cut *hole, double depth, bool out_of_mouth)
{
    Ray ray = {cut_point(hole, depth), scale3(hole->frame.z, out_of_mouth ? 1 : -1)};
    Beyond beyond = {ray.origin, .distance = HUGE_VAL};
    EACH (Survey, part, &lining->check->parts)
        if (part->workpiece != hole->node->workpiece)
            try_part(lining, part, hole, ray, &beyond);
    return beyond;
}

static bool is_kin(const Cut *hole, const Cut *other)
{
    return (has_pin(hole) && cut_function(other) == cut_function(hole)) ||
           (cut_serves(hole, "guide-pin-hole") && cut_serves(other, "guide-bush-hole")) ||
           greater(bore_of(hole), bore_of(other)) <=
               KINDRED * lesser(bore_of(hole), bore_of(other));
}

static bool is_in_line(const Checking *check, const Beyond *beyond)
{
    return beyond->offset <= check->settings->tolerance.value + SAME_POINT;
}

/* A wide hole of another kind is only there to clear the pin. */
static bool lets_pass(const Cut *hole, const Beyond *beyond)
{
    return !is_kin(hole, beyond->hole) &&
           beyond->offset + pin_of(hole) / 2 <= bore_of(beyond->hole) / 2;
}

static void report_offset(Checking *check, const Survey *part, const Cut *hole,
                          const Beyond *beyond)
{
    double allowed = check->settings->tolerance.value;
    check_report(check,
                 (Finding){"line-up", hole->node, beyond->hole->node, beyond->offset, allowed},
                 "Holes %s and %s are %s out of line, where %s is allowed, at %s",
                 check_full_name(check, hole->node), check_full_name(check, beyond->hole->node),
                 check_length(check, beyond->offset), check_length(check, allowed),
                 check_point(check, part, beyond->from));
}

static const char *size_text(const Checking *check, const Thread *thread, double diameter)
{
    return thread ? string_printf(check->arena, "M%s", figure(thread->diameter, 1).text)
                  : check_length(check, diameter);
}

/* What is wrong with the next hole for this one's bolt or pin, or NULL. */
static const char *misfit(const Checking *check, const Cut *hole, const Cut *next)
{
    const Thread *thread = next->node->sizes.thread;
    double pin = pin_of(hole), bore = bore_of(next);
    if (has_pin(next) && cut_function(next) == cut_function(hole) &&
        fabs(pin_of(next) - pin) > SAME_POINT)
        return string_printf(check->arena, "is for %s",
                             size_text(check, next->node->function->sizes.thread, pin_of(next)));
    if (thread && (!is_bolt(hole) || fabs(bore - pin) > SAME_POINT))
        return string_printf(check->arena, "is tapped %s", size_text(check, thread, 0));
    if (thread && hole->node->sizes.thread)
        return "is tapped as well, so that no bolt can draw them together";
    if (bore < pin - SAME_POINT)
        return string_printf(check->arena, "is only %s wide", check_length(check, bore));
    return NULL;
}

static void judge(Checking *check, const Survey *part, const Cut *hole, const Beyond *beyond)
{
    const char *size = size_text(check, hole->node->function->sizes.thread, pin_of(hole)),
               *fault = beyond->hole ? misfit(check, hole, beyond->hole) : NULL;
    if (!beyond->hole)
        check_report(
            check,
            (Finding){"no-hole", hole->node, NULL, NAN, NAN, .part_b = beyond->part->workpiece},
            "Hole %s is for %s, but meets solid steel in %s, at %s",
            check_full_name(check, hole->node), size, beyond->part->workpiece->part->name,
            check_point(check, part, beyond->from));
    else if (!is_in_line(check, beyond) && !lets_pass(hole, beyond))
        report_offset(check, part, hole, beyond);
    else if (fault)
        check_report(check, (Finding){"wrong-size", hole->node, beyond->hole->node, NAN, NAN},
                     "Hole %s is for %s, but %s %s, at %s", check_full_name(check, hole->node),
                     size, check_full_name(check, beyond->hole->node), fault,
                     check_point(check, part, beyond->from));
}

/* A lead pin butts against the fixed half, and a sprue ends at the moving one. */
static bool may_stop(const Cut *hole, const Beyond *beyond)
{
    const char *kind = part_kinds[beyond->part->workpiece->part->kind].word;
    if (cut_serves(hole, "sprue-bush-hole") && beyond->hole)
        return cut_function(beyond->hole) != cut_function(hole) && !is_kin(hole, beyond->hole);
    if (cut_serves(hole, "sprue-bush-hole"))
        return string_starts(kind, "core-") || beyond->distance > TOUCHING;
    return cut_serves(hole, "lead-pin-hole") && string_equal(kind, "cavity-plate");
}

/* Only a pin runs on across a gap to whatever lies there. */
static bool is_in_the_way(const Cut *hole, const Beyond *beyond)
{
    bool far = held_in(hole) != HOLDS_END && !is_bolt(hole);
    return beyond->part && !may_stop(hole, beyond) &&
           (far || beyond->distance <= TOUCHING || (beyond->hole && is_kin(hole, beyond->hole)));
}

static bool is_in_molding(const Cut *hole)
{
    const Node *seat = hole->node->seat;
    return seat && seat->function && node_type(seat->function)->molding;
}

/* The end of a bolt or pin has to come in from one side, and a hole of its own kind shows which. */
static void check_end(Checking *check, const Survey *part, const Cut *hole, const Beyond ends[2])
{
    const Beyond *way_in = NULL;
    bool open = false;
    for (const Beyond *end = ends + is_in_molding(hole); end < ends + 1 + hole->node->sizes.through;
         end++) {
        bool met = is_in_the_way(hole, end);
        open |= !end->part;
        if (met && (!way_in || end->offset < way_in->offset))
            way_in = end;
        else if (met && end->hole && is_kin(hole, end->hole))
            judge(check, part, hole, end);
    }
    if (way_in && (way_in->hole || !open || !cut_serves(hole, "lead-pin-hole sprue-bush-hole")))
        judge(check, part, hole, way_in);
}

static void check_hole(Lining *lining, Survey *part, const Cut *hole)
{
    Checking *check = lining->check;
    double depths[2];
    if (!find_ends(part, hole, depths))
        return;
    Beyond ends[2] = {look_beyond(lining, hole, depths[0], true),
                      hole->node->sizes.through ? look_beyond(lining, hole, depths[1], false)
                                                : (Beyond){.part = NULL}};
    if (has_pin(hole) && held_in(hole) == HOLDS_END) {
        check_end(check, part, hole, ends);
        return;
    }
    /* Behind a head there may be anything. */
    for (const Beyond *end = ends + (has_pin(hole) && held_in(hole) == HOLDS_HEAD); end < ends + 2;
         end++) {
        if (has_pin(hole) && is_in_the_way(hole, end))
            judge(check, part, hole, end);
        else if (!has_pin(hole) && end->hole && !has_pin(end->hole) && end->distance <= TOUCHING &&
                 is_kin(hole, end->hole) && !is_in_line(check, end) &&
                 end->offset < lesser(bore_of(hole), bore_of(end->hole)) / 2)
            report_offset(check, part, hole, end);
    }
}

static void check_followers(Checking *check)
{
    EACH (const Node, node, &set_of(check->job)->nodes)
        if (node->leader && !node->instances.count)
            check_report(check, (Finding){"no-leader", node, node->leader, NAN, NAN},
                         "Feature %s is nowhere: it follows %s, which is not in line with its face",
                         check_full_name(check, node), check_full_name(check, node->leader));
}

void check_line_up(Checking *check)
{
    Lining lining = {check};
    check_followers(check);
    EACH (Survey, part, &check->parts)
        EACH (const Cut, cut, &part->cuts)
            if (cut_is_hole(cut) && check->parts.count > 1)
                check_hole(&lining, part, cut);
}
