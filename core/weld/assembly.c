#include "core/weld/assembly.h"

#include "core/job/shop.h"
#include "core/weld/links.h"
#include "core/weld/placement.h"
#include "core/weld/procedure.h"
#include "core/weld/subassembly.h"
#include "core/weld/welds.h"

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

/* Holes, corners and bends all name their plate, which must be one with a shape of its own. */
static bool check_owners(const Job *job, const Schema *schema, Error *error)
{
    const Field *owner = fields_find(&schema->fields, "plate");
    const Shelf *shelf = job_shelf(job, schema);
    EACH_RECORD (const Record, cut, shelf) {
        const Plate *plate = job_record(job, &plate_schema, MEMBER_OF(int, cut, owner));
        if (plate->like) {
            error_set(error, false, "plate", "plate: it follows plate %s; change that one",
                      plate_label(job->arena, job, plate->like));
            return job_blame(job, schema, cut, error);
        }
    }
    return true;
}

/* By the index of their plates. */
static Cuts *gather_cuts(const Job *job)
{
    const Shelf *plates = job_shelf(job, &plate_schema), *corners = job_shelf(job, &corner_schema);
    const Shelf *holes = job_shelf(job, &hole_schema), *bends = job_shelf(job, &bend_schema);
    Cuts *cuts = NEW_ARRAY(job->arena, Cuts, plates->records.count);
    EACH_RECORD (const Corner, corner, corners)
        PUSH(job->arena, &cuts[shelf_place(plates, corner->plate)].corners, corner);
    EACH_RECORD (const Hole, hole, holes)
        PUSH(job->arena, &cuts[shelf_place(plates, hole->plate)].holes, hole);
    EACH_RECORD (const Bend, bend, bends)
        PUSH(job->arena, &cuts[shelf_place(plates, bend->plate)].bends, bend);
    return cuts;
}

static void copy_blanks(Arena *arena, Assembly *assembly)
{
    EACH (Member, member, &assembly->members) {
        if (member->original && member->mirrored)
            blank_mirror(arena, &member->original->blank, &member->blank);
        else if (member->original)
            member->blank = member->original->blank;
    }
}

static bool make_members(Job *job, Assembly *assembly, const Cuts *cuts, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema);
    assembly->members.items = NEW_ARRAY(job->arena, Member, plates->records.count);
    assembly->members.count = plates->records.count;
    for (size_t i = 0; i < plates->records.count; i++) {
        Member *member = &assembly->members.items[i];
        const Plate *plate = member->plate = shelf_at(plates, i);
        member->original =
            plate->like ? &assembly->members.items[shelf_place(plates, plate->like)] : NULL;
        member->design = plate_design(job, plate);
        member->mirrored = plate->like && subassembly_of(job, plate)->mirrored;
        member->piece =
            (Piece){.profile = &member->blank.profile, .height = member->design->thickness.value};
        member->formed = NEW(job->arena, Piece);
        if (!plate->like && !blank_make(job, plate, &cuts[i], &member->blank, error))
            return false;
    }
    copy_blanks(job->arena, assembly);
    return true;
}

static bool place_members(Job *job, Assembly *assembly, Error *error)
{
    const Weldment *weldment = job_record(job, &weldment_schema, 1);
    if (!weldment || !procedure_of(job) || !job_record(job, &torch_schema, 1))
        return FAIL(error, "the job has lost its settings");
    assembly->order = NEW(job->arena, const struct Order *);
    assembly->program = NEW(job->arena, const struct Program *);
    assembly->tolerance = weldment->tolerance.value;
    if (!subassemblies_match(job, error) || !check_owners(job, &corner_schema, error) ||
        !check_owners(job, &hole_schema, error) || !check_owners(job, &bend_schema, error))
        return false;
    Cuts *cuts = gather_cuts(job);
    if (!make_members(job, assembly, cuts, error) || !links_make(job, assembly, cuts, error))
        return false;
    /* Again, now that the ends of tubes are cut to fit. */
    copy_blanks(job->arena, assembly);
    placement_solve(job->arena, assembly);
    return true;
}

bool assembly_place(Job *job, Error *error)
{
    Assembly *assembly = NEW(job->arena, Assembly);
    job->model = place_members(job, assembly, error) ? assembly : NULL;
    return job->model != NULL;
}

bool assembly_solve(Job *job, Error *error)
{
    Assembly *assembly = NEW(job->arena, Assembly);
    if (!place_members(job, assembly, error) || !welds_find(job, assembly, error))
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

const Link *members_link(const Member *a, const Member *b)
{
    const Member *lonelier = a->links.count < b->links.count ? a : b;
    EACH (Link *const, link, &lonelier->links)
        if (link_other(*link, lonelier) == (lonelier == a ? b : a))
            return *link;
    return NULL;
}

const Link *link_original(const Link *link)
{
    return link->inherited ? members_link(link->onto->original, link->plate->original) : NULL;
}

const Link *assembly_link(const Job *job, int plate_a, int plate_b)
{
    const Member *a = assembly_member(job, plate_a), *b = assembly_member(job, plate_b);
    return a && b ? members_link(a, b) : NULL;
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
    const Material *material = job_record(job, &material_schema, member->design->material);
    return profile_area(&member->blank.profile) * member->piece.height * material->density.value *
           1e-9;
}

const Piece *member_solid(const Job *job, const Member *member)
{
    if (member_is_flat(member))
        return &member->piece;
    if (!member->formed->mesh)
        *member->formed = (Piece){.frame = member->piece.frame,
                                  .mesh = sheet_mesh(job->arena, &member->blank.sheet)};
    return member->formed;
}

Box3 member_bounds(const Member *member)
{
    return member_is_flat(member)
               ? piece_bounds(&member->piece, &FRAME_IDENTITY)
               : box3_grown(sheet_bounds(&member->blank.sheet, &member->piece.frame), 0.1);
}

Vec3 member_point(const Member *member, Vec3 blank_point)
{
    return frame_point(&member->piece.frame, sheet_point(&member->blank.sheet, blank_point));
}

Vec3 member_locate(const Member *member, Vec3 point)
{
    return sheet_locate(&member->blank.sheet, frame_local_point(&member->piece.frame, point));
}

Frame member_tangent(const Member *member, Vec3 point)
{
    if (member_is_flat(member))
        return member->piece.frame;
    Frame tangent = sheet_tangent(&member->blank.sheet, flat(member_locate(member, point)));
    return frame_compose(&member->piece.frame, &tangent);
}

Vec3 member_normal(const Member *member, Vec3 point, Vec3 toward)
{
    Vec3 normal = member_tangent(member, point).z;
    return dot3(normal, toward) < 0 ? scale3(normal, -1) : normal;
}

bool member_holds(const Member *member, Vec3 point)
{
    const Blank *blank = &member->blank;
    Vec3 at = member_locate(member, point);
    return at.z > 0 && at.z < member->piece.height &&
           profile_contains(
               blank->sheet.form == SHEET_ROLLED ? &blank->overlapped : &blank->profile, flat(at));
}

const BoxTree *assembly_boxtree(Arena *arena, const Assembly *assembly)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, assembly->members.count);
    for (size_t i = 0; i < assembly->members.count; i++)
        boxes[i] = member_bounds(&assembly->members.items[i]);
    return boxtree_build(arena, boxes, assembly->members.count);
}
