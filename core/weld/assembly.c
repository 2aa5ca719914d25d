#include "core/weld/assembly.h"

#include "core/job/shop.h"
#include "core/weld/placement.h"

static const Field weldment_fields[] = {
    {FIELD(Weldment, tolerance, "tolerance", "Tolerance", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {0, 50}, .fallback = "0.5",
     .help = "How far plates may be from where their joints want them."},
    {FIELD(Weldment, note, "note", "Note", FIELD_TEXT), .if_empty = "none",
     .help = "What the job is, or whom it is for."},
};

const Schema weldment_schema = {.word = "job",
                                .noun = "job",
                                .table = "weldment",
                                .fields = FIELDS(weldment_fields, Weldment),
                                .single = true};

static bool cut_blanks(Job *job, Assembly *assembly, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema), *corners = job_shelf(job, &corner_schema),
                *holes = job_shelf(job, &hole_schema);
    Cuts *cuts = NEW_ARRAY(job->arena, Cuts, plates->records.count);
    EACH_RECORD (const Corner, corner, corners)
        PUSH(job->arena, &cuts[shelf_place(plates, corner->plate)].corners, corner);
    EACH_RECORD (const Hole, hole, holes)
        PUSH(job->arena, &cuts[shelf_place(plates, hole->plate)].holes, hole);
    assembly->members.items = NEW_ARRAY(job->arena, Member, plates->records.count);
    assembly->members.count = plates->records.count;
    for (size_t i = 0; i < plates->records.count; i++) {
        Member *member = &assembly->members.items[i];
        member->plate = shelf_at(plates, i);
        member->piece =
            (Piece){.profile = &member->blank.profile, .height = member->plate->thickness.value};
        if (!blank_make(job, member->plate, &cuts[i], &member->blank, error))
            return false;
    }
    return true;
}

static bool check_edge(const Member *member, int edge, const char *field, Error *error)
{
    int count = (int)member->blank.datums.count;
    return edge < count ||
           FAIL_AT(error, field, "%s: %s has no edge %s; its last is %s", field,
                   member->plate->name, letter_text(edge).text, letter_text(count - 1).text);
}

static bool check_joint(const Link *link, Error *error)
{
    const Joint *joint = link->joint;
    if (link->onto == link->plate)
        return FAIL_AT(error, "plate", "plate: a plate cannot be joined to itself");
    if (joint->type == JOINT_CLOSED_CORNER && joint->match == MATCH_MIDDLE)
        return FAIL_AT(
            error, "match",
            "match: a closed corner is near or far; halfway it is an open one, corner-2");
    return check_edge(link->onto, joint->onto_edge, "onto-edge", error) &&
           check_edge(link->plate, joint->edge, "edge", error);
}

static int by_plates(const void *first, const void *second)
{
    const Link *a = first, *b = second;
    return link_a(a) != link_a(b) ? ORDER(link_a(a), link_a(b)) : ORDER(link_b(a), link_b(b));
}

static bool make_links(Job *job, Assembly *assembly, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema), *joints = job_shelf(job, &joint_schema);
    assembly->links.items = NEW_ARRAY(job->arena, Link, joints->records.count);
    EACH_RECORD (const Joint, joint, joints) {
        Link *link = &assembly->links.items[assembly->links.count++];
        *link = (Link){joint, &assembly->members.items[shelf_place(plates, joint->onto)],
                       &assembly->members.items[shelf_place(plates, joint->plate)]};
        if (!check_joint(link, error))
            return job_blame(job, &joint_schema, joint, error);
    }
    SORT(&assembly->links, by_plates);
    EACH (Link, link, &assembly->links) {
        PUSH(job->arena, &link->onto->links, link);
        PUSH(job->arena, &link->plate->links, link);
    }
    return true;
}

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
            add_tolerance(&member->plate->tolerance, &sum);
            if (member->placed_by)
                add_tolerance(&member->placed_by->joint->tolerance, &sum);
        }
    }
    if (top)
        add_tolerance(&top->plate->tolerance, &sum);
    return isnan(sum) ? assembly->tolerance : sum;
}

