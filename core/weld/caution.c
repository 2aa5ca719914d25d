#include "core/weld/caution.h"

#include "core/weld/advice.h"

/* After AISC, a fillet is at least this many legs long. */
#define LEAST_LENGTH_IN_LEGS 4
/* Sizes that differ by less would be shown alike. */
#define SAME_SIZE 0.005

static Figure shown(const Job *job, double length)
{
    return figure_with_unit(length, UNIT_LENGTH, shop_settings(job)->display);
}

static void check_least_leg(Arena *arena, const Job *job, const Link *link, Cautions *cautions)
{
    double thinner = lesser(link->onto->piece.height, link->plate->piece.height),
           thicker = greater(link->onto->piece.height, link->plate->piece.height);
    double leg = link->shape.size, least = groove_least_leg(job, thinner, thinner),
           least_if_cold = groove_least_leg(job, thicker, thinner);
    if (leg < least - SAME_SIZE)
        PUSH(
            arena, cautions,
            (Caution){"undersized-fillet", "size",
                      string_printf(arena, "a leg of %s is too small: the least for %s plate is %s",
                                    shown(job, leg).text, shown(job, thinner).text,
                                    shown(job, least).text)});
    else if (leg < least_if_cold - SAME_SIZE)
        PUSH(arena, cautions,
             (Caution){"needs-preheat", "size",
                       string_printf(arena,
                                     "a leg of %s on %s plate needs a low-hydrogen process or "
                                     "preheat; without them the least is %s",
                                     shown(job, leg).text, shown(job, thicker).text,
                                     shown(job, least_if_cold).text)});
}

static void check_greatest_leg(Arena *arena, const Job *job, const Link *link, Cautions *cautions)
{
    double edge = link->shape.thickness, greatest = greatest_leg_along_edge(edge);
    if (link->joint->type == JOINT_LAP && link->shape.size > greatest + SAME_SIZE)
        PUSH(arena, cautions,
             (Caution){"oversized-fillet", "size",
                       string_printf(arena,
                                     "a leg of %s may melt the edge away: the greatest along %s "
                                     "plate is %s",
                                     shown(job, link->shape.size).text, shown(job, edge).text,
                                     shown(job, greatest).text)});
}

static void check_stitches(Arena *arena, const Job *job, const Link *link, Cautions *cautions)
{
    double least = LEAST_LENGTH_IN_LEGS * link->shape.size, whole = link->groove->stitch.value,
           shortest = whole;
    EACH (const Seam, weld, &link->welds)
        shortest = lesser(shortest, seam_length(weld));
    if (!link->groove->stitch.text || shortest >= least - SAME_SIZE)
        return;
    const char *what = whole < least - SAME_SIZE
                           ? string_printf(arena, "stitches of %s are", shown(job, whole).text)
                           : string_printf(arena, "the seam's end cuts a stitch to %s, which is",
                                           shown(job, shortest).text);
    PUSH(arena, cautions,
         (Caution){"short-stitch", "stitch",
                   string_printf(arena, "%s too short: the least is %d legs, or %s", what,
                                 LEAST_LENGTH_IN_LEGS, shown(job, least).text)});
}

/* Lines that meet at a corner lie within the joint's gap of each other. */
static bool is_carried_on(const Link *link, const Seam *weld, Vec3 end)
{
    double reach = link->joint->gap.value + link->tolerance + SAME_SIZE;
    EACH (const Seam, other, &link->welds)
        if (other != weld && lesser(distance3(other->stations.items[0].at, end),
                                    distance3(LAST(&other->stations).at, end)) < reach)
            return true;
    return seam_is_closed(weld);
}

static void check_way_round(Arena *arena, const Link *link, Cautions *cautions)
{
    size_t loose_ends = 0;
    if (!link->groove->all_round)
        return;
    EACH (const Seam, weld, &link->welds) {
        loose_ends += !is_carried_on(link, weld, weld->stations.items[0].at);
        loose_ends += !is_carried_on(link, weld, LAST(&weld->stations).at);
    }
    size_t breaks = (loose_ends + 1) / 2;
    if (breaks)
        PUSH(arena, cautions,
             (Caution){"not-all-round", "all-round",
                       string_printf(arena,
                                     "the weld stays open in %zu place%s, where it cannot be "
                                     "carried round",
                                     breaks, plural(breaks))});
}

Cautions cautions_find(Arena *arena, const Job *job, const Link *link)
{
    Cautions cautions = {0};
    if (!link->groove || link->groove->type != GROOVE_FILLET)
        return cautions;
    check_least_leg(arena, job, link, &cautions);
    check_greatest_leg(arena, job, link, &cautions);
    check_stitches(arena, job, link, &cautions);
    check_way_round(arena, link, &cautions);
    return cautions;
}

static const char *bounds_text(Arena *arena, const Job *job, Bounds bounds)
{
    if (!bounds.from.text || !bounds.to.text)
        return string_printf(arena, "%s or %s", shown(job, bounds_middle(bounds)).text,
                             bounds.from.text ? "more" : "less");
    return string_printf(
        arena, "%s to %s",
        figure_shown(bounds.from.value, UNIT_LENGTH, shop_settings(job)->display).text,
        shown(job, bounds.to.value).text);
}

const char *caution_on_choice(Arena *arena, const Job *job, const Groove *groove)
{
    const Joint *joint = groove_joint(job, groove);
    double thickness = groove_edge_thickness(job, groove), gap = joint->gap.value;
    const GrooveRow *row = advise_shape(job, groove->type, groove->side, thickness);
    if (groove->type == GROOVE_U && !groove_is_usual(joint->type, GROOVE_U) &&
        groove_is_usual(joint->type, GROOVE_J) && joint->type != JOINT_LAP)
        return "a U on a Tee is unusual: it must be gouged into both plates";
    if (!row || joint->type == JOINT_OPEN_CORNER)
        return NULL;
    Strings notes = {0};
    if (!bounds_hold(row->thickness, thickness))
        PUSH(arena, &notes,
             string_printf(arena, "the chart's %s is for plate of %s, not %s", row->name,
                           bounds_text(arena, job, row->thickness), shown(job, thickness).text));
    /* A lap's groove has no root between the plates. */
    bool has_root = joint->type != JOINT_LAP || groove->type == GROOVE_FILLET;
    if (has_root && !bounds_hold(row->gap.bounds, gap))
        PUSH(arena, &notes,
             string_printf(arena, "the chart's root gap is %s, not %s; the gap is set in the joint",
                           bounds_text(arena, job, row->gap.bounds), shown(job, gap).text));
    return notes.count ? string_join(arena, &notes, "; ") : NULL;
}
