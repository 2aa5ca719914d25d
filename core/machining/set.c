#include "core/machining/set.h"

#include "core/machining/carve.h"
#include "core/machining/original.h"
#include "core/machining/placing.h"
#include "core/machining/shaping.h"
#include "core/machining/sizing.h"

typedef enum {
    UNSOLVED,
    SOLVING,
    SOLVED
} Solving;

typedef struct {
    Job *job;
    Set *set;
    Solving *states; /* of the parts, and then of the features */
    size_t room;
    int depth;
    Error *error;
} Solver;

static Node *node_at(const Solver *solver, int id)
{
    return id ? &solver->set->nodes.items[shelf_place(job_shelf(solver->job, &feature_schema), id)]
              : NULL;
}

static Workpiece *workpiece_at(const Solver *solver, int id)
{
    return id ? &solver->set->workpieces
                     .items[shelf_place(job_shelf(solver->job, &part_schema), id)]
              : NULL;
}

static bool stack(Solver *solver, Workpiece *workpiece)
{
    Solving *state = &solver->states[workpiece - solver->set->workpieces.items];
    const Part *part = workpiece->part;
    Workpiece *beneath = workpiece_at(solver, part->on);
    if (*state == SOLVING) {
        error_set(solver->error, false, "on", "on: it would come to lie on itself");
        return job_blame(solver->job, &part_schema, part, solver->error);
    }
    if (*state == SOLVED)
        return true;
    *state = SOLVING;
    if (beneath && !stack(solver, beneath))
        return false;
    *state = SOLVED;
    workpiece->frame.origin =
        vec3(part->x.value, part->y.value,
             part->z.value + (beneath ? beneath->frame.origin.z + beneath->stock.height : 0));
    return true;
}

static bool make_workpieces(Solver *solver)
{
    Arena *arena = solver->job->arena;
    const Shelf *parts = job_shelf(solver->job, &part_schema);
    EACH_RECORD (const Part, part, parts) {
        Profile plan =
            part->stock == STOCK_ROUND
                ? profile_circle(arena, part->diameter.value)
                : profile_box(arena, box_round_origin(part->length.value, part->width.value), 0);
        PUSH(arena, &solver->set->workpieces,
             (Workpiece){part,
                         FRAME_IDENTITY,
                         {FORM_PRISM, plan, FRAME_IDENTITY, part->thickness.value},
                         .body = NEW(arena, Body),
                         NEW(arena, Original)});
    }
    EACH (Workpiece, workpiece, &solver->set->workpieces)
        if (!stack(solver, workpiece))
            return false;
    return true;
}

static void link_nodes(const Solver *solver)
{
    Arena *arena = solver->job->arena;
    const Shelf *features = job_shelf(solver->job, &feature_schema);
    EACH_RECORD (Feature, feature, features) {
        /* Its atomic features are records of their own by now, which a dump must not make twice. */
        feature->bare = !type_is_atomic(feature->type);
        PUSH(arena, &solver->set->nodes,
             (Node){feature, workpiece_at(solver, feature->part), .type = feature->type});
    }
    EACH (Node, node, &solver->set->nodes) {
        node->parent = node_at(solver, node->feature->parent);
        node->leader = node_at(solver, node->feature->follows);
    }
}

static void gather_children(const Solver *solver)
{
    EACH (Workpiece, workpiece, &solver->set->workpieces)
        workpiece->roots.count = 0;
    EACH (Node, node, &solver->set->nodes)
        node->children.count = 0;
    /* What a feature starts with stands before what was put on it, even if that is older. */
    for (int entered = 0; entered < 2; entered++)
        EACH (Node, node, &solver->set->nodes)
            if ((node->feature->starter.text == NULL) == entered)
                PUSH(solver->job->arena,
                     node->parent ? &node->parent->children : &node->workpiece->roots, node);
}

const Node *node_floor(const Node *function)
{
    const Node *floor = function;
    while (floor->children.count && floor->children.items[0]->feature->starter.text)
        floor = floor->children.items[0];
    return floor == function ? NULL : floor;
}

static bool solve_node(Solver *solver, Node *node);

static bool refuse(const Solver *solver, const Node *node)
{
    /* One that its functional feature made and sized is best put right there. */
    const Feature *own = node->feature;
    const Field *field = fields_find(&feature_schema.fields, solver->error->field);
    bool inherited = own->starter.text && node->function && field && field->type == FIELD_NUMBER &&
                     !MEMBER_OF(Formula, own, field).text;
    return job_blame(solver->job, &feature_schema, inherited ? node->function->feature : own,
                     solver->error);
}

