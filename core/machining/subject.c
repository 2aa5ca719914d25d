#include "core/machining/subject.h"

#include "core/job/shop.h"

/* In mm. A tool must be longer by the depth of any parent that is too narrow for its holder. */
#define HOLDER_WIDTH 45

typedef struct {
    const Job *job;
    const Workpiece *workpiece;
    Subjects subjects;
    Subject ***of_place; /* by the index of the node, and then of its place */
} Survey;

static Subject *subject_new(Survey *survey)
{
    const Job *job = survey->job;
    const Material *material = job_record(job, &material_schema, survey->workpiece->part->material);
    Subject *subject = NEW(job->arena, Subject);
    *subject = (Subject){survey->workpiece,   .material = material->name, .corner = HUGE_VAL,
                         .grade = FREE_GRADE, .finish = HUGE_VAL,         .toward_tool = {0, 0, 1}};
    PUSH(job->arena, &survey->subjects, subject);
    return subject;
}

static void measure_part(Subject *subject)
{
    const Part *part = subject->workpiece->part;
    const Form *stock = &subject->workpiece->stock;
    Vec2 plan = box2_size(stock->profile.items->bounds);
    double over = 2 * part->allowance.value, area = profile_area(&stock->profile);
    subject->on_axis = part->stock == STOCK_ROUND;
    subject->shape = stock_shapes[part->stock].word;
    subject->count = 1;
    subject->size = greater(greater(plan.x, plan.y), stock->height);
    subject->depth = stock->height;
    subject->rim = contour_length(stock->profile.items);
    subject->floor_area = 2 * area;
    subject->wall_area = subject->rim * stock->height;
    subject->volume = (plan.x + over) * (plan.y + over) * (subject->on_axis ? M_PI_4 : 1) *
                          (stock->height + over) -
                      area * stock->height;
}

