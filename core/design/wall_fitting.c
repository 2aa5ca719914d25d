/* The ready-made steps that build on a wall. */
#include "core/design/fitting.h"

#include "core/design/entry.h"
#include "core/design/layout.h"

/* Its front faces inward, so on the base's front its edge A runs against the base's edge. */
static void tie_upstand(const Fitting *work, const Upstand *upstand, int edge, int wall)
{
    const int own[] = {upstand->hangs ? 0 : EDGES - 1, upstand->hangs ? EDGES - 1 : 0};
    for (int i = 0; i < 2; i++) {
        Operand corner = corner_of(wall, own[i]);
        if (!upstand->inset.text) {
            enter_constraint(work, corner, RELATION_ON, corner_of(work->on, edge + 3 * i));
            continue;
        }
        enter_constraint(work, corner, RELATION_ON, edge_of(work->on, edge + 1 + 2 * i));
        enter_dimension(work, corner, RELATION_INSIDE, edge_of(work->on, edge), upstand->inset);
    }
    enter_constraint(work, (Operand){wall, SPOT_FACE}, RELATION_PERPENDICULAR,
                     (Operand){work->on, SPOT_FACE});
}

/* A wall that stands square along that edge, on that side, flush or further in; or 0. */
static int wall_along(const Job *job, int base, int edge, bool on_back)
{
    Site along = layout_spot(job, edge_of(base, edge));
    double halfway = layout_spot(job, edge_of(base, edge + 1)).size / 2;
    EACH (const Posed, wall, &layout_of(job)->posed) {
        const Frame *sheet = &wall->mover->frame;
        Vec3 foot = frame_local_point(&along.frame,
                                      step3(sheet->origin, sheet->y, -wall->mover->sizes[1] / 2));
        if (wall->element->type == ELEMENT_WALL && distance3(sheet->z, along.frame.x) < NEAR &&
            (dot3(sheet->y, along.frame.y) < 0) == on_back && foot.x > -NEAR && foot.x <= halfway &&
            hypot(foot.y, foot.z) < NEAR)
            return wall->element->record.id;
    }
    return 0;
}

/* From A = 0: opposite a wall if that can be, since walls mostly come in pairs. -1 if none. */
static int open_edge(const Job *job, int base, bool on_back)
{
    int first = -1;
    for (int edge = 0; edge < EDGES; edge++) {
        if (wall_along(job, base, edge, on_back))
            continue;
        if (wall_along(job, base, edge + 2, on_back))
            return edge;
        first = first < 0 ? edge : first;
    }
    return first;
}

int fitting_upright_wall(const Job *job, int base)
{
    int lone = 0;
    if (layout_posed(job, base)->element->type != ELEMENT_WALL)
        return 0;
    for (int i = 0; i < 2 * EDGES; i++) {
        int wall = wall_along(job, base, i, i >= EDGES);
        if (wall && wall_along(job, base, i + 2, i >= EDGES))
            return wall;
        lone = lone ? lone : wall;
    }
    return lone;
}

bool fitting_stand(Fitting *work, const Upstand *upstand, Error *error)
{
    const Element *base = layout_posed(work->job, work->on)->element;
    if (!entry_check_type(base, base->type == ELEMENT_WALL, "a rectangular wall", error))
        return false;
    int edge = upstand->edge ? upstand->edge - 1 : open_edge(work->job, work->on, upstand->hangs);
    if (edge < 0)
        return FAIL_AT(error, "edge", "edge: each edge of %s has a wall; name one for another",
                       base->name);
    Site along = layout_spot(work->job, edge_of(work->on, edge));
    if (upstand->inset.value > layout_spot(work->job, edge_of(work->on, edge + 1)).size)
        return FAIL_AT(error, "in", "in: that is past the other edge of %s", base->name);
    Vec3 inward = along.frame.x, up = scale3(along.frame.y, upstand->hangs ? -1 : 1),
         foot = step3(along.frame.origin, inward, upstand->inset.value);
    int wall =
        enter_element(work,
                      (NewElement){ELEMENT_WALL, upstand->name, "wall-0", base->part,
                                   frame_from_axes(step3(foot, up, upstand->height.value / 2),
                                                   cross3(up, inward), up),
                                   string_copy(work->job->arena, figure(along.size, 6).text),
                                   upstand->height.text, .front = upstand->thickness.text},
                      error);
    if (wall)
        tie_upstand(work, upstand, edge, wall);
    return wall;
}

/* `corner` is as in corner_of, or DRILL_CENTER. */
static bool drill_one(Fitting *work, const Drilling *drilling, const Posed *wall, int corner,
                      Error *error)
{
    Frame frame = wall->mover->frame;
    const double *sizes = wall->mover->sizes;
    bool at_b = corner < 2, at_c = corner == 1 || corner == 2;
    if (corner != DRILL_CENTER)
        frame.origin =
            frame_point(&frame, vec3((at_b ? 1 : -1) * (sizes[0] / 2 - drilling->along.value),
                                     (at_c ? 1 : -1) * (sizes[1] / 2 - drilling->across.value), 0));
    int hole = enter_element(work,
                             (NewElement){ELEMENT_HOLE, NULL, "hole-0", wall->element->part, frame,
                                          .diameter = drilling->diameter.text},
                             error);
    if (!hole)
        return false;
    Operand center = {hole, SPOT_CENTER}, face = {work->on, SPOT_FACE};
    enter_constraint(work, (Operand){hole, SPOT_AXIS}, RELATION_PERPENDICULAR, face);
    enter_constraint(work, center, RELATION_ON,
                     corner == DRILL_CENTER ? (Operand){work->on, SPOT_CENTER} : face);
    if (corner != DRILL_CENTER) {
        enter_dimension(work, center, RELATION_INSIDE, edge_of(work->on, at_b ? 1 : 3),
                        drilling->along);
        enter_dimension(work, center, RELATION_INSIDE, edge_of(work->on, at_c ? 2 : 0),
                        drilling->across);
    }
    return true;
}

bool fitting_drill(Fitting *work, const Drilling *drilling, Error *error)
{
    const Posed *wall = layout_posed(work->job, work->on);
    const Element *element = wall->element;
    if (!entry_check_type(element, element_is_flat(element), "a flat wall", error))
        return false;
    if (drilling->place != DRILL_CENTER && element->type == ELEMENT_DISK)
        return FAIL_AT(error, "at", "at: %s has no corners, only a center", element->name);
    const char *key = drilling->along.value >= wall->mover->sizes[0]    ? "along"
                      : drilling->across.value >= wall->mover->sizes[1] ? "across"
                                                                        : NULL;
    if (key && drilling->place != DRILL_CENTER)
        return FAIL_AT(error, key, "%s: that is off the wall", key);
    if (drilling->place != DRILL_ALL_CORNERS)
        return drill_one(work, drilling, wall, (int)drilling->place, error);
    for (int corner = 0; corner < EDGES; corner++)
        if (!drill_one(work, drilling, wall, corner, error))
            return false;
    return true;
}
