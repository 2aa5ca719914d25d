#include "core/machining/feature.h"

#include "core/job/edit.h"

#include <stdlib.h>

const Choice sides[] = {[ON_TOP_SIDE] = {"top", NULL, "Of the stock; on a parent, its floor."},
                        [ON_BOTTOM_SIDE] = {"bottom", NULL, "x and y are the same as on the top."},
                        [ON_FRONT_SIDE] = {"front", NULL, "At -Y. Its x is X, and its y is Z."},
                        [ON_BACK_SIDE] = {"back", NULL, "At +Y. Its x is X, and its y is Z."},
                        [ON_LEFT_SIDE] = {"left", NULL, "At -X. Its x is Y, and its y is Z."},
                        [ON_RIGHT_SIDE] = {"right", NULL, "At +X. Its x is Y, and its y is Z."},
                        {0}};

static const Choice edges[] = {
    [EDGE_BACK] = {"back", NULL, "At +y: on a side face, the upper edge."},
    [EDGE_LEFT] = {"left", NULL, "At -x."},
    [EDGE_FRONT] = {"front", NULL, "At -y: on a side face, the lower edge."},
    [EDGE_RIGHT] = {"right", NULL, "At +x."},
    {0}};
static const Choice corners[] = {[CORNER_BACK_RIGHT] = {"back-right"},
                                 [CORNER_BACK_LEFT] = {"back-left"},
                                 [CORNER_FRONT_RIGHT] = {"front-right"},
                                 [CORNER_FRONT_LEFT] = {"front-left"},
                                 {0}};
static const Choice patterns[] = {[PATTERN_ONE] = {"one", "just one"},
                                  [PATTERN_ROW] = {"row", NULL, "From x, y on."},
                                  [PATTERN_GRID] = {"grid", NULL, "From x, y on."},
                                  [PATTERN_CIRCLE] = {"circle", "bolt circle", "Round x, y."},
                                  {0}};
static const Choice mirrorings[] = {[MIRRORED_NOT] = {"none"},
                                    [MIRRORED_X] = {"x", "also at -x"},
                                    [MIRRORED_Y] = {"y", "also at -y"},
                                    [MIRRORED_BOTH] = {"both", "in all four quarters"},
                                    {0}};

static const Feature *feature_of(const void *record)
{
    return record;
}

static const FeatureType *type_of(const void *record)
{
    return feature_type(feature_of(record)->type);
}

/* Such a one takes from its functional feature or its leader whatever it does not say itself. */
static bool takes_after(const void *record)
{
    return feature_of(record)->starter.text || feature_of(record)->follows;
}

#define HOOK(name, condition)                            \
    static bool name(const Job *job, const void *record) \
    {                                                    \
        (void)job;                                       \
        return condition;                                \
    }

HOOK(is_atomic, type_of(record)->make != NULL)
HOOK(is_functional, !type_of(record)->make)
HOOK(is_in_stack, type_of(record)->in_stack)
HOOK(has_thread, type_of(record)->thread != NULL)
HOOK(has_outline, type_of(record)->outlined)
HOOK(has_edge, !feature_of(record)->starter.text && (type_of(record)->placed == PLACED_AT_EDGE ||
                                                     type_of(record)->placed == PLACED_ALONG_EDGE))
HOOK(has_corner, !feature_of(record)->starter.text && type_of(record)->placed == PLACED_AT_CORNER)
HOOK(is_free, type_of(record)->placed == PLACED_FREELY)
HOOK(has_position, type_of(record)->placed <= PLACED_AT_EDGE)
HOOK(is_not_whole_face, type_of(record)->placed != PLACED_OVER_FACE)
HOOK(leads_itself, !feature_of(record)->follows)
HOOK(is_repeated, feature_of(record)->pattern != PATTERN_ONE)
HOOK(is_stepped,
     feature_of(record)->pattern == PATTERN_ROW || feature_of(record)->pattern == PATTERN_GRID)
HOOK(is_grid, feature_of(record)->pattern == PATTERN_GRID)
HOOK(is_circle, feature_of(record)->pattern == PATTERN_CIRCLE)
HOOK(never, ((void)record, false))

