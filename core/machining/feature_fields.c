/* What a feature is asked for: which fields apply, and what each offers. */
#include "core/machining/feature.h"

#include "core/machining/advice.h"
#include "core/machining/sizing.h"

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

static const Choice sittings[] = {
    [SITS_ON_FLOOR] = {"floor", "on its floor",
                       "Inside its parent, unless that goes right through."},
    [SITS_BESIDE] = {"beside", "beside it",
                     "On the same face as its parent, and measured from that."},
    {0}};

const Choice feature_functions[] = {{"none"},
                                    {"primary-shape"},
                                    {"primary-pocket"},
                                    {"core-cavity"},
                                    {"inner"},
                                    {"symmetrical-pocket"},
                                    {"insert-pocket"},
                                    {"insert-core-pocket"},
                                    {"corner-cut"},
                                    {"square-hole"},
                                    {"sprue-bush-hole"},
                                    {"runner-gate"},
                                    {"air-vent"},
                                    {"cooling-channel"},
                                    {"o-ring"},
                                    {"stopping-hole"},
                                    {"eject-pin-hole"},
                                    {"sleeve-pin-hole"},
                                    {"lead-pin-hole"},
                                    {"stripper-assembly-pocket"},
                                    {"guide-pin-hole"},
                                    {"guide-bush-hole"},
                                    {"precise-hole"},
                                    {"assembly-bolt-hole"},
                                    {"tapping-hole"},
                                    {"eye-bolt-hole"},
                                    {"general-hole"},
                                    {"protection-slot"},
                                    {"angular-pin-hole"},
                                    {"guide-rail"},
                                    {"cotter"},
                                    {"slant-slide-core"},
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
HOOK(has_edge, !feature_of(record)->starter.text && (feature_placed(record) == PLACED_AT_EDGE ||
                                                     feature_placed(record) == PLACED_ALONG_EDGE))
HOOK(has_corner, !feature_of(record)->starter.text && feature_placed(record) == PLACED_AT_CORNER)
HOOK(is_entered, !feature_of(record)->starter.text)
HOOK(is_entered_atomic, is_atomic(job, record) && is_entered(job, record))
HOOK(has_no_parent, !feature_of(record)->parent)
HOOK(is_free, type_of(record)->placed == PLACED_FREELY)
HOOK(leads_itself, !feature_of(record)->follows)
HOOK(may_slant, feature_placed(record) == PLACED_FREELY && leads_itself(job, record))
HOOK(has_position, feature_placed(record) <= PLACED_AT_EDGE && leads_itself(job, record))
HOOK(is_not_whole_face, type_of(record)->placed != PLACED_OVER_FACE)
HOOK(may_mirror, is_not_whole_face(job, record) && leads_itself(job, record))
HOOK(is_repeated, feature_of(record)->pattern != PATTERN_ONE)
HOOK(is_stepped,
     feature_of(record)->pattern == PATTERN_ROW || feature_of(record)->pattern == PATTERN_GRID)
HOOK(is_grid, feature_of(record)->pattern == PATTERN_GRID)
HOOK(is_circle, feature_of(record)->pattern == PATTERN_CIRCLE)
HOOK(may_sink, is_entered_atomic(job, record) && may_mirror(job, record))
HOOK(is_sunk, feature_is_sunk(record))
HOOK(has_span, is_sunk(job, record) &&
                   (type_runs_across(feature_of(record)->type) || type_of(record)->if_through))
HOOK(never, ((void)record, false))

static bool is_imported(const Job *job, const void *record)
{
    const Part *part = job_record(job, &part_schema, feature_of(record)->part);
    return is_sunk(job, record) || (part && part->solid);
}

static bool has_own_place(const Job *job, const void *record)
{
    const Feature *feature = record;
    return is_entered(job, record) || feature->x.value != 0 || feature->y.value != 0 ||
           feature->pattern || feature->mirror;
}

/* At an edge, only the way along it is free. */
HOOK(is_at_side_edge, has_edge(job, record) && feature_of(record)->edge % 2)
HOOK(is_at_end_edge, has_edge(job, record) && !(feature_of(record)->edge % 2))
HOOK(has_x, has_own_place(job, record) && !is_at_side_edge(job, record))
HOOK(has_y, has_own_place(job, record) && !is_at_end_edge(job, record))

static bool may_lie_beside(const Job *job, const void *record)
{
    int parent = feature_of(record)->parent;
    return !parent_is_stock(job, parent) && !type_is_atomic(feature_at(job, parent)->type);
}

static bool has_own_side(const Job *job, const void *record)
{
    return is_entered(job, record) && !(feature_of(record)->sits && may_lie_beside(job, record));
}

static bool allows_type(const Job *job, const void *record, int type)
{
    const Feature *feature = record, *parent = feature_at(job, feature->parent);
    if (type == feature->type)
        return true;
    return feature_type(type)->make != shape_stock &&
           (is_entered(job, record) || type_is_atomic(type)) &&
           (!parent || feature_may_sit_on(job, &(Feature){.type = type}, parent));
}

static const Feature *nth_feature(const Job *job, int index)
{
    return shelf_at(job_shelf(job, &feature_schema), (size_t)index);
}

static bool allows_parent(const Job *job, const void *record, int index)
{
    const Feature *feature = record, *parent = nth_feature(job, index);
    return (!feature->part || parent->part == feature->part) &&
           feature_suits_parent(job, feature, parent);
}

/* A leader has the size that matters most to its follower. A copy may follow its original. */
static bool allows_leader(const Job *job, const void *record, int index)
{
    const Feature *feature = record, *leader = nth_feature(job, index);
    const FeatureType *type = type_of(record);
    if (leader->record.id == feature->follows)
        return true;
    for (const Feature *above = feature_at(job, leader->follows); above;
         above = feature_at(job, above->follows))
        if (above->record.id == feature->record.id)
            return false;
    return leader->part != feature->part && is_entered(job, leader) && is_free(job, leader) &&
           (type->thread ? has_thread(job, leader)
                         : type_parameter(leader->type, type->parameters[0].dim) != NULL);
}

static bool may_follow(const Job *job, const void *record)
{
    for (int index = 0; nth_feature(job, index); index++)
        if (allows_leader(job, record, index))
            return is_entered(job, record);
    return false;
}

static bool allows_thread(const Job *job, const void *record, int thread)
{
    (void)job;
    return thread || takes_after(record);
}

static bool allows_side(const Job *job, const void *record, int side)
{
    return side != ON_BOTTOM_SIDE || is_sunk(job, record) ||
           parent_is_stock(job, feature_of(record)->parent);
}

static const Parameter *parameter_of(const Field *field, const void *record)
{
    return type_parameter(feature_of(record)->type,
                          (Dim)((field->offset - offsetof(Feature, sizes)) / sizeof(Formula)));
}

/* A follower goes as deep as it says itself: the parts differ. */
static const char *propose_size(const Field *field, const void *record)
{
    const Parameter *parameter = parameter_of(field, record);
    bool inherited = parameter->dim == DIM_DEPTH ? !is_entered(NULL, record) : takes_after(record);
    return inherited ? NULL : parameter->usual;
}

static const char *propose_thread(const Field *field, const void *record)
{
    (void)field;
    return takes_after(record) ? NULL : type_of(record)->thread;
}

static const char *explain_size(Arena *arena, const Field *field, const void *record)
{
    const Feature *feature = record;
    const Parameter *parameter = parameter_of(field, record);
    return field->word && type_may_go_through(feature->type, feature->holds)
               ? string_printf(arena, "%s Or type \"%s\".", parameter->help, field->word)
               : parameter->help;
}

/* Only a size that is not essential has a default. */
static const char *default_size(const void *record, Dim dim)
{
    int type = feature_of(record)->type;
    const Parameter *parameter = type_parameter(type, dim);
    return parameter && !takes_after(record) && !size_is_essential(type, parameter)
               ? parameter->usual
               : NULL;
}

#define SIZE_HOOKS(dim)                                                                \
    HOOK(has_##dim, type_parameter(feature_of(record)->type, DIM_##dim) != NULL)       \
    static const char *default_##dim(Arena *arena, const Job *job, const void *record) \
    {                                                                                  \
        (void)arena, (void)job;                                                        \
        return default_size(record, DIM_##dim);                                        \
    }                                                                                  \
    static double usual_##dim(const Job *job, const void *record)                      \
    {                                                                                  \
        return feature_usual_size(job, record, DIM_##dim);                             \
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
    const Feature *parent = feature_at(job, feature_of(record)->parent);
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

HABIT(suggest_side, parent_is_stock(job, feature_of(record)->parent) ? type_of(record)->side : NULL)
HABIT(suggest_tilt, type_of(record)->tilt ? type_of(record)->tilt : "0")

#define NUMBER(member, key, label, unit_) \
    FIELD(Feature, member, key, label, FIELD_NUMBER), .unit = (unit_)
#define SIZE(dim, key, label, unit, help_)                                                    \
    NUMBER(sizes[DIM_##dim], key, label, unit),                                               \
        .help = (help_), .if_empty = "usual", .applies = has_##dim, .suggest = default_##dim, \
        .propose = propose_size, .explain = explain_size, .usual = usual_##dim
#define CHOICE(member, key, label, choices_) \
    FIELD(Feature, member, key, label, FIELD_CHOICE), .choices = (choices_)

static const Field feature_fields[] = {
    {CHOICE(type, "type", "Feature", feature_types), .flags = REQUIRED | POSITIONAL,
     .allows = allows_type, .help = "What it is for; or for an atomic feature, its shape."},
    {FIELD(Feature, name, "name", "Name", FIELD_NAME), .flags = POSITIONAL, .if_empty = "its type",
     .help = "What the shop calls it. No two in a job share a name."},
    {FIELD(Feature, parent, "parent", "Parent", FIELD_REF), .flags = FORWARD,
     .target = &feature_schema, .if_empty = "the stock", .shows = is_entered,
     .allows = allows_parent,
     .help = "The feature on whose face it sits, and with which it moves."},
    {FIELD(Feature, part, "part", "Part", FIELD_REF), .target = &part_schema,
     .suggest = suggest_part, .shows = has_no_parent, .help = "The part that it is cut in."},
    {NUMBER(starter, "starter", "Starter", UNIT_NONE), .range = RANGE_COUNT(MOST_STARTERS),
     .applies = is_atomic, .shows = never, .if_empty = "none",
     .help = "For dumps: which of its functional feature's own atomic features it is."},
    {CHOICE(function, "function", "Function", feature_functions), .applies = is_entered_atomic,
     .shows = is_imported, .help = "What an atomic feature is for. The plan's rules go by it."},
    {CHOICE(sits, "sits", "Sits", sittings), .applies = is_entered_atomic, .shows = may_lie_beside,
     .help = "Where an atomic feature lies, if its parent is a functional one."},
    {FIELD(Feature, follows, "follows", "Follows", FIELD_REF), .flags = FORWARD,
     .target = &feature_schema, .applies = is_free, .shows = may_follow, .allows = allows_leader,
     .if_empty = "none",
     .help = "A feature in another part. It lies in line with that, and takes its size."},
    {CHOICE(holds, "holds", "Holds", holdings), .applies = is_in_stack, .fallback = "end",
     .help = "What of the bolt or pin lies in this part."},
    {CHOICE(thread, "thread", "Thread", threads), .applies = has_thread, .propose = propose_thread,
     .allows = allows_thread, .help = "Metric coarse."},
    {SIZE(DIAMETER, "diameter", "Diameter", UNIT_LENGTH,
          "Of its main bore, or of the pin that it is for."),
     .range = RANGE_POSITIVE},
    {SIZE(SIDES, "sides", "Sides", UNIT_NONE, "Of a polygon."), .range = {3, 64, .whole = true}},
    {SIZE(LENGTH, "length", "Length", UNIT_LENGTH, "Along its own x, or in from its edge."),
     .range = RANGE_POSITIVE},
    {SIZE(WIDTH, "width", "Width", UNIT_LENGTH, "Across it."), .range = RANGE_POSITIVE},
    {SIZE(DEPTH, "depth", "Depth", UNIT_LENGTH, "From the face that it sits on, or \"through\"."),
     .range = RANGE_POSITIVE, .word = DEPTH_THROUGH},
    {SIZE(HEIGHT, "height", "Height", UNIT_LENGTH, "Of an island, or of a T-slot's wide part."),
     .range = RANGE_POSITIVE},
    {SIZE(BORE, "bore", "Mouth", UNIT_LENGTH, "The diameter of a counterbore or a countersink."),
     .range = RANGE_POSITIVE},
    {SIZE(BORE_WIDTH, "under-width", "Width beneath", UNIT_LENGTH, "Of a T-slot's wide part."),
     .range = RANGE_POSITIVE},
    {SIZE(BORE_DEPTH, "bore-depth", "Mouth's depth", UNIT_LENGTH, "Of a counterbore."),
     .range = RANGE_POSITIVE},
    {SIZE(ANGLE, "angle", "Angle", UNIT_ANGLE, "Of a cone, a V, a dovetail or a slope."),
     .range = {0, 179, true}},
    {SIZE(RADIUS, "radius", "Radius", UNIT_LENGTH, "Of its corners, or of its rounding."),
     .range = RANGE_FROM_ZERO},
    {SIZE(FLOOR_RADIUS, "floor-radius", "Floor radius", UNIT_LENGTH,
          "Between its walls and its floor."),
     .range = RANGE_FROM_ZERO},
    {SIZE(DRAFT, "draft", "Draft", UNIT_ANGLE, "How far its walls slope."), .range = {0, 60}},
    {SIZE(POINT, "point", "Drill point", UNIT_ANGLE, "The angle at the end of a blind hole."),
     .range = {30, 180}},
    {FIELD(Feature, points, "points", "Outline", FIELD_PATH), .flags = REQUIRED,
     .applies = has_outline, .fallback = "-20,-10; 20,-10; 0,15",
     .help = "Corners in order, as x,y; between two, \"arc 25\" or \"via x,y\" curves the edge."},
    {CHOICE(side, "side", "On side", sides), .flags = SUGGESTS_FIXED, .suggest = suggest_side,
     .shows = has_own_side, .allows = allows_side,
     .help = "The side of the stock, or the wall of its parent, that it is cut from."},
    {NUMBER(sunk, "sunk", "Sunk by", UNIT_LENGTH), .applies = may_sink, .shows = is_imported,
     .if_empty = "on its face",
     .help = "How far below that side of the stock it begins. It is then placed by x and y alone."},
    {NUMBER(span, "span", "Runs for", UNIT_LENGTH), .range = RANGE_POSITIVE, .applies = has_span,
     .if_empty = "all the way",
     .help = "How far it runs along its face, or if it goes through, down."},
    {CHOICE(edge, "edge", "At edge", edges), .applies = has_edge,
     .help = "The edge of the face that it opens to."},
    {CHOICE(corner, "corner", "At corner", corners), .applies = has_corner,
     .help = "The corner of the face that it takes off."},
    {NUMBER(x, "x", "x", UNIT_LENGTH), .fallback = "0", .applies = has_position, .shows = has_x,
     .help = "Of its center, from the center of the face."},
    {NUMBER(y, "y", "y", UNIT_LENGTH), .fallback = "0", .applies = has_position, .shows = has_y,
     .help = "Of its center, from the center of the face."},
    {FIELD(Feature, also, "also", "Also at", FIELD_TEXT), .applies = is_sunk, .if_empty = "nowhere",
     .help = "Further places, as x,y; x,y."},
    {CHOICE(pattern, "pattern", "Repeated", patterns), .applies = has_position,
     .shows = has_own_place, .help = "Its children are repeated with it."},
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
    {CHOICE(mirror, "mirror", "Mirrored", mirrorings), .applies = may_mirror,
     .shows = has_own_place, .help = "About the center of the face."},
    {NUMBER(turn, "turn", "Turn", UNIT_ANGLE), .flags = ADVANCED, .range = {-360, 360},
     .fallback = "0", .applies = is_not_whole_face, .help = "On its face, from x toward y."},
    {NUMBER(tilt, "tilt", "Slant", UNIT_ANGLE), .flags = ADVANCED | SUGGESTS_FIXED,
     .range = {-75, 75}, .suggest = suggest_tilt, .applies = may_slant,
     .help = "From square to the face; it goes in toward its own x."},
    {NUMBER(spin, "spin", "Spin", UNIT_ANGLE), .flags = ADVANCED, .range = {-360, 360},
     .fallback = "0", .applies = is_sunk, .help = "About its own axis, once it is slanted."},
    {CHOICE(fit, "fit", "Fit", hole_fits), .flags = ADVANCED,
     .help = "Of its diameter or its width."},
    {NUMBER(tolerance, "tolerance", "Tolerance +/-", UNIT_LENGTH), .flags = ADVANCED,
     .range = {0, 10, true}, .if_empty = "none",
     .help = "On its sizes. The finer of this and the fit holds."},
    {NUMBER(finish, "finish", "Finish Ra", UNIT_NONE), .flags = ADVANCED, .range = {0.01, 50},
     .if_empty = "usual", .usual = feature_usual_finish, .help = "In micrometres."},
    {FIELD(Feature, faces, "faces", "Faces", FIELD_TEXT), .flags = ADVANCED,
     .applies = is_entered_atomic, .shows = is_imported, .if_empty = "none",
     .help = "Those of an imported part that it makes, by their entity numbers in the file."},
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

static const char *part_name(const Job *job, const void *record)
{
    return ((const Part *)job_record(job, &part_schema, feature_of(record)->part))->name;
}

const Schema feature_schema = {.word = "feature",
                               .noun = "feature",
                               .table = "feature",
                               .fields = FIELDS(feature_fields, Feature),
                               .label = label_feature,
                               .remark = feature_remark,
                               .caution = feature_caution,
                               .whereabouts = part_name};
