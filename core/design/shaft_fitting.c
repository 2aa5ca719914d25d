/* The ready-made steps that put holes, collars and wheels on a shaft. */
#include "core/design/fitting.h"

#include "core/design/entry.h"
#include "core/design/family.h"
#include "core/design/layout.h"
#include "core/job/param.h"

/* Where a shaft's axis meets a flat wall's sheet. */
typedef struct {
    const Posed *wall;
    Vec3 at;
} Passage;

typedef LIST(Passage) Passages;

/* Whether the shaft reaches the wall's material, within its outline. */
static bool find_passage(const Posed *shaft, const Posed *wall, Passage *passage)
{
    const Frame *sheet = &wall->mover->frame;
    Vec3 center = frame_local_point(sheet, shaft->mover->frame.origin),
         way = frame_local_direction(sheet, shaft->mover->frame.z);
    if (!element_is_flat(wall->element) || element_cuts(wall->element) || fabs(way.z) < NEAR)
        return false;
    Vec3 at = step3(center, way, -center.z / way.z);
    Vec2 extent = posed_extent(wall);
    double reach = fabs(way.z) * shaft->mover->sizes[0] / 2 + NEAR;
    *passage = (Passage){wall, frame_point(sheet, at)};
    return center.z - reach <= extent.y && center.z + reach >= extent.x &&
           posed_covers(wall, flat(at));
}

/* How the shaft sits in a hole there; NULL if it has none. */
static const Connection *seat_at(const Job *job, int shaft, const Passage *passage)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    Vec2 extent = posed_extent(passage->wall);
    EACH_RECORD (const Connection, connection, connections) {
        if (!connection_is_axial(connection) ||
            (connection->element != shaft && connection->other != shaft))
            continue;
        const Posed *hole = layout_posed(job, connection->element + connection->other - shaft);
        double depth = frame_local_point(&passage->wall->mover->frame, hole->mover->frame.origin).z;
        if (depth >= extent.x - NEAR && depth <= extent.y + NEAR)
            return connection;
    }
    return NULL;
}

/* With the one wall, or if that is 0 with all that are not of a piece with the shaft. */
static bool find_passages(const Fitting *work, int only, Passages *passages, Error *error)
{
    const Job *job = work->job;
    const Posed *shaft = layout_posed(job, work->on);
    if (!entry_check_shaft(shaft->element, error))
        return false;
    Ids family = family_of(job, work->on);
    EACH (const Posed, wall, &layout_of(job)->posed) {
        const Element *element = wall->element;
        bool is_own = (element->part && element->part == shaft->element->part) ||
                      family_has(&family, element->record.id);
        Passage passage;
        if ((only ? element->record.id == only : !is_own) && find_passage(shaft, wall, &passage))
            PUSH(job->arena, passages, passage);
    }
    return passages->count ||
           FAIL_AT(error, "wall", "wall: %s does not pass through %s", shaft->element->name,
                   only ? layout_posed(job, only)->element->name : "any flat wall of another part");
}

/* `frame` is the shaft's, moved to the wall. */
static bool seat_shaft(Fitting *work, int wall, const Frame *frame, ConnectionType fit,
                       Error *error)
{
    const Element *holder = job_record(work->job, &element_schema, wall);
    int hole = enter_element(work, (NewElement){ELEMENT_HOLE, NULL, "bore-0", holder->part, *frame},
                             error);
    if (!hole)
        return false;
    enter_constraint(work, (Operand){hole, SPOT_AXIS}, RELATION_ON, (Operand){work->on, SPOT_AXIS});
    enter_constraint(work, (Operand){hole, SPOT_CENTER}, RELATION_ON, (Operand){wall, SPOT_FACE});
    enter_connection(work, fit, work->on, hole);
    return true;
}

bool fitting_bore(Fitting *work, const Boring *boring, Error *error)
{
    Passages all = {0}, bare = {0};
    if (!find_passages(work, boring->wall, &all, error))
        return false;
    const Posed *shaft = layout_posed(work->job, work->on);
    EACH (const Passage, passage, &all)
        if (!seat_at(work->job, work->on, passage))
            PUSH(work->job->arena, &bare, *passage);
    EACH (const Passage, passage, &bare) {
        Frame frame = shaft->mover->frame;
        frame.origin = passage->at;
        if (!seat_shaft(work, passage->wall->element->record.id, &frame, boring->fit, error))
            return false;
    }
    return bare.count ||
           FAIL_AT(error, "wall", "wall: %s has its hole in %s already", shaft->element->name,
                   all.count > 1 ? "each" : all.items->wall->element->name);
}

static bool has_collar(const Job *job, int wall, Vec3 at)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, connections) {
        const Element *collar = job_record(job, &element_schema, connection->element);
        if (connection->type == CONNECTION_STOP && connection->other == wall &&
            distance3(element_frame(collar).origin, at) < NEAR)
            return true;
    }
    return false;
}

