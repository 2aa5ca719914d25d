#include "core/machining/sizing.h"

#include "core/base/expression.h"
#include "core/geom/region.h"

static bool find_size(void *context, const char *name, double *value, Error *error)
{
    const Sizes *sizes = context;
    const Thread *thread = sizes->thread ? sizes->thread : &(const Thread){0};
    const struct {
        const char *name;
        double value;
    } figures[] = {{"thread", thread->diameter},          {"clearance", thread->clearance},
                   {"head_bore", thread->head_bore},      {"head_depth", thread->head_depth},
                   {"diameter", sizes->of[DIM_DIAMETER]}, {"length", sizes->of[DIM_LENGTH]},
                   {"width", sizes->of[DIM_WIDTH]},       {"depth", sizes->of[DIM_DEPTH]},
                   {"height", sizes->of[DIM_HEIGHT]}};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        if (string_equal(figures[i].name, name)) {
            *value = figures[i].value;
            return true;
        }
    }
    return FAIL(error, "there is no size \"%s\"", name);
}

/* NULL unless its functional feature made it, and would still make it of this type. */
static const Starter *starter_of(const Node *node)
{
    const Feature *feature = node->feature,
                  *function = node->function ? node->function->feature : NULL;
    const Starter *starter =
        function && feature->starter.text
            ? type_starter(function->type, function->holds, (int)feature->starter.value)
            : NULL;
    return starter && string_equal(starter->type, feature_types[feature->type].word) ? starter
                                                                                     : NULL;
}

static double started_size(const Node *node, const Starter *starter, Dim dim)
{
    Sizes asked = node->function->sizes;
    const char *formula = starter->sizes[dim];
    if (!formula && dim == DIM_DEPTH && asked.of[dim] == 0 &&
        !feature_says_through(node->function->feature))
        formula = starter->usual_depth;
    Quantity result = {asked.of[dim]};
    if (formula)
        expression_evaluate(formula, UNIT_NONE, &(Scope){find_size, &asked}, &result, &(Error){0});
    return result.value;
}

/* A follower has its leader's section, but not its depth: the parts differ. */
static double inherited_size(const Node *node, const Starter *starter, Dim dim)
{
    if (starter)
        return started_size(node, starter, dim);
    if (node->feature->starter.text && node->function)
        return node->function->sizes.of[dim];
    return node->leader && dim != DIM_DEPTH ? node->leader->sizes.of[dim] : 0;
}

bool size_is_essential(int type, const Parameter *parameter)
{
    return parameter->usual && parameter->dim != DIM_DRAFT &&
           (parameter->dim != DIM_RADIUS || parameter == feature_type(type)->parameters);
}

bool type_may_go_through(int type, Holds holds)
{
    const Starter *starter = type_starter(type, holds, 1);
    return feature_type(starter ? choice_find(feature_types, starter->type) : type)->if_through !=
           NULL;
}

/* An empty depth is right through in the types that usually are, and where a functional feature
 * hands none down. Anywhere else it must be said. */
static bool may_lack(const Feature *feature, const Parameter *parameter)
{
    return !size_is_essential(feature->type, parameter) ||
           (parameter->dim == DIM_DEPTH && type_may_go_through(feature->type, feature->holds) &&
            (feature->starter.text || feature_says_through(feature)));
}

static bool settle_dims(Node *node, const Starter *starter, Error *error)
{
    const Feature *feature = node->feature;
    const FeatureType *type = node_type(node);
    const char *word = feature_types[feature->type].word;
    if (feature_says_through(feature) && !type_may_go_through(feature->type, feature->holds))
        return FAIL_AT(error, "depth", "depth: this %s cannot go right through", word);
    for (const Parameter *parameter = type->parameters; parameter->help; parameter++) {
        Dim dim = parameter->dim;
        Formula own = feature->sizes[dim];
        node->sizes.of[dim] = own.text ? own.value : inherited_size(node, starter, dim);
        if (node->sizes.of[dim] == 0 && !may_lack(feature, parameter))
            return FAIL_AT(error, dim_key(dim), "%s: this %s needs one%s, such as %s", dim_key(dim),
                           word, own.text ? " above 0" : "", parameter->usual);
    }
    node->sizes.through = type->if_through && node->sizes.of[DIM_DEPTH] == 0;
    if (node->sizes.through)
        node->type = choice_find(feature_types, type->if_through);
    return true;
}

static bool settle_thread(Node *node, Error *error)
{
    const Node *giver =
        node->feature->starter.text && node->function ? node->function : node->leader;
    if (!node_type(node)->thread)
        return true;
    node->sizes.thread = node->feature->thread ? threads[node->feature->thread].detail
                         : giver               ? giver->sizes.thread
                                               : NULL;
    return node->sizes.thread || FAIL_AT(error, "thread", "thread: say which, such as M10");
}

/* Whether only a line that was not asked for closes it. */
static bool ends_apart(const Path *path)
{
    const Step *first = path->items, *last = &LAST(path);
    return last->kind == STEP_POINT &&
           hypot(last->x.value - first->x.value, last->y.value - first->y.value) >= SAME_POINT;
}

static bool settle_outline(const Job *job, Node *node, Error *error)
{
    Segments segments = {0};
    Contour contour = {0};
    Profile profile = {0};
    if (!node_type(node)->outlined)
        return true;
    if (!path_segments(job->arena, &node->feature->points, &segments, error)) {
        error_blame(error, "points");
        return false;
    }
    if (node_type(node)->chained && segments.count && ends_apart(&node->feature->points))
        segments.count--;
    EACH (const Segment, segment, &segments)
        contour_add(job->arena, &contour, *segment);
    if (node_type(node)->chained) {
        node->sizes.outline = arena_clone(job->arena, &contour, sizeof contour);
        return segments.count || FAIL_AT(error, "points", "points: an edge needs two at least");
    }
    profile_add(job->arena, &profile, &contour);
    node->sizes.outline = profile.items;
    Flaw flaw = region_find_flaw(&profile);
    return !flaw.kind || FAIL_AT(error, "points", "points: the outline %s",
                                 flaw.kind == FLAW_NO_AREA ? "encloses nothing" : "crosses itself");
}

/* What a functional feature says holds for all its atomic ones that do not say otherwise. */
static void settle_quality(Node *node, const Starter *starter)
{
    const Feature *own = node->feature, *function = node->function ? node->function->feature : own;
    const double *of = node->sizes.of;
    node->fit = own->fit        ? own->fit
                : function->fit ? function->fit
                : starter       ? starter->fit
                                : FIT_USUAL;
    node->tolerance = formula_or(own->tolerance, function->tolerance.value);
    node->finish =
        formula_or(own->finish, formula_or(function->finish, starter ? starter->finish : 0));
    node->grade = fit_grade(node->fit);
    double size =
        greater(greater(of[DIM_DIAMETER], of[DIM_WIDTH]), greater(of[DIM_LENGTH], of[DIM_RADIUS]));
    if (node->tolerance > 0)
        node->grade =
            MIN(node->grade, grade_within(2 * node->tolerance, size > 0 ? size : of[DIM_DEPTH]));
}

bool node_size(const Job *job, Node *node, Error *error)
{
    const Starter *starter = starter_of(node);
    node->type = node->feature->type;
    if (!settle_thread(node, error) || !settle_dims(node, starter, error) ||
        !settle_outline(job, node, error))
        return false;
    settle_quality(node, starter);
    return true;
}
