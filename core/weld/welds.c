#include "core/weld/welds.h"

#include "core/weld/closure.h"
#include "core/weld/deposit.h"
#include "core/weld/extent.h"
#include "core/weld/links.h"
#include "core/weld/placement.h"

static void add_tolerance(const Tolerance *tolerance, double *sum)
{
    if (tolerance->size.text || tolerance->shape.text)
        *sum = (isnan(*sum) ? 0 : *sum) + tolerance->size.value + tolerance->shape.value;
}

/* The joint's own; or else all that are set round its loop, added up; or else the job's. */
static double link_tolerance(const Assembly *assembly, const Link *link)
{
    double sum = NAN;
    add_tolerance(&link->joint->tolerance, &sum);
    if (!isnan(sum))
        return sum;
    const Member *top = common_ancestor(link->onto, link->plate),
                 *ends[] = {link->onto, link->plate};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        for (const Member *member = ends[i]; member != top; member = member->parent) {
            add_tolerance(&member->design->tolerance, &sum);
            if (member->placed_by)
                add_tolerance(&member->placed_by->joint->tolerance, &sum);
        }
    }
    if (top)
        add_tolerance(&top->design->tolerance, &sum);
    return isnan(sum) ? assembly->tolerance : sum;
}

ContactKind joint_contact_kind(const Joint *joint)
{
    return joint_is_butt(joint)       ? CONTACT_BUTT
           : joint->type == JOINT_LAP ? CONTACT_LAP
                                      : CONTACT_STANDING;
}

static Contact formed_contact(Arena *arena, const Member *onto, const Member *plate,
                              ContactKind kind, double reach)
{
    Formed beneath = {&onto->blank, onto->piece.frame}, above = {&plate->blank, plate->piece.frame};
    return onto == plate ? closure_contact(arena, above, kind, reach)
                         : curved_contact(arena, beneath, above, kind, reach);
}

Contact members_contact(Arena *arena, const Member *onto, const Member *plate, ContactKind likely,
                        double reach)
{
    if (member_is_flat(onto) && member_is_flat(plate))
        return contact_find(arena, &onto->piece, &plate->piece, reach);
    Contact best = formed_contact(arena, onto, plate, likely, reach);
    bool settled = best.seams.count > 0;
    for (ContactKind kind = CONTACT_STANDING; kind <= CONTACT_LAP && !settled; kind++) {
        Contact other = kind == likely ? best : formed_contact(arena, onto, plate, kind, reach);
        best = seams_length(&other.seams) > seams_length(&best.seams) ? other : best;
    }
    return best;
}

static Contact link_contact(Arena *arena, const Link *link)
{
    const Joint *joint = link->joint;
    double reach = joint->gap.value + link->tolerance;
    bool by_its_end = joint->fit == FIT_MEASURED &&
                      (joint->type == JOINT_TUBE_END || joint->type == JOINT_TUBE_BUTT);
    if (!by_its_end || link->inherited)
        return members_contact(arena, link->onto, link->plate, joint_contact_kind(joint), reach);
    if (!link->places && link_misfit(link).gap > link->tolerance + SAME_POINT)
        return (Contact){joint_contact_kind(joint)};
    Fitting fitting = link_fitting(link);
    return tube_contact(arena, &fitting, &link->onto->piece.frame, &link->plate->piece.frame,
                        reach);
}

static Thicknesses thicknesses_of(const Link *link)
{
    double onto = link->onto->piece.height, plate = link->plate->piece.height;
    bool onto_stands = link->contact.seams.count && !link->contact.seams.items[0].own_edge;
    double prepared = joint_is_butt(link->joint) ? lesser(onto, plate) : onto_stands ? onto : plate;
    if (link->joint->type == JOINT_LAP)
        prepared = link->groove->side == SIDE_DOUBLE  ? lesser(onto, plate)
                   : link->groove->on == ON_ONTO_EDGE ? onto
                                                      : plate;
    return (Thicknesses){prepared, lesser(onto, plate), greater(onto, plate)};
}

static bool weld_link(Job *job, Link *link, Groove *groove, Error *error)
{
    link->groove = groove;
    if (!groove_shape(job, groove, thicknesses_of(link), &link->shape, error) ||
        !extent_find(job->arena, link, &link->welds, error))
        return false;
    link->shape.passes = groove->passes.text ? (int)groove->passes.value : usual_passes(job, link);
    if (link->inherited)
        return true;
    if (!link->welds.count && groove->record.changed && !groove->force) {
        if (!link->contact.seams.count)
            return FAIL_AT(error, "joint", "there is nothing to weld: the plates do not touch");
        return FAIL_AT(
            error,
            groove->from.text         ? "from"
            : groove->edge != NO_EDGE ? "edge"
                                      : "on",
            "there is nothing to weld: the plates touch, but not on that side or stretch");
    }
    /* A groove that has lost its weld line is for the check to report, and for a dump to keep. */
    groove->force = link->welds.count ? NO : YES;
    return true;
}

/* From where a plate's original is to where the plate is. It may be a reflection. */
static Frame motion_of(const Member *member)
{
    Frame back = frame_inverse(&member->original->piece.frame),
          hand = member->mirrored ? blank_reflection(&member->original->blank) : FRAME_IDENTITY;
    Frame local = frame_compose(&hand, &back);
    return frame_compose(&member->piece.frame, &local);
}

static Seams moved_seams(Arena *arena, const Seams *seams, const Frame *motion)
{
    Seams moved = {0};
    EACH (const Seam, seam, seams) {
        Seam copy = seam_part(arena, seam, 0, seam_length(seam));
        EACH (Station, station, &copy.stations) {
            station->at = frame_point(motion, station->at);
            station->torch = frame_direction(motion, station->torch);
        }
        PUSH(arena, &moved, copy);
    }
    return moved;
}

/* A use has its original's welds, stretches and all, provided that its plates lie as those do. */
static bool inherit_welds(Arena *arena, Link *link)
{
    Frame motion = motion_of(link->onto), other = motion_of(link->plate);
    if (distance3(motion.origin, other.origin) + distance3(motion.x, other.x) +
            distance3(motion.z, other.z) >
        1e-5)
        return false;
    const Link *original = link_original(link);
    link->contact =
        (Contact){original->contact.kind, moved_seams(arena, &original->contact.seams, &motion),
                  original->contact.gap};
    link->groove = original->groove;
    link->shape = original->shape;
    link->welds = moved_seams(arena, &original->welds, &motion);
    return true;
}

bool welds_find(Job *job, Assembly *assembly, Error *error)
{
    int number = 1;
    /* An original's plates come before those of its uses, and so do its links. */
    EACH (Link, link, &assembly->links) {
        link->tolerance = link_tolerance(assembly, link);
        if (!link->inherited || !inherit_welds(job->arena, link)) {
            Groove *groove = groove_of(job, link->joint);
            link->contact = link_contact(job->arena, link);
            if (groove && !weld_link(job, link, groove, error))
                return job_blame(job, &groove_schema, groove, error);
        }
        link->first_weld = number;
        number += (int)link->welds.count;
    }
    return true;
}
