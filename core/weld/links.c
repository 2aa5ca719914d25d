#include "core/weld/links.h"

#include "core/weld/seat.h"
#include "core/weld/subassembly.h"

static bool grip_on(const Member *member, int edge, Formula leg, Grip *grip)
{
    return grip_find(&member->blank, MAX(edge, 0), (int)leg.value, grip);
}

Fitting link_fitting(const Link *link)
{
    if (link->inherited)
        return link_fitting(link_original(link));
    const Member *onto = link->onto, *plate = link->plate;
    Fitting fitting = {link->joint, &onto->blank, &plate->blank};
    grip_on(onto, link->joint->onto_edge, link->joint->onto_leg, &fitting.onto_grip);
    grip_on(plate, link->joint->edge, link->joint->leg, &fitting.plate_grip);
    return fitting;
}

static Frame inherited_seat(const Link *link)
{
    const Link *original = link_original(link);
    Frame seat = link_seat(original);
    if (!link->plate->mirrored)
        return seat;
    Frame onto = blank_reflection(&original->onto->blank),
          plate = blank_reflection(&original->plate->blank), half = frame_compose(&onto, &seat);
    return frame_compose(&half, &plate);
}

Frame link_seat(const Link *link)
{
    if (link->inherited)
        return inherited_seat(link);
    Fitting fitting = link_fitting(link);
    return joint_is_tubular(link->joint)
               ? tube_seat(&fitting)
               : seat_frame(link->joint, &fitting.onto_grip, &fitting.plate_grip);
}

bool link_is_mirrored(const Link *link)
{
    return link->inherited && link->plate->mirrored != link_is_mirrored(link_original(link));
}

static int shared_depth(const Job *job, const Member *a, const Member *b)
{
    return subassembly_depth(job,
                             subassembly_common(job, a->plate->subassembly, b->plate->subassembly));
}

static bool check_grip(const Member *member, int edge, Formula leg, const char *prefix,
                       Error *error)
{
    const char *name = member->plate->name;
    int edges = (int)member->blank.datums.count, legs = MAX((int)member->blank.sheet.legs.count, 1);
    Grip grip;
    if (edge >= edges)
        error_set(error, false, *prefix ? "onto-edge" : "edge",
                  "%sedge: %s has no edge %s; its last is %s", prefix, name, letter_text(edge).text,
                  letter_text(edges - 1).text);
    else if (leg.value > legs)
        error_set(error, false, *prefix ? "onto-leg" : "leg", "%sleg: %s has only %d", prefix, name,
                  legs);
    else if (edge != NO_EDGE && !grip_on(member, edge, leg, &grip))
        error_set(error, false, *prefix ? "onto-edge" : "edge",
                  "%sedge: edge %s of %s is not on that leg", prefix, letter_text(edge).text, name);
    else
        return true;
    return false;
}

static bool check_joint(const Link *link, Error *error)
{
    const Joint *joint = link->joint;
    if (link->onto == link->plate && member_is_flat(link->plate))
        return FAIL_AT(error, "plate", "plate: a flat plate cannot be joined to itself");
    if (link->onto == link->plate && joint->type != JOINT_BUTT &&
        (joint_is_tubular(joint) || shape_is_rolled(link->plate->design->shape)))
        return FAIL_AT(
            error, "type",
            "type: a rolled plate is joined to itself by a butt, and a bent one by any flat joint");
    if (link->onto == link->plate && link->plate->design->shape == SHAPE_TUBE)
        return FAIL_AT(error, "plate",
                       "plate: a tube has no seam; one that is rolled in the shop is a shell");
    if (link->onto == link->plate && joint->fit != FIT_TOUCH)
        return FAIL_AT(error, "fit", "fit: a seam takes no measures, so it is fitted by touch");
    if (joint->fit == FIT_TOUCH)
        return true;
    if (joint->type == JOINT_CLOSED_CORNER && joint->match == MATCH_MIDDLE)
        return FAIL_AT(
            error, "match",
            "match: a closed corner is near or far; halfway it is an open one, corner-2");
    if (!check_grip(link->onto, joint->onto_edge, joint->onto_leg, "onto-", error) ||
        !check_grip(link->plate, joint->edge, joint->leg, "", error))
        return false;
    Fitting fitting = link_fitting(link);
    return tube_check(&fitting, error);
}

