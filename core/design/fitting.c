#include "core/design/fitting.h"

#include "core/design/hold.h"
#include "core/design/layout.h"
#include "core/design/part.h"
#include "core/job/edit.h"
#include "core/job/param.h"

/* In mm. */
#define NEAR 0.001
/* Of a shaft's length. */
#define USUAL_SPAN 0.75

enum {
    EDGES = 4
};

/* What a new element is entered with. Empty sizes take their defaults. */
typedef struct {
    ElementType type;
    const char *name; /* if NULL, the next after `like` */
    const char *like;
    int part;
    Frame frame;
    const char *length, *width, *diameter, *front, *back;
} Sketched;

/* It is put where it is to be, so that its constraints have no side to choose. 0 on failure. */
static int add_element(Fitting *work, Sketched sketched, Error *error)
{
    Job *job = work->job;
    const Word all[] = {
        {"type", element_types[sketched.type].word},
        {"name", sketched.name ? sketched.name : element_next_name(job->arena, job, sketched.like)},
        {"length", sketched.length},
        {"width", sketched.width},
        {"diameter", sketched.diameter},
        {"front", sketched.front},
        {"back", sketched.back}};
    Words words = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i].value)
            PUSH(job->arena, &words, all[i]);
    Element *element = edit_add(job, &element_schema, &words, work->line, error);
    if (!element)
        return 0;
    element->part = sketched.part;
    element_put(job->arena, element, &sketched.frame);
    PUSH(job->arena, &work->made, element->record.id);
    return element->record.id;
}

static void measure_off(const Fitting *work, Operand own, Relation relation, Operand other,
                        Formula value)
{
    Constraint constraint = {.operands = {own, other}, relation, value};
    edit_add_like(work->job, &constraint_schema, &constraint, work->line, &(Error){0});
}

static void constrain(const Fitting *work, Operand own, Relation relation, Operand other)
{
    measure_off(work, own, relation, other, (Formula){0});
}

static void couple(const Fitting *work, ConnectionType type, int element, int other)
{
    Connection connection = {.type = type, element, other};
    edit_add_like(work->job, &connection_schema, &connection, work->line, &(Error){0});
}

static Operand edge_of(int wall, int edge)
{
    return (Operand){wall, (Spot)(SPOT_EDGE_A + edge % EDGES)};
}

/* Where that edge ends. */
static Operand corner_of(int wall, int edge)
{
    return (Operand){wall, (Spot)(SPOT_CORNER_AB + edge % EDGES)};
}

static bool check_type(const Element *element, bool fits, const char *needed, Error *error)
{
    return fits || FAIL(error, "this needs %s, and %s is a %s", needed, element->name,
                        element_types[element->type].word);
}

static bool check_shaft(const Element *element, Error *error)
{
    return check_type(element, element->type == ELEMENT_SHAFT, "a shaft", error) &&
           (!element_cuts(element) ||
            FAIL(error, "%s is cut out of its part, and so is a hole", element->name));
}

/* Its front faces inward, so on the base's front its edge A runs against the base's edge. */
static void tie_upstand(const Fitting *work, const Upstand *upstand, int wall)
{
    const int own[] = {upstand->hangs ? 0 : EDGES - 1, upstand->hangs ? EDGES - 1 : 0};
    for (int i = 0; i < 2; i++) {
        Operand corner = corner_of(wall, own[i]);
        if (!upstand->inset.text) {
            constrain(work, corner, RELATION_ON, corner_of(work->on, upstand->edge + 3 * i));
            continue;
        }
        constrain(work, corner, RELATION_ON, edge_of(work->on, upstand->edge + 1 + 2 * i));
        measure_off(work, corner, RELATION_INSIDE, edge_of(work->on, upstand->edge),
                    upstand->inset);
    }
    constrain(work, (Operand){wall, SPOT_FACE}, RELATION_PERPENDICULAR,
              (Operand){work->on, SPOT_FACE});
}