static double floor_radius_of(const Node *node)
{
    const FeatureType *type = node_type(node);
    const double *of = node->sizes.of;
    if (type->make == shape_round_groove)
        return of[DIM_WIDTH] / 2;
    if (type->make == shape_partial_cylinder || type->make == shape_blind_partial_cylinder)
        return of[DIM_DIAMETER] / 2;
    return type->make == shape_dish || type->make == shape_sector || type->make == shape_edge_cove
               ? of[DIM_RADIUS]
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

/* The way round an island that stands between walls, by the boxes round both. */
static double gap_round(const Instance *place)
{
    Box2 own = place->carving->mouth.items->bounds, walls = place->seating.outline->items->bounds;
    double gap = HUGE_VAL;
    for (int i = 0; i < 4 && !place->seating.free; i++) {
        Vec3 corner = vec3(i & 1 ? own.high.x : own.low.x, i & 2 ? own.high.y : own.low.y, 0);
        Vec3 at = frame_local_point(&place->seating.frame, frame_point(&place->frame, corner));
        const double gaps[] = {at.x - walls.low.x, walls.high.x - at.x, at.y - walls.low.y,
                               walls.high.y - at.y};
        for (size_t side = 0; side < COUNT_OF(gaps); side++)
            gap = gaps[side] > SAME_SIZE ? lesser(gap, gaps[side]) : gap;
    }
    return gap;
}

static void describe(Arena *arena, Subject *subject, const Node *node, const Instance *place)
{
    const FeatureType *type = node_type(node);
    subject->node = node;
    subject->shape = feature_types[node->type].word;
    subject->category = string_printf(arena, "any-%s", categories[type->category].word);
    subject->size = HUGE_VAL;
    subject->floor_radius = floor_radius_of(node);
    subject->grade = node->grade;
    subject->finish = node->finish > 0 ? node->finish : HUGE_VAL;
    subject->toward_tool = place->frame.z;
    subject->hole = type->category == CATEGORY_HOLE;
    subject->through = node->sizes.through;
    subject->on_axis = is_on_axis(node);
    subject->curved_floor = !place->carving->floor.count;
    subject->curved = subject->curved_floor || node->sizes.of[DIM_DRAFT] > 0 ||
                      subject->floor_radius > 0 || type->make == shape_taper;
}

/* One that is sunk may have a parent that only opens the way to it, from beside it. */
static bool lies_in_way(const Node *node, const Instance *place, const Instance *above)
{
    double below = -frame_local_point(&above->frame, place->frame.origin).z;
    return !feature_is_sunk(node->feature) ||
           (dot3(place->frame.z, above->frame.z) > 1 - SAME_POINT && below > SAME_SIZE);
}

static void add_place(Subject *subject, const Instance *place)
{
    const Node *node = subject->node;
    const Carving *carving = place->carving;
    double depth = fabs(carving->depth), reach = depth, rim = 0;
    EACH (const Contour, contour, &carving->mouth)
        rim += contour_length(contour);
    rim = subject->hole && !subject->curved ? M_PI * carving->narrowest : rim;
    for (const Instance *above = place->on; above && lies_in_way(node, place, above);
         above = above->on)
        reach += above->carving->narrowest < HOLDER_WIDTH ? greater(above->carving->depth, 0) : 0;
    subject->count++;
    subject->size =
        lesser(subject->size, node_is_island(node) ? gap_round(place) : carving->narrowest);
    subject->corner = lesser(subject->corner, carving->corner);
    subject->depth = greater(subject->depth, depth);
    subject->reach = greater(subject->reach, reach);
    subject->volume += node_is_island(node) ? 0 : carving_volume(carving);
    subject->rim += rim;
    subject->wall_area += node_type(node)->placed == PLACED_OVER_FACE ? 0 : rim * depth;
    subject->floor_area += subject->through || subject->hole ? 0 : profile_area(&carving->mouth);
}

/* What is left standing is not taken away with the hollow that it stands in. */
static void spare_island(Subject *hollow, const Subject *island, const Instance *place)
{
    hollow->volume = greater(0, hollow->volume - carving_volume(place->carving));
    hollow->floor_area = greater(0, hollow->floor_area - profile_area(&place->carving->mouth));
    hollow->on_axis &= island->on_axis;
}

static Subject *subject_beneath(const Survey *survey, const Node *node, const Instance *place)
{
    Subject **of_seat =
        node->seat ? survey->of_place[node->seat - set_of(survey->job)->nodes.items] : NULL;
    return of_seat && place->on ? of_seat[place->on - node->seat->instances.items] : NULL;
}

static const char *way_key(Arena *arena, const Subject *above, Vec3 way)
{
    return string_printf(arena, "%d %s %s %s", above ? above->nth : 0, figure(way.x, 5).text,
                         figure(way.y, 5).text, figure(way.z, 5).text);
}

static void survey_feature(Survey *survey, Arena *scratch, const Node *node)
{
    Subject **of_place = NEW_ARRAY(scratch, Subject *, node->instances.count);
    size_t first = survey->subjects.count;
    Map ways = {0};
    survey->of_place[node - set_of(survey->job)->nodes.items] = of_place;
    EACH (const Instance, place, &node->instances) {
        Subject *above = subject_beneath(survey, node, place);
        const char *key = way_key(scratch, above, place->frame.z);
        if (!map_get(&ways, key)) {
            Subject *fresh = subject_new(survey);
            describe(survey->job->arena, fresh, node, place);
            fresh->above = above;
            fresh->on_axis &= !above || above->on_axis;
            fresh->nth = (int)(survey->subjects.count - 1 - first);
            map_put(scratch, &ways, key, (int)survey->subjects.count);
        }
        Subject *subject = *of_place++ = survey->subjects.items[map_get(&ways, key) - 1];
        add_place(subject, place);
        if (above && node_is_island(node))
            spare_island(above, subject, place);
    }
}

Subjects subjects_of(const Job *job, const Workpiece *workpiece)
{
    Arena *scratch = arena_new();
    Survey survey = {job, workpiece,
                     .of_place = NEW_ARRAY(scratch, Subject **, set_of(job)->nodes.count)};
    measure_part(subject_new(&survey));
    EACH (Node *const, node, &workpiece->atomics)
        if ((*node)->instances.count && (*node)->instances.items->carving->forms.count)
            survey_feature(&survey, scratch, *node);
    arena_free(scratch);
    return survey.subjects;
}
