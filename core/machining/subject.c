#include "core/machining/subject.h"

#include "core/job/shop.h"

/* In mm. A tool must be longer by the depth of any parent that is too narrow for its holder. */
#define HOLDER_WIDTH 45

static Subject *subject_new(const Job *job, const Workpiece *workpiece)
{
    const Material *material = job_record(job, &material_schema, workpiece->part->material);
    Subject *subject = NEW(job->arena, Subject);
    *subject = (Subject){workpiece, .material = material->name, .corner = HUGE_VAL, .count = 1,
                         .toward_tool = {0, 0, 1}};
    return subject;
}

const Subject *subject_of_part(const Job *job, const Workpiece *workpiece)
{
    Subject *subject = subject_new(job, workpiece);
    const Form *stock = &workpiece->stock;
    Vec2 plan = box2_size(stock->profile.items->bounds);
    double over = workpiece->part->allowance.value, area = profile_area(&stock->profile);
    bool round = workpiece->part->stock == STOCK_ROUND;
    subject->shape = stock_shapes[workpiece->part->stock].word;
    subject->size = greater(greater(plan.x, plan.y), stock->height);
    subject->depth = stock->height;
    subject->rim = contour_length(stock->profile.items);
    subject->floor_area = 2 * area;
    subject->wall_area = subject->rim * stock->height;
    subject->volume = (plan.x + 2 * over) * (plan.y + 2 * over) * (round ? M_PI_4 : 1) *
                          (stock->height + 2 * over) -
                      area * stock->height;
    subject->on_axis = round;
    return subject;
}

static void measure(Subject *subject, const Node *node)
{
    EACH (const Instance, place, &node->instances) {
        const Carving *carving = place->carving;
        double rim = 0;
        EACH (const Contour, contour, &carving->mouth)
            rim += contour_length(contour);
        subject->depth = greater(subject->depth, fabs(carving->depth));
        subject->rim += rim;
        subject->wall_area +=
            node_type(node)->placed == PLACED_OVER_FACE ? 0 : rim * fabs(carving->depth);
        subject->floor_area +=
            node->sizes.through || !carving->mouth.count ? 0 : profile_area(&carving->mouth);
    }
}

/* What is left standing is not taken away with the hollow that it stands in. */
static double volume_cut(const Node *node)
{
    double volume = node_is_island(node) ? 0 : node_volume(node);
    EACH (Node *const, other, &node->workpiece->atomics)
        if (volume > 0 && (*other)->seat == node && node_is_island(*other))
            volume = greater(0, volume - node_volume(*other));
    return volume;
}

static double floor_radius_of(const Node *node)
{
    const FeatureType *type = node_type(node);
    const double *of = node->sizes.of;
    if (type->make == shape_round_groove)
        return of[DIM_WIDTH] / 2;
    if (type->make == shape_partial_cylinder || type->make == shape_blind_partial_cylinder)
        return of[DIM_DIAMETER] / 2;
    return type->make == shape_dish || type->make == shape_sector ? of[DIM_RADIUS]
                                                                  : of[DIM_FLOOR_RADIUS];
}

static bool is_on_axis(const Node *node)
{
    const Instance *place = node->instances.items;
    const Profile *mouth = &place->carving->mouth;
    bool round = node_type(node)->placed == PLACED_OVER_FACE ||
                 (mouth->count && contour_is_circle(mouth->items));
    return node->workpiece->part->stock == STOCK_ROUND && node->instances.count == 1 && round &&
           length2(flat(place->frame.origin)) + length2(flat(place->frame.z)) < SAME_POINT;
}

const Subject *subject_of_feature(const Job *job, const Node *node)
{
    Subject *subject = subject_new(job, node->workpiece);
    const Instance *place = node->instances.items;
    subject->node = node;
    subject->shape = feature_types[node->type].word;
    subject->category =
        string_printf(job->arena, "any-%s", categories[node_type(node)->category].word);
    subject->size = place->carving->narrowest;
    subject->corner = place->carving->corner;
    subject->floor_radius = floor_radius_of(node);
    subject->count = (int)node->instances.count;
    subject->volume = node->children.count || (node->function && node->function->children.count > 1)
                          ? volume_cut(node)
                      : node_is_island(node) ? 0
                                             : node_volume(node);
    subject->toward_tool = place->frame.z;
    subject->through = node->sizes.through;
    subject->on_axis = is_on_axis(node);
    subject->sculpted =
        !place->carving->floor.count || node->sizes.of[DIM_DRAFT] > 0 || subject->floor_radius > 0;
    measure(subject, node);
    subject->reach = subject->depth;
    for (const Instance *above = place->on; above; above = above->on)
        subject->reach +=
            above->carving->narrowest < HOLDER_WIDTH ? greater(above->carving->depth, 0) : 0;
    return subject;
}