bool fitting_stand(Fitting *work, const Upstand *upstand, Error *error)
{
    const Element *base = layout_posed(work->job, work->on)->element;
    if (!check_type(base, base->type == ELEMENT_WALL, "a rectangular wall", error))
        return false;
    Site edge = layout_spot(work->job, edge_of(work->on, upstand->edge));
    if (upstand->inset.value > layout_spot(work->job, edge_of(work->on, upstand->edge + 1)).size)
        return FAIL_AT(error, "in", "in: that is past the other edge of %s", base->name);
    Vec3 inward = edge.frame.x, up = scale3(edge.frame.y, upstand->hangs ? -1 : 1),
         foot = step3(edge.frame.origin, inward, upstand->inset.value);
    int wall = add_element(work,
                           (Sketched){ELEMENT_WALL, upstand->name, "wall-0", base->part,
                                      frame_from_axes(step3(foot, up, upstand->height.value / 2),
                                                      cross3(up, inward), up),
                                      string_copy(work->job->arena, figure(edge.size, 6).text),
                                      upstand->height.text, .front = upstand->thickness.text},
                           error);
    if (wall)
        tie_upstand(work, upstand, wall);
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
    int hole = add_element(work,
                           (Sketched){ELEMENT_HOLE, NULL, "hole-0", wall->element->part, frame,
                                      .diameter = drilling->diameter.text},
                           error);
    if (!hole)
        return false;
    Operand center = {hole, SPOT_CENTER}, face = {work->on, SPOT_FACE};
    constrain(work, (Operand){hole, SPOT_AXIS}, RELATION_PERPENDICULAR, face);
    constrain(work, center, RELATION_ON,
              corner == DRILL_CENTER ? (Operand){work->on, SPOT_CENTER} : face);
    if (corner != DRILL_CENTER) {
        measure_off(work, center, RELATION_INSIDE, edge_of(work->on, at_b ? 1 : 3),
                    drilling->along);
        measure_off(work, center, RELATION_INSIDE, edge_of(work->on, at_c ? 2 : 0),
                    drilling->across);
    }
    return true;
}

