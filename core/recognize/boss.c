/* A boss is what the designer added. The machinist has to cut the steps round it. */
#include "core/recognize/stages.h"

static FaceNode *floor_under(const Finding *boss)
{
    EACH (FaceNode *const, wall, &boss->faces)
        EACH (const GraphArc, arc, &(*wall)->arcs)
            if (arc->edge->inner[!arc->side] && role_of(arc->other, boss->frame.z) == ROLE_FLOOR &&
                arc_is_inside(*wall, arc))
                return arc->other;
    return NULL;
}

/* Four straight steps clear a floor only round one square-cornered boss. */
static bool stands_alone(const Finding *boss)
{
    const FaceNode *floor = boss->type == CLASS_BOSS && boss->profile == OUTLINE_RECTANGULAR &&
                                    boss->sizes.of[DIM_RADIUS] == 0
                                ? floor_under(boss)
                                : NULL;
    if (!floor)
        return false;
    EACH (const GraphArc, arc, &floor->arcs)
        if (arc->edge->inner[arc->side] && arc_is_inside(floor, arc) &&
            !hollow_has(&boss->faces, arc->other))
            return false;
    return true;
}

static Box3 floor_box(const FaceNode *floor, const Frame *frame)
{
    Box3 box = box3_empty();
    EACH (const GraphArc, arc, &floor->arcs)
        EACH (const Vec3, point, &arc->edge->points)
            box = box3_with(box, frame_local_point(frame, *point));
    return box;
}

/* Those along its length run right across the floor, and those at its ends take what lies between.
 */
static Finding step_beside(Arena *arena, const Finding *boss, int side)
{
    const double *of = boss->sizes.of;
    bool at_end = side >= 2;
    Vec3 up = boss->frame.z,
         out = scale3(at_end ? boss->frame.x : boss->frame.y, side % 2 ? -1 : 1);
    Finding step = {CLASS_STEP, OUTLINE_RECTANGULAR,
                    .frame = {cross3(out, up), out, up, boss->frame.origin}};
    FaceNode *floor = floor_under(boss);
    Box3 box = floor_box(floor, &step.frame);
    PUSH(arena, &step.faces, floor);
    EACH (FaceNode *const, wall, &boss->faces)
        if (face_is(*wall, SURFACE_PLANE) && dot3((*wall)->surface.axis, out) > BLUNT)
            PUSH(arena, &step.faces, *wall);
    step.sizes.of[DIM_LENGTH] = at_end ? of[DIM_WIDTH] : box3_size(box).x;
    step.sizes.of[DIM_WIDTH] = box.high.y - of[at_end ? DIM_LENGTH : DIM_WIDTH] / 2;
    step.sizes.of[DIM_DEPTH] = of[DIM_HEIGHT];
    step.frame.origin =
        frame_point(&step.frame, vec3(at_end ? 0 : box3_center(box).x, box.high.y, of[DIM_HEIGHT]));
    return step;
}

/* The boss whose steps take the place of this finding, which is nothing but the floor round it. */
static const Finding *boss_on(const Findings *findings, const Finding *floor)
{
    if (floor->type != CLASS_STEP || floor->faces.count != 1)
        return NULL;
    EACH (const Finding, boss, findings)
        if (boss->parent == floor && stands_alone(boss))
            return boss;
    return NULL;
}

static void add_with_steps(Arena *arena, Findings *all, const Finding *finding,
                           const Finding *parent)
{
    Finding *added = &all->items[all->count++];
    *added = *finding;
    added->parent = parent;
    for (int side = 0; side < 4 && stands_alone(finding); side++) {
        all->items[all->count] = step_beside(arena, finding, side);
        all->items[all->count++].parent = added;
    }
}

Findings findings_with_steps(Arena *arena, const Findings *findings)
{
    size_t room = findings->count;
    EACH (const Finding, finding, findings)
        room += stands_alone(finding) ? 4 : 0;
    Findings all = {NEW_ARRAY(arena, Finding, room), 0, room};
    const Finding **moved = NEW_ARRAY(arena, const Finding *, findings->count);
    EACH (const Finding, finding, findings) {
        const Finding *boss = boss_on(findings, finding);
        if (moved[finding - findings->items])
            continue;
        moved[finding - findings->items] = all.items + all.count;
        if (boss)
            moved[boss - findings->items] = all.items + all.count;
        add_with_steps(arena, &all, boss ? boss : finding,
                       finding->parent ? moved[finding->parent - findings->items] : NULL);
    }
    return all;
}