static bool cut_to_fit(Job *job, const Link *link, Cuts *cuts, Error *error)
{
    if (link->joint->type != JOINT_TUBE_END || link->joint->fit != FIT_MEASURED)
        return true;
    Fitting fitting = link_fitting(link);
    Frame seat = tube_seat(&fitting);
    Saddle saddle = saddle_of(&fitting, &seat);
    EndCut *end = &cuts->ends[saddle.at_top];
    if (saddle_is_square(&saddle))
        return true;
    if (link->plate->original || end->up) {
        error_set(error, false, "edge", "edge: %s",
                  end->up
                      ? "that end is cut to fit another joint already"
                      : "its end would have to be cut to fit, and it must stay like its original");
        return job_blame(job, &joint_schema, link->joint, error);
    }
    *end = (EndCut){saddle_up, arena_clone(job->arena, &saddle, sizeof saddle)};
    return blank_make(job, link->plate->plate, cuts, &link->plate->blank, error);
}

/* For each use of a sub-assembly, the joints among the plates of its original, inherited or not. */
static void add_inherited(Job *job, Assembly *assembly)
{
    struct {
        LIST(Member *) list;
    } *uses = arena_alloc(job->arena, assembly->members.count, sizeof *uses);
    EACH (Member, member, &assembly->members)
        if (member->original)
            PUSH(job->arena, &uses[member->original - assembly->members.items].list, member);
    for (size_t i = 0; i < assembly->links.count; i++) {
        Link link = assembly->links.items[i];
        EACH (Member *, onto, &uses[link.onto - assembly->members.items].list) {
            EACH (Member *, plate, &uses[link.plate - assembly->members.items].list) {
                if ((*onto)->plate->subassembly != (*plate)->plate->subassembly)
                    continue;
                Joint *joint = arena_clone(job->arena, link.joint, sizeof *joint);
                joint->onto = member_id(*onto);
                joint->plate = member_id(*plate);
                PUSH(job->arena, &assembly->links,
                     (Link){joint, *onto, *plate, true,
                            link.nesting + shared_depth(job, *onto, *plate)});
            }
        }
    }
}

static int by_plates(const void *first, const void *second)
{
    const Link *a = first, *b = second;
    int order = link_a(a) != link_a(b) ? ORDER(link_a(a), link_a(b)) : ORDER(link_b(a), link_b(b));
    return order ? order : ORDER(a->inherited, b->inherited);
}

static bool hook_up(Job *job, Assembly *assembly, Error *error)
{
    SORT(&assembly->links, by_plates);
    EACH (Link, link, &assembly->links) {
        if (link->inherited && link > assembly->links.items && link_a(link - 1) == link_a(link) &&
            link_b(link - 1) == link_b(link)) {
            error_set(error, false, "plate",
                      "plate: these two have a joint already, from their sub-assembly's original");
            return job_blame(job, &joint_schema, link[-1].joint, error);
        }
        PUSH(job->arena, &link->onto->links, link);
        if (link->plate != link->onto)
            PUSH(job->arena, &link->plate->links, link);
    }
    return true;
}

bool links_make(Job *job, Assembly *assembly, Cuts *cuts, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema), *joints = job_shelf(job, &joint_schema);
    assembly->links.items = arena_reserve(job->arena, NULL, joints->records.count,
                                          &assembly->links.capacity, sizeof(Link));
    EACH_RECORD (const Joint, joint, joints) {
        size_t plate = shelf_place(plates, joint->plate);
        Link link = {joint, &assembly->members.items[shelf_place(plates, joint->onto)],
                     &assembly->members.items[plate]};
        link.nesting = shared_depth(job, link.onto, link.plate);
        if (!check_joint(&link, error))
            return job_blame(job, &joint_schema, joint, error);
        if (!cut_to_fit(job, &link, &cuts[plate], error))
            return false;
        PUSH(job->arena, &assembly->links, link);
    }
    add_inherited(job, assembly);
    return hook_up(job, assembly, error);
}
