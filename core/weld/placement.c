#include "core/weld/placement.h"

void link_grips(const Link *link, Grip *onto, Grip *plate)
{
    *onto = grip_of(&link->onto->blank, link->joint->onto_edge, link->onto->piece.height);
    *plate = grip_of(&link->plate->blank, link->joint->edge, link->plate->piece.height);
}

static Frame link_seat(const Link *link)
{
    Grip onto, plate;
    link_grips(link, &onto, &plate);
    return seat_frame(link->joint, &onto, &plate);
}

Frame link_wanted_frame(const Link *link)
{
    Frame seat = link_seat(link);
    return frame_compose(&link->onto->piece.frame, &seat);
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

static int by_joint_id(const void *a, const void *b)
{
    return ORDER((*(Link *const *)a)->joint->record.id, (*(Link *const *)b)->joint->record.id);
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
        box = box3_join(box, piece_bounds(&parent->piece, &FRAME_IDENTITY));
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
