#include "core/machining/solids.h"

#include "core/format/stl.h"
#include "core/machining/original.h"

/* Twice the share that workpiece_volume may be off by, where features cut into each other. */
#define VOLUME_SLACK 0.002

static bool add_tools(Recipe *recipe, const Node *atomic, const Frame *into, size_t *tools,
                      Error *error)
{
    EACH (const Instance, place, &atomic->instances) {
        Frame frame = frame_compose(into, &place->frame);
        EACH (const Form, form, place->forms)
            if (!recipe_form(recipe, form, &frame, error))
                return false;
        *tools += place->forms->count;
    }
    return true;
}

/* All that is cut between one island and the next is cut at once, which is far quicker. */
static bool add_workpiece(Recipe *recipe, const Job *job, const Workpiece *workpiece,
                          const Frame *into, Error *error)
{
    Nodes order = workpiece_order(recipe->text.arena, job, workpiece);
    size_t tools = 0;
    if (!recipe_form(recipe, &workpiece->stock, into, error))
        return false;
    EACH (Node *const, atomic, &order) {
        bool island = node_is_island(*atomic);
        if (!add_tools(recipe, *atomic, into, &tools, error))
            return false;
        if (atomic == &LAST(&order) || node_is_island(atomic[1]) != island) {
            recipe_combine(recipe, island ? "fuse" : "cut", tools);
            tools = 0;
        }
    }
    return true;
}

/* What stood over unexplained faces, or between two cuts, may fall away from the part. */
static void drop_crumbs(Recipe *recipe, const Mesh *solid, const Frame *into, Promise *promise)
{
    Vec3 inside = {0};
    double largest = 0;
    EACH (const MeshTriangle, triangle, &solid->triangles) {
        Vec3 a = mesh_corner(solid, triangle, 0), b = mesh_corner(solid, triangle, 1),
             c = mesh_corner(solid, triangle, 2);
        double size = length3(cross3(sub3(b, a), sub3(c, a)));
        inside = size > largest
                     ? step3(scale3(add3(add3(a, b), c), 1.0 / 3), triangle->normal, -MESH_SLACK)
                     : inside;
        largest = greater(largest, size);
    }
    text_add(&recipe->text, "\nkeep 1");
    recipe_vector(recipe, frame_point(into, inside));
    promise->slack += fabs(promise->volume - mesh_volume(solid));
}

bool set_stl(Text *out, const Job *job, Error *error)
{
    Pieces pieces = {0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        if (!original_graph(job, workpiece))
            return FAIL(error,
                        "part %s was not imported, so it has no triangles; export it as step",
                        workpiece->part->name);
        PUSH(job->arena, &pieces, *workpiece_likeness(job->arena, job, workpiece).pieces);
    }
    return pieces.count ? stl_write(out, job->name, pieces.items, pieces.count, error)
                        : FAIL(error, "%s has no parts yet", job->name);
}

Strings set_solid_warnings(Arena *arena, const Job *job, int part)
{
    Strings warnings = {0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        size_t count = original_unexplained(arena, job, workpiece).count;
        if (count && (!part || workpiece->part->record.id == part))
            PUSH(arena, &warnings,
                 string_printf(arena,
                               "Part %s is built from its stock and features, so it lacks its %zu "
                               "unexplained face%s.",
                               workpiece->part->name, count, plural(count)));
    }
    return warnings;
}

bool set_solids(Recipe *recipe, const Job *job, int part, Error *error)
{
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        if (part && workpiece->part->record.id != part)
            continue;
        double volume = workpiece_cut_volume(job, workpiece);
        Promise promise = {"part", workpiece->part->name, volume, VOLUME_SLACK * volume};
        Frame frame = part ? FRAME_IDENTITY : workpiece->frame;
        if (!add_workpiece(recipe, job, workpiece, &frame, error))
            return promise_broken(&promise, error);
        if (original_graph(job, workpiece))
            drop_crumbs(recipe, original_piece(job, workpiece).mesh, &frame, &promise);
        recipe_finish(recipe, promise);
    }
    return recipe->promises.count || FAIL(error, "%s has no parts yet", job->name);
}
