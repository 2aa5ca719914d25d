#include "core/weld/bead.h"

#include "core/weld/cavity.h"

/* How far to the side of a weld line to feel for its plate, in mm. */
#define BESIDE 0.2

static Frame axes_at(const Seam *seam, double along, double hand)
{
    Station station = seam_station(seam, along);
    Vec3 side = unit3(cross3(station.torch, seam_heading(seam, along)));
    return (Frame){cross3(side, station.torch), scale3(side, hand), station.torch, station.at};
}

/* Of the plate that the edge stands on, at an inside seam. */
static Vec3 face_normal(const Link *link, const Seam *seam, Station station)
{
    return member_normal(link_other(link, seam_owner(link, seam)), station.at, station.torch);
}

/* The middle, unless the faces lie level there, as at the flank of an equal branch. */
static double telling_place(const Link *link, const Seam *seam)
{
    Station middle = seam_station(seam, seam_length(seam) / 2);
    bool level =
        seam->form == SEAM_INSIDE && dot3(face_normal(link, seam, middle), middle.torch) > 0.99;
    return level ? middle.along / 2 : middle.along;
}

Bead bead_of(const Link *link, const Seam *seam)
{
    double along = telling_place(link, seam);
    Frame axes = axes_at(seam, along, 1);
    const Member *owner = seam_owner(link, seam);
    Vec3 aside = step3(axes.origin, axes.y, fabs(seam->gap) + BESIDE);
    bool on_its_side = seam->form == SEAM_INSIDE
                           ? dot3(face_normal(link, seam, seam_station(seam, along)), axes.y) > 0
                       : seam->form == SEAM_OPEN
                           ? dot3(member_normal(owner, axes.origin, axes.z), axes.y) > 0
                           : member_holds(owner, step3(aside, axes.z, -BESIDE));
    return (Bead){link, seam, on_its_side ? 1 : -1};
}

Frame bead_axes(const Bead *bead, double along)
{
    return axes_at(bead->seam, along, bead->hand);
}

Vec3 lean_axis(const Frame *axes, Lean lean)
{
    double work = radians(lean.work), travel = radians(lean.travel);
    return frame_direction(axes,
                           vec3(-sin(travel), cos(travel) * sin(work), cos(travel) * cos(work)));
}

static bool is_filled_as_fillet(const Link *link)
{
    return link->groove->type == GROOVE_FILLET || link->joint->type == JOINT_OPEN_CORNER;
}

/* How much of a plate's edge shows in an open corner. */
static double edge_shown(const Member *member, Station station)
{
    double height = member_locate(member, station.at).z;
    bool at_top = dot3(member_tangent(member, station.at).z, station.torch) > 0;
    return at_top ? member->piece.height - height : height;
}

/* The square edges of an open corner are its legs; one of equal area stands for it. */
static double leg_of(const Link *link, const Seam *seam, Station station)
{
    double most = link->groove->type == GROOVE_FILLET ? link->shape.size : HUGE_VAL;
    if (seam->form != SEAM_OPEN)
        return link->shape.size;
    return sqrt(CLAMP(edge_shown(link->plate, station), 0, most) *
                CLAMP(edge_shown(link->onto, station), 0, most));
}

/* The angle between the faces, in radians. The torch halves it. */
static double opening_at(const Link *link, const Seam *seam, Station station)
{
    if (seam->form != SEAM_INSIDE)
        return M_PI_2;
    return 2 * asin(lesser(dot3(face_normal(link, seam, station), station.torch), 1));
}

static Cavity cavity_at(const Link *link, const Seam *seam, Station station)
{
    double opening = opening_at(link, seam, station);
    if (is_filled_as_fillet(link))
        return cavity_of_fillet(leg_of(link, seam, station), opening);
    bool lap = link->contact.kind == CONTACT_LAP;
    Cavity cavity =
        cavity_of_groove(link->groove->type, &link->shape, lap ? 0 : link->joint->gap.value,
                         link->groove->side == SIDE_DOUBLE && !lap);
    if (seam->form == SEAM_INSIDE)
        cavity = cavity_inside(cavity, link->groove->type);
    return lap || seam->form != SEAM_INSIDE
               ? cavity
               : cavity_askew(cavity, opening - M_PI_2, link->shape.thickness);
}

SectionArea bead_area(const Link *link, const Seam *seam)
{
    SectionArea area = {.throat = NAN};
    EACH (const Station, station, &seam->stations) {
        Cavity cavity = cavity_at(link, seam, *station);
        double here = cavity_area(&cavity, cavity.depth);
        double stretch = station[station < &LAST(&seam->stations)].along -
                         station[-(station > seam->stations.items)].along;
        area.mean += here * stretch / 2 / seam_length(seam);
        area.greatest = greater(area.greatest, here);
        if (link->groove->type == GROOVE_FILLET)
            area.throat = fmin(area.throat, cavity.depth);
    }
    return area;
}

/* With its origin at the middle of the root, and z out of the groove. */
static Frame cavity_axes(const Bead *bead, double along, const Cavity *cavity)
{
    const Link *link = bead->link;
    Frame axes = bead_axes(bead, along);
    if (is_filled_as_fillet(link))
        return axes;
    if (bead->seam->form == SEAM_INSIDE) {
        /* The plate that stands has the face's normal, mirrored in the torch. */
        Vec3 face = face_normal(link, bead->seam, seam_station(bead->seam, along));
        axes.z = step3(scale3(face, -1), axes.z, 2 * dot3(face, axes.z));
        axes.y = unit3(step3(axes.y, axes.z, -dot3(axes.y, axes.z)));
    }
    /* A butt's line lies in the middle of its gap, and any other on the face beyond. */
    double aside =
        link->contact.kind == CONTACT_BUTT ? 0 : cavity->gap / 2 + cavity->splay * cavity->depth;
    axes.origin = frame_point(&axes, vec3(0, aside, -cavity->depth));
    return axes;
}

Vec3 bead_pass_point(const Bead *bead, double along, int pass, Vec3 up)
{
    const Link *link = bead->link;
    Cavity cavity = cavity_at(link, bead->seam, seam_station(bead->seam, along));
    /* The side is settled once for the whole line, so that a pass does not change sides on a ring.
     */
    double first_side = dot3(bead_axes(bead, seam_length(bead->seam) / 2).y, up) > -1e-6 ? -1 : 1;
    Vec2 aim = cavity_pass(&cavity, pass, link->shape.passes, first_side);
    Frame axes = cavity_axes(bead, along, &cavity);
    if (link->contact.kind != CONTACT_LAP || is_filled_as_fillet(link))
        return frame_point(&axes, vec3(0, aim.x, aim.y));
    /* A lap's groove is cut under the edge, and is filled outward from its point. */
    double undercut = cavity_setback(&cavity, cavity.depth),
           share = sqrt((double)pass / link->shape.passes);
    return frame_point(&axes, vec3(0, share * (cavity.depth - cavity.floor) / 2,
                                   cavity.depth - undercut * (1 - share)));
}
