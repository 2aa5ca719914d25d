/* The ready-made step that puts a shaft through walls that are there already. */
#include "core/design/fitting.h"

#include "core/design/entry.h"
#include "core/job/param.h"

/* The last face that the shaft passes toward one of its ends, and how far along that is. */
typedef struct {
    Operand face;
    double depth;
} Exit;

static bool is_in_line(const Posed *wall, const Frame *line)
{
    const Frame *sheet = &wall->mover->frame;
    return wall->element->type == ELEMENT_WALL && !element_cuts(wall->element) &&
           LEVER * length3(cross3(sheet->z, line->z)) < NEAR &&
           posed_covers(wall, flat(frame_local_point(sheet, line->origin)));
}

/* The one that is built on comes first. */
static Ids walls_passed(const Fitting *work, const Axle *axle, const Frame *line)
{
    Ids walls = {0};
    PUSH(work->job->arena, &walls, work->on);
    EACH (const Posed, wall, &layout_of(work->job)->posed)
        if (!axle->alone && wall->element->record.id != work->on && is_in_line(wall, line))
            PUSH(work->job->arena, &walls, wall->element->record.id);
    return walls;
}

/* `sense` is 1 for the shaft's end, and -1 for its start. */
static Exit find_exit(const Job *job, const Ids *walls, const Frame *line, double sense)
{
    Exit last = {.depth = -sense * INFINITY};
    EACH (const int, wall, walls) {
        bool by_front = sense * dot3(layout_posed(job, *wall)->mover->frame.z, line->z) > 0;
        Operand face = {*wall, by_front ? SPOT_FRONT : SPOT_BACK};
        double depth = frame_local_point(line, layout_spot(job, face).frame.origin).z;
        if (sense * depth > sense * last.depth)
            last = (Exit){face, depth};
    }
    return last;
}

/* In the wall's sheet, with z square to it. */
static bool find_line(const Posed *wall, const Axle *axle, Frame *line, Error *error)
{
    const Element *element = wall->element;
    const double *sizes = wall->mover->sizes;
    const char *key = axle->height.text ? "height" : axle->along.text ? "along" : NULL;
    if (!entry_check_type(element, element_is_flat(element), "a flat wall", error))
        return false;
    if (key && element->type == ELEMENT_DISK)
        return FAIL_AT(error, key, "%s: %s has no edges, only a center", key, element->name);
    Vec2 at = vec2(formula_or(axle->along, sizes[0] / 2) - sizes[0] / 2,
                   formula_or(axle->height, sizes[1] / 2) - sizes[1] / 2);
    *line = wall->mover->frame;
    line->origin = frame_point(line, lift(at, 0));
    key = posed_covers(wall, vec2(at.x, 0)) ? "height" : "along";
    return posed_covers(wall, at) || FAIL_AT(error, key, "%s: that is off the wall", key);
}

static void measure_in(const Fitting *work, int hole, Formula value, int edge, Spot midline)
{
    Operand center = {hole, SPOT_CENTER};
    if (value.text)
        enter_dimension(work, center, RELATION_INSIDE, edge_of(work->on, edge), value);
    else
        enter_constraint(work, center, RELATION_ON, (Operand){work->on, midline});
}

/* The first hole follows its wall, and the shaft follows that. 0 on failure. */
static int add_first_hole(Fitting *work, const Axle *axle, const Frame *line, Error *error)
{
    const Element *wall = job_record(work->job, &element_schema, work->on);
    int hole =
        enter_element(work, (NewElement){ELEMENT_HOLE, NULL, "bore-0", wall->part, *line}, error);
    if (!hole)
        return 0;
    Operand center = {hole, SPOT_CENTER}, face = {work->on, SPOT_FACE};
    enter_constraint(work, (Operand){hole, SPOT_AXIS}, RELATION_PERPENDICULAR, face);
    if (!axle->height.text && !axle->along.text) {
        enter_constraint(work, center, RELATION_ON, (Operand){work->on, SPOT_CENTER});
        return hole;
    }
    if (axle->height.text && axle->along.text)
        enter_constraint(work, center, RELATION_ON, face);
    measure_in(work, hole, axle->along, 3, SPOT_MIDLINE_AC);
    measure_in(work, hole, axle->height, 0, SPOT_MIDLINE_BD);
    return hole;
}

/* Its length gives way, so that it goes on standing out as far. 0 on failure. */
static int add_shaft(Fitting *work, const Axle *axle, const Exit exits[2], Frame line, Error *error)
{
    double length = exits[1].depth - exits[0].depth + 2 * axle->out.value;
    line.origin = step3(line.origin, line.z, (exits[0].depth + exits[1].depth) / 2);
    int shaft = enter_element(work,
                              (NewElement){ELEMENT_SHAFT, axle->name, "shaft-0", 0, line,
                                           string_copy(work->job->arena, figure(length, 6).text),
                                           .diameter = axle->diameter.text},
                              error);
    for (int i = 0; shaft && i < 2; i++)
        enter_dimension(work, (Operand){shaft, i ? SPOT_END : SPOT_START}, RELATION_DISTANCE,
                        exits[i].face, axle->out);
    return shaft;
}

bool fitting_axle(Fitting *work, const Axle *axle, Error *error)
{
    Job *job = work->job;
    Frame line;
    if (!find_line(layout_posed(job, work->on), axle, &line, error))
        return false;
    Ids walls = walls_passed(work, axle, &line);
    const Exit exits[] = {find_exit(job, &walls, &line, -1), find_exit(job, &walls, &line, 1)};
    int shaft = add_shaft(work, axle, exits, line, error),
        hole = shaft ? add_first_hole(work, axle, &line, error) : 0;
    if (!hole)
        return false;
    enter_constraint(work, (Operand){shaft, SPOT_AXIS}, RELATION_ON, (Operand){hole, SPOT_AXIS});
    enter_connection(work, axle->fit, shaft, hole);
    work->on = shaft;
    for (size_t i = 1; i < walls.count; i++)
        if (!job_solve(job, error) ||
            !fitting_bore(work, &(Boring){walls.items[i], axle->fit}, error))
            return false;
    return enter_part_for(work, &walls, "frame", error) && enter_shaft_part(work, error);
}