static bool find_seat(Solver *solver, Node *node)
{
    const Feature *feature = node->feature;
    Node *parent = node->parent;
    bool atomic = node_is_atomic(node);
    node->function = !atomic ? node : parent ? parent->function : NULL;
    if (!parent)
        return true;
    Node *seat = node_is_atomic(parent) ? parent : NULL;
    if (!seat && !feature->starter.text && !feature->sits && node_floor(parent))
        seat = node_at(solver, node_id(node_floor(parent)));
    if (seat && !solve_node(solver, seat))
        return false;
    if (atomic && seat && seat != parent && seat->sizes.through && feature->side == ON_TOP_SIDE)
        seat = NULL;
    node->parent = atomic && seat ? seat : parent;
    node->seat = seat && node_type(seat)->make != shape_stock ? seat : parent->seat;
    return true;
}

static int generation(const Node *node)
{
    return node->parent ? 1 + generation(node->parent) : 1;
}

static bool check_family(const Solver *solver, const Node *node)
{
    Arena *arena = solver->job->arena;
    const Node *parent = node->parent, *seat = node->seat;
    if (generation(node) > DEEPEST_FEATURE)
        return FAIL_AT(solver->error, "parent", "parent: a tree may be %d features deep at most",
                       DEEPEST_FEATURE);
    if (parent && parent->workpiece != node->workpiece)
        return FAIL_AT(solver->error, "parent",
                       "parent: %s is in part %s, and a child is in its parent's part",
                       feature_label(arena, solver->job, node_id(parent)),
                       parent->workpiece->part->name);
    if (parent && !node_is_atomic(node) && !parent->function)
        return FAIL_AT(
            solver->error, "parent",
            "parent: %s belongs to no functional feature, so only an atomic one can sit on it",
            feature_label(arena, solver->job, node_id(parent)));
    if (seat && seat->sizes.through && node->feature->side == ON_TOP_SIDE &&
        node->function != node->parent && !feature_is_sunk(node->feature))
        return FAIL_AT(solver->error, "parent",
                       "parent: %s goes right through, and has no floor to sit on",
                       feature_label(arena, solver->job, node_id(seat)));
    return true;
}

static bool solve_node(Solver *solver, Node *node)
{
    Solving *state =
        &solver->states[solver->set->workpieces.count + (size_t)(node - solver->set->nodes.items)];
    Arena *arena = solver->job->arena;
    if (*state == SOLVED)
        return true;
    if (*state == SOLVING || solver->depth > DEEPEST_FEATURE) {
        error_set(solver->error, false, node->leader ? "follows" : "parent",
                  *state == SOLVING
                      ? "that makes a cycle: it would come to sit on itself, or to follow itself"
                      : "its line of parents and leaders is too long");
        return refuse(solver, node);
    }
    *state = SOLVING;
    solver->depth++;
    if ((node->parent && !solve_node(solver, node->parent)) ||
        (node->leader && !solve_node(solver, node_at(solver, node->feature->follows))) ||
        !find_seat(solver, node))
        return false;
    if (!check_family(solver, node) || !node_size(solver->job, node, solver->error) ||
        !node_place(arena, node, &solver->room, solver->error) ||
        (node_is_atomic(node) && !node_carve(arena, node, solver->error)))
        return refuse(solver, node);
    if (node_is_atomic(node))
        PUSH(arena, &node->workpiece->atomics, node);
    solver->depth--;
    *state = SOLVED;
    return true;
}

bool set_solve(Job *job, Error *error)
{
    size_t count = job_shelf(job, &part_schema)->records.count +
                   job_shelf(job, &feature_schema)->records.count;
    Solver solver = {job, NEW(job->arena, Set), NEW_ARRAY(job->arena, Solving, count),
                     2 * (size_t)MOST_INSTANCES, .error = error};
    if (!job_record(job, &machining_schema, 1))
        return FAIL(error, "the job has lost its settings");
    if (!make_workpieces(&solver))
        return false;
    link_nodes(&solver);
    gather_children(&solver);
    EACH (Node, node, &solver.set->nodes)
        if (!solve_node(&solver, node))
            return false;
    gather_children(&solver);
    EACH (const Workpiece, workpiece, &solver.set->workpieces)
        if (!original_check(job, workpiece, error))
            return false;
    solver.set->plan = NEW(job->arena, const struct Plan *);
    job->model = solver.set;
    return true;
}

const Node *set_node(const Job *job, int feature)
{
    return feature_at(job, feature)
               ? &set_of(job)->nodes.items[shelf_place(job_shelf(job, &feature_schema), feature)]
               : NULL;
}

const Workpiece *set_workpiece(const Job *job, int part)
{
    return job_record(job, &part_schema, part)
               ? &set_of(job)->workpieces.items[shelf_place(job_shelf(job, &part_schema), part)]
               : NULL;
}

double node_volume(const Node *node)
{
    double volume = 0, each = 0;
    EACH (const Instance, place, &node->instances) {
        if (place->carving &&
            (place == node->instances.items || place->carving != place[-1].carving))
            each = carving_volume(place->carving);
        volume += each;
    }
    return volume;
}