static const char *usual_size(const void *record, Dim dim)
{
    const Parameter *parameter = type_parameter(feature_of(record)->type, dim);
    return parameter && !takes_after(record) ? parameter->usual : NULL;
}

#define SIZE_HOOKS(dim)                                                              \
    HOOK(has_##dim, type_parameter(feature_of(record)->type, DIM_##dim) != NULL)     \
    static const char *usual_##dim(Arena *arena, const Job *job, const void *record) \
    {                                                                                \
        (void)arena, (void)job;                                                      \
        return usual_size(record, DIM_##dim);                                        \
    }

SIZE_HOOKS(DIAMETER)
SIZE_HOOKS(SIDES)
SIZE_HOOKS(LENGTH)
SIZE_HOOKS(WIDTH)
SIZE_HOOKS(DEPTH)
SIZE_HOOKS(HEIGHT)
SIZE_HOOKS(BORE)
SIZE_HOOKS(BORE_WIDTH)
SIZE_HOOKS(BORE_DEPTH)
SIZE_HOOKS(ANGLE)
SIZE_HOOKS(RADIUS)
SIZE_HOOKS(FLOOR_RADIUS)
SIZE_HOOKS(DRAFT)
SIZE_HOOKS(POINT)

static const char *suggest_part(Arena *arena, const Job *job, const void *record)
{
    const Feature *parent = job_record(job, &feature_schema, feature_of(record)->parent);
    const Shelf *parts = job_shelf(job, &part_schema);
    int id = parent ? parent->part : parts->records.count == 1 ? parts->records.items[0]->id : 0;
    return id ? job_reference(arena, job, &part_schema, id) : NULL;
}

#define HABIT(name, text)                                                     \
    static const char *name(Arena *arena, const Job *job, const void *record) \
    {                                                                         \
        (void)arena, (void)job;                                               \
        return text;                                                          \
    }

HABIT(suggest_thread, takes_after(record) ? NULL : type_of(record)->thread)
HABIT(suggest_side, feature_of(record)->parent ? NULL : type_of(record)->side)
HABIT(suggest_tilt, type_of(record)->tilt ? type_of(record)->tilt : "0")

#define NUMBER(member, key, label, unit_) \
    FIELD(Feature, member, key, label, FIELD_NUMBER), .unit = (unit_)
#define SIZE(dim, key, label, unit, if_empty_, ...)                                      \
    {                                                                                    \
        NUMBER(sizes[DIM_##dim], key, label, unit),                                      \
            .applies = has_##dim, .suggest = usual_##dim, .if_empty = (if_empty_),       \
            .help = "See \"lookup atomic-features\" for what it measures in each type.", \
            .range = {                                                                   \
                __VA_ARGS__                                                              \
            }                                                                            \
    }
#define POSITIVE 0, FARTHEST, true
#define CHOICE(member, key, label, choices_) \
    FIELD(Feature, member, key, label, FIELD_CHOICE), .choices = (choices_)

static const Field feature_fields[] = {
    {CHOICE(type, "type", "Feature", feature_types), .flags = REQUIRED | POSITIONAL,
     .help = "What it is for; or for an atomic feature, its shape."},
    {FIELD(Feature, name, "name", "Name", FIELD_NAME), .flags = POSITIONAL, .if_empty = "its type",
     .help = "What the shop calls it. No two in a job share a name."},
    {FIELD(Feature, parent, "parent", "Parent", FIELD_REF), .flags = FORWARD,
     .target = &feature_schema, .if_empty = "the stock",
     .help = "The feature on whose face it sits, and with which it moves."},
    {FIELD(Feature, part, "part", "Part", FIELD_REF), .target = &part_schema,
     .suggest = suggest_part, .help = "The part that it is cut in."},
    {NUMBER(starter, "starter", "Starter", UNIT_NONE), .range = RANGE_COUNT(MOST_STARTERS),
     .applies = is_atomic, .shows = never, .if_empty = "none",
     .help = "For dumps: which of its functional feature's own atomic features it is."},
    {FIELD(Feature, follows, "follows", "Follows", FIELD_REF), .flags = FORWARD,
     .target = &feature_schema, .applies = is_free, .if_empty = "none",
     .help = "A feature in another part. It lies in line with that, and takes its size."},
    {CHOICE(holds, "holds", "Holds", holdings), .applies = is_in_stack, .fallback = "end",
     .help = "What of the bolt or pin lies in this part."},
    {CHOICE(thread, "thread", "Thread", threads), .applies = has_thread, .suggest = suggest_thread,
     .help = "Metric coarse."},
    SIZE(DIAMETER, "diameter", "Diameter", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(SIDES, "sides", "Sides", UNIT_NONE, "usual", 3, 64, false, true),
    SIZE(LENGTH, "length", "Length", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(WIDTH, "width", "Width", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(DEPTH, "depth", "Depth", UNIT_LENGTH, "through", POSITIVE),
    SIZE(HEIGHT, "height", "Height", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(BORE, "bore", "Mouth", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(BORE_WIDTH, "under-width", "Width beneath", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(BORE_DEPTH, "bore-depth", "Mouth's depth", UNIT_LENGTH, "usual", POSITIVE),
    SIZE(ANGLE, "angle", "Angle", UNIT_ANGLE, "usual", 0, 179, true),
    SIZE(RADIUS, "radius", "Radius", UNIT_LENGTH, "usual", 0, FARTHEST),
    SIZE(FLOOR_RADIUS, "floor-radius", "Floor radius", UNIT_LENGTH, "usual", 0, FARTHEST),
    SIZE(DRAFT, "draft", "Draft", UNIT_ANGLE, "usual", 0, 60),
    SIZE(POINT, "point", "Drill point", UNIT_ANGLE, "usual", 30, 180),
    {FIELD(Feature, points, "points", "Outline", FIELD_PATH), .flags = REQUIRED,
     .applies = has_outline, .fallback = "-20,-10; 20,-10; 0,15",
     .help = "Corners in order, as x,y; between two, \"arc 25\" or \"via x,y\" curves the edge."},
    {CHOICE(side, "side", "On side", sides), .suggest = suggest_side,
     .help = "The side of the stock, or the wall of its parent, that it is cut from."},
    {CHOICE(edge, "edge", "At edge", edges), .applies = has_edge,
     .help = "The edge of the face that it opens to."},
    {CHOICE(corner, "corner", "At corner", corners), .applies = has_corner,
     .help = "The corner of the face that it takes off."},
    {NUMBER(x, "x", "x", UNIT_LENGTH), .fallback = "0", .applies = has_position,
     .shows = leads_itself, .help = "Of its center, from the center of the face."},
    {NUMBER(y, "y", "y", UNIT_LENGTH), .fallback = "0", .applies = has_position,
     .shows = leads_itself, .help = "Of its center, from the center of the face."},
    {CHOICE(pattern, "pattern", "Repeated", patterns), .applies = has_position,
     .shows = leads_itself, .help = "Its children are repeated with it."},
    {NUMBER(count, "count", "How many", UNIT_NONE), .flags = REQUIRED, .range = RANGE_COUNT(10000),
     .fallback = "4", .applies = is_repeated,
     .help = "In the row or the circle; in a grid, along x."},
    {NUMBER(rows, "rows", "Rows", UNIT_NONE), .flags = REQUIRED, .range = RANGE_COUNT(10000),
     .fallback = "2", .applies = is_grid, .help = "How many along y."},
    {NUMBER(step_x, "step-x", "Step in x", UNIT_LENGTH), .fallback = "0", .applies = is_stepped,
     .help = "From each to the next."},
    {NUMBER(step_y, "step-y", "Step in y", UNIT_LENGTH), .fallback = "0", .applies = is_stepped,
     .help = "From each to the next; in a grid, from row to row."},
    {NUMBER(circle, "circle", "Circle", UNIT_LENGTH), .flags = REQUIRED, .range = RANGE_POSITIVE,
     .fallback = "60", .applies = is_circle, .help = "The diameter of the bolt circle."},
    {NUMBER(start, "start", "First at", UNIT_ANGLE), .fallback = "0", .applies = is_circle,
     .help = "From x toward y."},
    {CHOICE(mirror, "mirror", "Mirrored", mirrorings), .applies = is_not_whole_face,
     .shows = leads_itself, .help = "About the center of the face."},
    {NUMBER(turn, "turn", "Turn", UNIT_ANGLE), .flags = ADVANCED, .range = {-360, 360},
     .fallback = "0", .applies = is_not_whole_face, .help = "On its face, from x toward y."},
    {NUMBER(tilt, "tilt", "Slant", UNIT_ANGLE), .flags = ADVANCED | SUGGESTS_FIXED,
     .range = {-75, 75}, .suggest = suggest_tilt, .applies = is_free, .shows = leads_itself,
     .help = "From square to the face; it goes in toward its own x."},
    {CHOICE(fit, "fit", "Fit", hole_fits), .flags = ADVANCED,
     .help = "Of its diameter or its width."},
    {NUMBER(tolerance, "tolerance", "Tolerance +/-", UNIT_LENGTH), .flags = ADVANCED,
     .range = {0, 10, true}, .if_empty = "none",
     .help = "On its sizes. The finer of this and the fit holds."},
    {NUMBER(finish, "finish", "Finish Ra", UNIT_NONE), .flags = ADVANCED, .range = {0.01, 50},
     .if_empty = "usual", .help = "In micrometres."},
    {CHOICE(bare, "bare", "Bare", answers), .flags = TRANSIENT, .applies = is_functional,
     .shows = never, .help = "For dumps: leaves out the atomic features that it would start with."},
};

const char *dim_key(Dim dim)
{
    const Field *field = feature_fields;
    while (field->offset != offsetof(Feature, sizes) + dim * sizeof(Formula))
        field++;
    return field->key;
}

static const char *label_feature(Arena *arena, const Job *job, const void *record)
{
    (void)job;
    const Feature *feature = record;
    return string_printf(arena, "%d %s", feature->record.id,
                         feature->name ? feature->name : feature_types[feature->type].word);
}

const Schema feature_schema = {.word = "feature",
                               .noun = "feature",
                               .table = "feature",
                               .fields = FIELDS(feature_fields, Feature),
                               .label = label_feature};

const char *feature_label(Arena *arena, const Job *job, int id)
{
    return label_feature(arena, job, job_record(job, &feature_schema, id));
}

/* The nth starter is the child of the functional feature, or of the starter before it. */
static const Feature *find_starter(const Job *job, const Feature *owner, const Feature *previous,
                                   int nth)
{
    const Shelf *features = job_shelf(job, &feature_schema);
    EACH_RECORD (const Feature, feature, features)
        if (feature->starter.text && strtol(feature->starter.text, NULL, 10) == nth &&
            (feature->parent == owner->record.id ||
             (previous && feature->parent == previous->record.id)))
            return feature;
    return NULL;
}

static const Feature *make_starter(Job *job, const Feature *old, Words words, int line,
                                   Error *error)
{
    if (!old)
        return edit_add(job, &feature_schema, &words, line, error);
    /* Under its old id, so that what sits on it stays. */
    PUSH(job->arena, &words, (Word){"id", string_printf(job->arena, "%d", old->record.id)});
    job_remove(job, &feature_schema, old->record.id);
    return edit_add(job, &feature_schema, &words, line, error);
}

bool feature_furnish(Job *job, const Feature *feature, const Feature *before, int line,
                     Error *error)
{
    const Feature *previous = NULL;
    if (type_is_atomic(feature->type) ||
        (before ? before->type == feature->type && before->holds == feature->holds : feature->bare))
        return true;
    for (int nth = 1; nth <= MOST_STARTERS; nth++) {
        const Starter *starter = type_starter(feature->type, feature->holds, nth);
        const Feature *old = before ? find_starter(job, feature, previous, nth) : NULL;
        if (old && !starter)
            edit_delete(job, (Handle){&feature_schema, old->record.id});
        previous = starter && starter->on_previous ? previous : NULL;
        if (!starter)
            continue;
        Words words = {0};
        PUSH(job->arena, &words, (Word){"type", starter->type});
        PUSH(job->arena, &words,
             (Word){"parent",
                    string_printf(job->arena, "#%d", (previous ? previous : feature)->record.id)});
        PUSH(job->arena, &words, (Word){"starter", string_printf(job->arena, "%d", nth)});
        previous = old && string_equal(feature_types[old->type].word, starter->type)
                       ? old
                       : make_starter(job, old, words, line, error);
        if (!previous)
            return false;
    }
    return true;
}
