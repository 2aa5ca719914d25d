#include "core/machining/scene.h"

#include "core/machining/set.h"

Scene set_scene(Arena *arena, const Job *job, Focus focus)
{
    Scene scene = {0};
    const Node *node = set_node(job, focus.schema == &feature_schema ? focus.id : focus.parts[1]);
    const Workpiece *only =
        node ? node->workpiece
             : set_workpiece(job, focus.schema == &part_schema ? focus.id : focus.parts[0]);
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        if (!only || workpiece == only)
            PUSH(arena, &scene.bodies, *workpiece_body(job, workpiece));
    return scene;
}
