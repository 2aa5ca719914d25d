#include "core/view/scene.h"

Box3 scene_bounds(const Scene *scene, const Frame *axes)
{
    Box3 bounds = box3_empty();
    EACH (const Body, body, &scene->bodies)
        for (size_t i = 0; i < body->piece_count; i++)
            if (!body->pieces[i].subtracted)
                bounds = box3_join(bounds, piece_bounds(&body->pieces[i], axes));
    return bounds;
}

double scene_middle(const Scene *scene, SectionAxis axis)
{
    Box3 bounds = scene_bounds(scene, &FRAME_IDENTITY);
    return box3_is_empty(bounds) ? 0 : component(box3_center(bounds), (int)axis - SECTION_X);
}

double scene_least_rho(const Scene *scene)
{
    Box3 bounds = scene_bounds(scene, &FRAME_IDENTITY);
    return box3_is_empty(bounds) ? 0 : ceil(0.6 * length3(box3_size(bounds)));
}