static Thicknesses thicknesses_of(const Link *link)
{
    double onto = link->onto->piece.height, plate = link->plate->piece.height;
    bool onto_stands = link->contact.seams.count && !link->contact.seams.items[0].own_edge;
    double prepared = link->joint->type == JOINT_BUTT ? lesser(onto, plate)
                      : onto_stands                   ? onto
                                                      : plate;
    if (link->joint->type == JOINT_LAP)
        prepared = link->groove->side == SIDE_DOUBLE  ? lesser(onto, plate)
                   : link->groove->on == ON_ONTO_EDGE ? onto
                                                      : plate;
    return (Thicknesses){prepared, lesser(onto, plate), greater(onto, plate)};
}

static Seams weld_lines(Arena *arena, const Link *link)
{
    Seams seams = link->contact.seams;
    if (link->groove->edge != NO_EDGE) {
        /* What was part of a curved seam may now be straight, and must run as such lines do. */
        seams = seams_on_edge(arena, &seams, link->groove->edge);
        seams_order(arena, &seams, &link->onto->piece.frame);
    }
    return groove_seams(arena, link->groove, &seams);
}

static bool weld_link(Job *job, Link *link, Groove *groove, Error *error)
{
    link->groove = groove;
    if (!groove_shape(job, groove, thicknesses_of(link), &link->shape, error))
        return false;
    link->welds = weld_lines(job->arena, link);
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

static bool find_welds(Job *job, Assembly *assembly, Error *error)
{
    int number = 1;
    EACH (Link, link, &assembly->links) {
        link->tolerance = link_tolerance(assembly, link);
        link->contact = contact_find(job->arena, &link->onto->piece, &link->plate->piece,
                                     link->joint->gap.value + link->tolerance);
        Groove *groove = groove_of(job, link->joint);
        if (groove && !weld_link(job, link, groove, error))
            return job_blame(job, &groove_schema, groove, error);
        link->first_weld = number;
        number += (int)link->welds.count;
    }
    return true;
}

bool assembly_solve(Job *job, Error *error)
{
    const Weldment *weldment = job_record(job, &weldment_schema, 1);
    Assembly *assembly = NEW(job->arena, Assembly);
    if (!weldment)
        return FAIL(error, "the job has lost its settings");
    assembly->tolerance = weldment->tolerance.value;
    if (!cut_blanks(job, assembly, error) || !make_links(job, assembly, error))
        return false;
    placement_solve(job->arena, assembly);
    if (!find_welds(job, assembly, error))
        return false;
    job->model = assembly;
    return true;
}

const Member *assembly_member(const Job *job, int plate)
{
    if (!job_record(job, &plate_schema, plate))
        return NULL;
    return &assembly_of(job)->members.items[shelf_place(job_shelf(job, &plate_schema), plate)];
}

const Link *assembly_link(const Job *job, int plate_a, int plate_b)
{
    const Member *a = assembly_member(job, plate_a), *b = assembly_member(job, plate_b);
    if (!a || !b)
        return NULL;
    const Member *lonelier = a->links.count < b->links.count ? a : b;
    EACH (Link *const, link, &lonelier->links)
        if (link_other(*link, lonelier) == (lonelier == a ? b : a))
            return *link;
    return NULL;
}

const Link *assembly_joint(const Job *job, int joint)
{
    const Joint *record = job_record(job, &joint_schema, joint);
    return record ? assembly_link(job, record->onto, record->plate) : NULL;
}

const Link *assembly_weld(const Job *job, int weld, const Seam **seam)
{
    EACH (const Link, link, &assembly_of(job)->links) {
        if (weld >= link->first_weld && weld < link->first_weld + (int)link->welds.count) {
            *seam = &link->welds.items[weld - link->first_weld];
            return link;
        }
    }
    return NULL;
}

double member_mass(const Job *job, const Member *member)
{
    const Material *material = job_record(job, &material_schema, member->plate->material);
    return profile_area(&member->blank.profile) * member->piece.height * material->density.value *
           1e-9;
}

const BoxTree *assembly_boxtree(Arena *arena, const Assembly *assembly)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, assembly->members.count);
    for (size_t i = 0; i < assembly->members.count; i++)
        boxes[i] = piece_bounds(&assembly->members.items[i].piece, &FRAME_IDENTITY);
    return boxtree_build(arena, boxes, assembly->members.count);
}