/* Unless it has one there. */
static bool add_collar(Fitting *work, const Collaring *collaring, const Passage *passage,
                       bool in_front, Error *error)
{
    const Element *shaft = job_record(work->job, &element_schema, work->on);
    Vec2 extent = posed_extent(passage->wall);
    int wall = passage->wall->element->record.id;
    NewElement entered = {ELEMENT_DISK,
                          NULL,
                          "collar-0",
                          shaft->part,
                          passage->wall->mover->frame,
                          .diameter = collaring->diameter.text};
    entered.frame.origin = step3(passage->at, entered.frame.z, in_front ? extent.y : extent.x);
    if (has_collar(work->job, wall, entered.frame.origin))
        return true;
    *(in_front ? &entered.front : &entered.back) = collaring->thickness.text;
    int collar = enter_element(work, entered, error);
    if (!collar)
        return false;
    enter_constraint(work, (Operand){collar, SPOT_FACE}, RELATION_ON,
                     (Operand){wall, in_front ? SPOT_FRONT : SPOT_BACK});
    enter_constraint(work, (Operand){collar, SPOT_CENTER}, RELATION_ON,
                     (Operand){work->on, SPOT_AXIS});
    enter_connection(work, CONNECTION_STOP, collar, wall);
    return true;
}

static bool lets_it_slide(const Connection *seat)
{
    return seat && (seat->type == CONNECTION_BEARING || seat->type == CONNECTION_KEY);
}

int fitting_loose_shaft(const Job *job, int part, int other)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, connections) {
        const Element *a = job_record(job, &element_schema, connection->element),
                      *b = job_record(job, &element_schema, connection->other);
        if (lets_it_slide(connection) &&
            ((a->part == part && b->part == other) || (a->part == other && b->part == part)))
            return (a->type == ELEMENT_SHAFT && !element_cuts(a) ? a : b)->record.id;
    }
    return 0;
}

bool fitting_collar(Fitting *work, const Collaring *collaring, Error *error)
{
    Passages all = {0}, loose = {0};
    if (!find_passages(work, collaring->wall, &all, error))
        return false;
    const Posed *shaft = layout_posed(work->job, work->on);
    if (collaring->diameter.value <= 2 * shaft->radius)
        return FAIL_AT(error, "diameter", "diameter: a collar must be larger than its shaft");
    EACH (const Passage, passage, &all)
        if (collaring->wall || lets_it_slide(seat_at(work->job, work->on, passage)))
            PUSH(work->job->arena, &loose, *passage);
    EACH (const Passage, passage, &loose) {
        const Frame *sheet = &passage->wall->mover->frame;
        bool inner_is_front = frame_local_point(sheet, shaft->mover->frame.origin).z > -NEAR;
        if (LEVER * length3(cross3(sheet->z, shaft->mover->frame.z)) > NEAR)
            return FAIL_AT(error, "wall", "wall: %s is not square to %s",
                           passage->wall->element->name, shaft->element->name);
        if ((collaring->side != COLLAR_OUTER &&
             !add_collar(work, collaring, passage, inner_is_front, error)) ||
            (collaring->side != COLLAR_INNER &&
             !add_collar(work, collaring, passage, !inner_is_front, error)))
            return false;
    }
    return work->made.count ||
           FAIL_AT(error, "wall", "wall: %s has %s", shaft->element->name,
                   loose.count ? "its collars there already"
                               : "no bearing yet; give it its holes first, or name a wall");
}

static const char *half_of(Arena *arena, Formula formula)
{
    return plain_number(&formula) ? string_copy(arena, figure(formula.value / 2, 6).text)
                                  : string_printf(arena, "(%s)/2", formula.text);
}

bool fitting_wheel(Fitting *work, const Wheel *wheel, Error *error)
{
    const Posed *shaft = layout_posed(work->job, work->on);
    if (!entry_check_shaft(shaft->element, error))
        return false;
    if (wheel->diameter.value <= 2 * shaft->radius)
        return FAIL_AT(error, "diameter", "diameter: a wheel must be larger than its shaft");
    double half = shaft->mover->sizes[0] / 2;
    if (wheel->from_start.value > 2 * half)
        return FAIL_AT(error, "from-start", "from-start: that is past the end of %s",
                       shaft->element->name);
    const char *each_side =
        wheel->thickness.text ? half_of(work->job->arena, wheel->thickness) : NULL;
    Frame frame = shaft->mover->frame;
    frame.origin = step3(frame.origin, frame.z, formula_or(wheel->from_start, half) - half);
    int disk = enter_element(work,
                             (NewElement){ELEMENT_DISK, wheel->name, "wheel-0", 0, frame,
                                          .diameter = wheel->diameter.text, each_side, each_side},
                             error);
    if (!disk)
        return false;
    enter_constraint(work, (Operand){disk, SPOT_RIM}, RELATION_CONCENTRIC,
                     (Operand){work->on, SPOT_AXIS});
    if (wheel->from_start.text)
        enter_dimension(work, (Operand){disk, SPOT_CENTER}, RELATION_DISTANCE,
                        (Operand){work->on, SPOT_START_FACE}, wheel->from_start);
    else
        enter_constraint(work, (Operand){disk, SPOT_FACE}, RELATION_THROUGH,
                         (Operand){work->on, SPOT_CENTER});
    return seat_shaft(work, disk, &frame, wheel->fit, error);
}
