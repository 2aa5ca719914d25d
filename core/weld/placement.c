#include "core/weld/placement.h"

#include "core/weld/links.h"

/* On the new plate, in its own coordinates: the corners of its edge in the joint, and points
 * further in, which show a plate that is set at a slant. A square-cut tube may lie any way round.
 */
static size_t telling_points(const Link *link, Vec3 points[8])
{
    const Blank *blank = &link->plate->blank;
    const Joint *joint = link->joint;
    double thickness = blank->sheet.thickness;
    if (blank->sheet.form == SHEET_ROLLED) {
        const Roll *roll = &blank->sheet.roll;
        double end = joint->edge ? roll->length : 0;
        points[0] = vec3(0, 0, end);
        points[1] = vec3(0, 0, end + (joint->edge ? -roll->radius : roll->radius));
        points[2] = vec3(roll->radius, 0, end);
        bool fitted = joint->type == JOINT_TUBE_END &&
                      (link->onto->blank.sheet.form == SHEET_ROLLED || joint->lean.value != 0);
        return fitted ? 3 : 2;
    }
    Grip grip;
    grip_find(blank, joint->edge, (int)joint->leg.value, &grip);
    for (int i = 0; i < 8; i++) {
        Vec2 along = step2(grip.datum.start, grip.datum.along, i % 2 ? grip.datum.length : 0);
        points[i] = frame_point(&grip.leg,
                                lift(step2(along, left2(grip.datum.along), i < 4 ? 0 : thickness),
                                     i / 2 % 2 ? thickness : 0));
    }
    return 8;
}

Misfit link_misfit(const Link *link)
{
    Frame seat = link_seat(link), wanted = frame_compose(&link->onto->piece.frame, &seat);
    Vec3 points[8];
    Misfit worst = {.gap = -1};
    for (size_t i = 0, count = telling_points(link, points); i < count; i++) {
        Misfit misfit = {.by_plate = frame_point(&link->plate->piece.frame, points[i]),
                         .by_onto = frame_point(&wanted, points[i])};
        misfit.gap = distance3(misfit.by_plate, misfit.by_onto);
        worst = misfit.gap > worst.gap + SAME_POINT ? misfit : worst;
    }
    return worst;
}

const Member *common_ancestor(const Member *a, const Member *b)
{
    while (a && b && a != b) {
        if (a->depth >= b->depth)
            a = a->parent;
        else
            b = b->parent;
    }
    return a == b ? a : NULL;
}

static size_t group_of(size_t *groups, size_t member)
{
    while (groups[member] != member)
        member = groups[member] = groups[groups[member]];
    return member;
}

/* A sub-assembly's own joints come first, so that it is placed as a whole. */
static int by_joint_id(const void *first, const void *second)
{
    const Link *a = *(Link *const *)first, *b = *(Link *const *)second;
    int order = ORDER(b->nesting, a->nesting);
    order = order ? order : ORDER(a->joint->record.id, b->joint->record.id);
    return order ? order : ORDER(a, b);
}

/* Of the joints round a loop, the one that was made last closes it. Fixed plates all hang on the
 * ground, which is one more group. */
static void choose_placing_links(Arena *arena, Assembly *assembly)
{
    size_t ground = assembly->members.count, *groups = NEW_ARRAY(arena, size_t, ground + 1);
    for (size_t i = 0; i <= ground; i++)
        groups[i] =
            i < ground && assembly->members.items[i].plate->plane == PLANE_AUTO ? i : ground;
    LIST(Link *) measured = {0};
    EACH (Link, link, &assembly->links)
        if (link->joint->fit == FIT_MEASURED)
            PUSH(arena, &measured, link);
    SORT(&measured, by_joint_id);
    EACH (Link *, link, &measured) {
        size_t onto = group_of(groups, (size_t)((*link)->onto - assembly->members.items));
        size_t plate = group_of(groups, (size_t)((*link)->plate - assembly->members.items));
        (*link)->places = onto != plate;
        groups[plate] = onto;
    }
}

static Frame fixed_frame(const Plate *plate)
{
    static const Vec3 axes[][2] = {[PLANE_XY] = {{1, 0, 0}, {0, 1, 0}},
                                   [PLANE_YZ] = {{0, 1, 0}, {0, 0, 1}},
                                   [PLANE_XZ] = {{1, 0, 0}, {0, 0, 1}}};
    Frame frame = frame_from_axes(vec3(0, 0, 0), axes[plate->plane][0], axes[plate->plane][1]);
    Frame turns[] = {frame_rotation(vec3(1, 0, 0), radians(plate->turn_x.value)),
                     frame_rotation(vec3(0, 1, 0), radians(plate->turn_y.value)),
                     frame_rotation(vec3(0, 0, 1), radians(plate->turn_z.value))};
    for (size_t i = 0; i < COUNT_OF(turns); i++)
        frame = frame_compose(&turns[i], &frame);
    frame.origin = vec3(plate->x.value, plate->y.value, plate->z.value);
    return frame;
}

typedef LIST(Member *) Members;

/* A joint can place either of its plates, whichever is further from the root. */
static void place_child(const Member *parent, const Link *link, Member *child)
{
    Frame seat = link_seat(link);
    seat = child == link->plate ? seat : frame_inverse(&seat);
    child->piece.frame = frame_compose(&parent->piece.frame, &seat);
    child->placed = true;
    child->placed_by = link;
    child->parent = parent;
    child->depth = parent->depth + 1;
}

/* Adds the root and all that hangs on it to `tree`, and returns the box round them. */
static Box3 place_tree(Arena *arena, Member *root, Frame frame, Members *tree)
{
    Box3 box = box3_empty();
    root->piece.frame = frame;
    root->placed = true;
    tree->count = 0;
    PUSH(arena, tree, root);
    for (size_t i = 0; i < tree->count; i++) {
        const Member *parent = tree->items[i];
        box = box3_join(box, member_bounds(parent));
        EACH (Link *const, link, &parent->links) {
            Member *child = link_other(*link, parent);
            if ((*link)->places && !child->placed) {
                place_child(parent, *link, child);
                PUSH(arena, tree, child);
            }
        }
    }
    return box;
}

static Member *plate_beneath(const Member *member)
{
    EACH (Link *const, link, &member->links)
        if ((*link)->places && (*link)->plate == member)
            return (*link)->onto;
    return NULL;
}

static Member *loose_root(Member *member)
{
    while (plate_beneath(member))
        member = plate_beneath(member);
    return member;
}

static Box3 lay_aside(const Members *tree, Box3 box, Box3 taken)
{
    double clearance = greater(20, 0.15 * greater(box3_size(box).x, box3_size(box).y));
    Vec3 shift = vec3(taken.high.x + clearance - box.low.x, 0, 0);
    EACH (Member *const, member, tree) {
        (*member)->piece.frame.origin = add3((*member)->piece.frame.origin, shift);
        (*member)->laid_aside = true;
    }
    return (Box3){add3(box.low, shift), add3(box.high, shift)};
}

void placement_solve(Arena *arena, Assembly *assembly)
{
    Members tree = {0};
    Box3 taken = box3_empty();
    choose_placing_links(arena, assembly);
    EACH (Member, member, &assembly->members)
        if (member->plate->plane != PLANE_AUTO)
            taken = box3_join(taken, place_tree(arena, member, fixed_frame(member->plate), &tree));
    EACH (Member, member, &assembly->members) {
        if (member->placed)
            continue;
        Box3 box = place_tree(arena, loose_root(member), FRAME_IDENTITY, &tree);
        taken = box3_join(taken,
                          member == assembly->members.items ? box : lay_aside(&tree, box, taken));
    }
}
