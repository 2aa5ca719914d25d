#include "core/recognize/stages.h"

static double top_of(const Finding *finding)
{
    return dot3(finding->frame.origin, finding->frame.z);
}

/* Set-up by set-up, the top first; in each from the top down, so that an upper slot is cut before
 * the lower one; and holes after the hollows at their level, like with like. */
static int by_turn(const void *first, const void *second)
{
    const Finding *a = first, *b = second;
    Vec3 ways = {0.02, -0.11, 1};
    const double keys[][2] = {
        {round(1e4 * dot3(b->frame.z, ways)), round(1e4 * dot3(a->frame.z, ways))},
        {round(1e3 * top_of(b)), round(1e3 * top_of(a))},
        {a->type >= CLASS_COUNTERBORE && a->type <= CLASS_THROUGH_HOLE,
         b->type >= CLASS_COUNTERBORE && b->type <= CLASS_THROUGH_HOLE},
        {a->type, b->type},
        {round(1e3 * a->sizes.of[DIM_DIAMETER]), round(1e3 * b->sizes.of[DIM_DIAMETER])},
        {round(1e3 * a->sizes.of[DIM_DEPTH]), round(1e3 * b->sizes.of[DIM_DEPTH])},
        {round(1e3 * a->frame.origin.y), round(1e3 * b->frame.origin.y)},
        {a->frame.origin.x, b->frame.origin.x}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return ORDER(keys[i][0], keys[i][1]);
    return 0;
}

void findings_order(Search *search)
{
    SORT(&search->findings, by_turn);
}