bool fitting_drill(Fitting *work, const Drilling *drilling, Error *error)
{
    const Posed *wall = layout_posed(work->job, work->on);
    const Element *element = wall->element;
    if (!check_type(element, element_is_flat(element), "a flat wall", error))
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
    const double *sizes = wall->mover->sizes;
    Vec3 center = frame_local_point(sheet, shaft->mover->frame.origin),
         way = frame_local_direction(sheet, shaft->mover->frame.z);
    if (!element_is_flat(wall->element) || element_cuts(wall->element) || fabs(way.z) < NEAR)
        return false;
    Vec3 at = step3(center, way, -center.z / way.z);
    Vec2 extent = posed_extent(wall);
    double reach = fabs(way.z) * shaft->mover->sizes[0] / 2 + NEAR;
    *passage = (Passage){wall, frame_point(sheet, at)};
    return center.z - reach <= extent.y && center.z + reach >= extent.x &&
           (wall->element->type == ELEMENT_DISK
                ? length2(flat(at)) < sizes[1] / 2
                : fabs(at.x) < sizes[0] / 2 && fabs(at.y) < sizes[1] / 2);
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

static bool has_id(const Ids *ids, int id)
{
    EACH (const int, each, ids)
        if (*each == id)
            return true;
    return false;
}

/* With the one wall, or if that is 0 with all that are not of a piece with the shaft. */
static bool find_passages(const Fitting *work, int only, Passages *passages, Error *error)
{
    const Job *job = work->job;
    const Posed *shaft = layout_posed(job, work->on);
    if (!check_shaft(shaft->element, error))
        return false;
    Ids family = fitting_family(job, work->on);
    EACH (const Posed, wall, &layout_of(job)->posed) {
        const Element *element = wall->element;
        bool is_own = (element->part && element->part == shaft->element->part) ||
                      has_id(&family, element->record.id);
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
    int hole =
        add_element(work, (Sketched){ELEMENT_HOLE, NULL, "bore-0", holder->part, *frame}, error);
    if (!hole)
        return false;
    constrain(work, (Operand){hole, SPOT_AXIS}, RELATION_ON, (Operand){work->on, SPOT_AXIS});
    constrain(work, (Operand){hole, SPOT_CENTER}, RELATION_ON, (Operand){wall, SPOT_FACE});
    couple(work, fit, work->on, hole);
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

/* It lies level under the shaft, or behind one that stands upright. 0 on failure. */
static int add_base(Fitting *work, const Bracket *bracket, const Posed *shaft, double span,
                    Error *error)
{
    Job *job = work->job;
    Vec3 along = shaft->mover->frame.z,
         across = unit3(cross3(fabs(along.z) < 1 - NEAR ? vec3(0, 0, 1) : vec3(0, -1, 0), along));
    Frame frame = frame_from_axes(
        step3(shaft->mover->frame.origin, cross3(along, across), -bracket->below.value), along,
        across);
    Word name = {"name", job_free_name(job->arena, job, &design_part_schema, "bracket")};
    const Record *part = edit_add(job, &design_part_schema, &(Words){&name, 1}, work->line, error);
    const char *length =
        bracket->span.text ? bracket->span.text : string_copy(job->arena, figure(span, 6).text);
    int base = part ? add_element(work,
                                  (Sketched){ELEMENT_WALL, NULL, "base-0", part->id, frame, length,
                                             bracket->width.text, .back = bracket->thickness.text},
                                  error)
                    : 0;
    if (!base)
        return 0;
    Operand center = {work->on, SPOT_CENTER};
    constrain(work, edge_of(base, 0), RELATION_PARALLEL, (Operand){work->on, SPOT_AXIS});
    constrain(work, (Operand){base, SPOT_AXIS}, RELATION_THROUGH, center);
    measure_off(work, (Operand){base, SPOT_FACE}, RELATION_DISTANCE, center, bracket->below);
    return base;
}

/* The wall's height gives way, so that its top stays as far over the shaft. */
static bool add_cheek(Fitting *work, const Bracket *bracket, int base, int edge, Error *error)
{
    Job *job = work->job;
    double height = bracket->below.value + bracket->above.value;
    Upstand upstand = {
        edge, {string_copy(job->arena, figure(height, 6).text), height}, bracket->thickness};
    Fitting on_base = {job, base, work->line};
    if (!job_solve(job, error) || !fitting_stand(&on_base, &upstand, error))
        return false;
    int wall = LAST(&on_base.made);
    PUSH(job->arena, &work->made, wall);
    if (!job_solve(job, error) || !fitting_bore(work, &(Boring){wall, bracket->fit}, error))
        return false;
    measure_off(work, (Operand){LAST(&work->made), SPOT_CENTER}, RELATION_INSIDE, edge_of(wall, 2),
                bracket->above);
    return true;
}

static bool check_bracket(const Bracket *bracket, const Posed *shaft, double span, Error *error)
{
    const char *tight = bracket->below.value <= shaft->radius       ? "below"
                        : bracket->above.value <= shaft->radius     ? "above"
                        : bracket->width.value <= 2 * shaft->radius ? "width"
                                                                    : NULL;
    if (tight)
        return FAIL_AT(error, tight, "%s: that leaves no wall round the shaft", tight);
    if (span <= 2 * bracket->thickness.value)
        return FAIL_AT(error, "span", "span: that leaves no room between the walls");
    return span - 2 * bracket->thickness.value <= shaft->mover->sizes[0] ||
           FAIL_AT(error, "span", "span: %s is too short to reach both walls",
                   shaft->element->name);
}

bool fitting_bracket(Fitting *work, const Bracket *bracket, Error *error)
{
    const Posed *shaft = layout_posed(work->job, work->on);
    double span = formula_or(bracket->span, USUAL_SPAN * shaft->mover->sizes[0]);
    if (!check_shaft(shaft->element, error) || !check_bracket(bracket, shaft, span, error))
        return false;
    int base = add_base(work, bracket, shaft, span, error);
    if (!base || !job_solve(work->job, error))
        return false;
    hold_element(work->job, base, work->line);
    return add_cheek(work, bracket, base, 3, error) && add_cheek(work, bracket, base, 1, error);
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
    Sketched sketched = {ELEMENT_DISK,
                         NULL,
                         "collar-0",
                         shaft->part,
                         passage->wall->mover->frame,
                         .diameter = collaring->diameter.text};
    sketched.frame.origin = step3(passage->at, sketched.frame.z, in_front ? extent.y : extent.x);
    if (has_collar(work->job, wall, sketched.frame.origin))
        return true;
    *(in_front ? &sketched.front : &sketched.back) = collaring->thickness.text;
    int collar = add_element(work, sketched, error);
    if (!collar)
        return false;
    constrain(work, (Operand){collar, SPOT_FACE}, RELATION_ON,
              (Operand){wall, in_front ? SPOT_FRONT : SPOT_BACK});
    constrain(work, (Operand){collar, SPOT_CENTER}, RELATION_ON, (Operand){work->on, SPOT_AXIS});
    couple(work, CONNECTION_STOP, collar, wall);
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
    if (!check_shaft(shaft->element, error))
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
    int disk = add_element(work,
                           (Sketched){ELEMENT_DISK, wheel->name, "wheel-0", 0, frame,
                                      .diameter = wheel->diameter.text, each_side, each_side},
                           error);
    if (!disk)
        return false;
    constrain(work, (Operand){disk, SPOT_RIM}, RELATION_CONCENTRIC, (Operand){work->on, SPOT_AXIS});
    if (wheel->from_start.text)
        measure_off(work, (Operand){disk, SPOT_CENTER}, RELATION_DISTANCE,
                    (Operand){work->on, SPOT_START_FACE}, wheel->from_start);
    else
        constrain(work, (Operand){disk, SPOT_FACE}, RELATION_THROUGH,
                  (Operand){work->on, SPOT_CENTER});
    return seat_shaft(work, disk, &frame, wheel->fit, error);
}

static bool is_collar(const Job *job, int element)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, connections)
        if (connection->type == CONNECTION_STOP && connection->element == element)
            return true;
    return false;
}

/* Whether a constraint makes its two elements one piece. Walls that only lie face to face may
 * slide. */
static bool unites(const Job *job, const Constraint *constraint)
{
    const Operand *own = constraint->operands, *other = own + 1;
    if (constraint->relation != RELATION_ON && constraint->relation != RELATION_CONCENTRIC)
        return false;
    const Element *first = job_record(job, &element_schema, own->element),
                  *second = job_record(job, &element_schema, other->element);
    if (first->type == ELEMENT_HOLE)
        return own->spot == SPOT_CENTER && element_is_flat(second);
    if (first->type == ELEMENT_WALL)
        return second->type == ELEMENT_WALL && own->spot >= SPOT_EDGE_A && own->spot < SPOT_FRONT;
    return first->type == ELEMENT_DISK && second->type == ELEMENT_SHAFT &&
           is_collar(job, own->element);
}

Ids fitting_family(const Job *job, int element)
{
    const Shelf *constraints = job_shelf(job, &constraint_schema);
    Ids family = {0};
    PUSH(job->arena, &family, element);
    for (size_t next = 0; next < family.count; next++) {
        EACH_RECORD (const Constraint, constraint, constraints) {
            int own = constraint->operands[0].element, other = constraint->operands[1].element,
                member = family.items[next];
            const Element *kin = job_record(job, &element_schema,
                                            own == member     ? other
                                            : other == member ? own
                                                              : 0);
            if (kin && !kin->part && unites(job, constraint) && !has_id(&family, kin->record.id))
                PUSH(job->arena, &family, kin->record.id);
        }
    }
    return family;
}
