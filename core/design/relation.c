#include "core/design/relation.h"

#include <string.h>

#define SAYS(...) (&(const Grammar){__VA_ARGS__})

const Choice relations[] = {
    {"on", "lies on", "Lines and faces count as endless.", SAYS(2, UNIT_NONE, "$1 lies on $2")},
    {"through", "passes through", "Lines and faces count as endless.",
     SAYS(2, UNIT_NONE, "$1 passes through $2")},
    {"distance", "is a distance from", "Lines and faces are made parallel too.",
     SAYS(2, UNIT_LENGTH, "$1 lies $v from $2")},
    {"inside", "is in from an edge", "From a wall's edge toward its middle, along the wall.",
     SAYS(2, UNIT_LENGTH, "$1 lies $v in from $2")},
    {"parallel", "is parallel to", "Either way round.", SAYS(2, UNIT_NONE, "$1 is parallel to $2")},
    {"perpendicular", "is square to", "At a right angle.",
     SAYS(2, UNIT_NONE, "$1 is square to $2")},
    {"angle", "is at an angle to", "Between the ways that lines run, or that faces face.",
     SAYS(2, UNIT_ANGLE, "$1 is at $v to $2")},
    {"concentric", "is concentric with", "On one axis; two circles also have one center.",
     SAYS(2, UNIT_NONE, "$1 is concentric with $2")},
    {"tangent", "is tangent to", "Touches it from outside.",
     SAYS(2, UNIT_NONE, "$1 is tangent to $2")},
    {"tangent-inside", "is tangent inside", "The smaller circle touches the greater from within.",
     SAYS(2, UNIT_NONE, "$1 and $2 touch, one inside")},
    {"midpoint", "is the middle of", "Halfway along an edge or an axis.",
     SAYS(2, UNIT_NONE, "$1 is the middle of $2")},
    {"between", "is midway between", "Halfway from one point to another.",
     SAYS(3, UNIT_NONE, "$1 is midway between $2 and $3")},
    {"mirror", "mirrors", "Opposite the other point, across a plane.",
     SAYS(3, UNIT_NONE, "$1 mirrors $2 about $3")},
    {"equal", "is the size of", "The same length, or the same diameter.",
     SAYS(2, UNIT_NONE, "$1 is the size of $2")},
    {"length", "has a length", "Unlike the element's own, it does not give way.",
     SAYS(1, UNIT_LENGTH, "$1 is $v long")},
    {"diameter", "has a diameter", "Unlike the element's own, it does not give way.",
     SAYS(1, UNIT_LENGTH, "$1 is $v across")},
    {"fixed", "stays where it is", "The whole element neither slides nor turns.",
     SAYS(1, UNIT_NONE, "$1 stays where it is, unturned")},
    {0}};

enum {
    POINT = IS_POINT,
    LINE = IS_LINE,
    CIRCLE = IS_CIRCLE,
    FACE = IS_FACE,
    CYLINDER = IS_CYLINDER
};

const ConstraintKind constraint_kinds[] = {
    {"vertex-on-vertex", RELATION_ON, {POINT, POINT}, same_point, .paper = "VERTEX_ON_GVERTEX"},
    {"vertex-on-line", RELATION_ON, {POINT, LINE}, point_on_line, .paper = "VERTEX_ON_GEDGE"},
    {"vertex-on-face", RELATION_ON, {POINT, FACE}, point_on_flat, .paper = "VERTEX_ON_GPFACE"},
    {"vertex-on-circle", RELATION_ON, {POINT, CIRCLE}, point_on_circle},
    {"vertex-on-cylinder", RELATION_ON, {POINT, CYLINDER}, point_on_cylinder},
    {"line-on-line", RELATION_ON, {LINE, LINE}, line_on_line, .paper = "SEDGE_ON_GSEDGE"},
    {"line-on-face", RELATION_ON, {LINE, FACE}, line_on_flat, .paper = "SEDGE_ON_GPFACE"},
    {"circle-on-face", RELATION_ON, {CIRCLE, FACE}, flat_on_flat, .paper = "CEDGE_ON_GPFACE"},
    {"circle-on-circle", RELATION_ON, {CIRCLE, CIRCLE}, circle_on_circle},
    {"face-on-face", RELATION_ON, {FACE, FACE}, flat_on_flat, .paper = "PFACE_ON_GPFACE"},
    {"line-through-vertex", RELATION_THROUGH, {LINE, POINT}, line_through_point},
    {"circle-through-vertex", RELATION_THROUGH, {CIRCLE, POINT}, circle_through_point},
    {"face-through-vertex", RELATION_THROUGH, {FACE, POINT}, flat_through_point},
    {"face-through-line", RELATION_THROUGH, {FACE, LINE}, flat_through_line},
    {"vertex-distance-vertex", RELATION_DISTANCE, {POINT, POINT}, point_from_point},
    {"vertex-distance-line", RELATION_DISTANCE, {POINT, LINE}, point_from_line},
    {"vertex-distance-face",
     RELATION_DISTANCE,
     {POINT, FACE},
     point_from_flat,
     true,
     .paper = "VERTEX_DIST_GPFACE"},
    {"line-distance-line", RELATION_DISTANCE, {LINE, LINE}, line_from_line},
    {"line-distance-face",
     RELATION_DISTANCE,
     {LINE, FACE},
     line_from_flat,
     true,
     .paper = "SEDGE_PARALLEL_DIST_GPFACE"},
    {"face-distance-vertex", RELATION_DISTANCE, {FACE, POINT}, flat_from_point, true},
    {"face-distance-face", RELATION_DISTANCE, {FACE, FACE}, flat_from_flat, true},
    {"vertex-inside-edge", RELATION_INSIDE, {POINT, IS_EDGE}, point_inside_edge},
    {"line-parallel-line", RELATION_PARALLEL, {LINE, LINE}, axes_aligned},
    {"line-parallel-face", RELATION_PARALLEL, {LINE, FACE}, axes_square},
    {"face-parallel-line", RELATION_PARALLEL, {FACE, LINE}, axes_square},
    {"face-parallel-face",
     RELATION_PARALLEL,
     {FACE, FACE},
     axes_aligned,
     .paper = "PFACE_PARALLEL_GPFACE"},
    {"line-perpendicular-line", RELATION_PERPENDICULAR, {LINE, LINE}, axes_square},
    {"line-perpendicular-face",
     RELATION_PERPENDICULAR,
     {LINE, FACE},
     axes_aligned,
     .paper = "SEDGE_RIGHT_GPFACE"},
    {"face-perpendicular-line", RELATION_PERPENDICULAR, {FACE, LINE}, axes_aligned},
    {"face-perpendicular-face", RELATION_PERPENDICULAR, {FACE, FACE}, axes_square},
    {"line-angle-line", RELATION_ANGLE, {LINE, LINE}, axes_at_angle},
    {"line-angle-face", RELATION_ANGLE, {LINE, FACE}, line_slopes_to_flat, true},
    {"face-angle-face", RELATION_ANGLE, {FACE, FACE}, axes_at_angle},
    {"circle-concentric-circle", RELATION_CONCENTRIC, {CIRCLE, CIRCLE}, same_center},
    {"round-concentric-axis",
     RELATION_CONCENTRIC,
     {CIRCLE | CYLINDER, LINE | CYLINDER},
     line_on_line},
    {"line-tangent-circle", RELATION_TANGENT, {LINE, CIRCLE}, line_touches_circle},
    {"circle-tangent-line", RELATION_TANGENT, {CIRCLE, LINE}, circle_touches_line},
    {"circle-tangent-circle", RELATION_TANGENT, {CIRCLE, CIRCLE}, circles_touch},
    {"round-tangent-face", RELATION_TANGENT, {CIRCLE | CYLINDER, FACE}, round_touches_flat, true},
    {"cylinder-tangent-cylinder", RELATION_TANGENT, {CYLINDER, CYLINDER}, cylinders_touch},
    {"circle-inside-circle", RELATION_TANGENT_INSIDE, {CIRCLE, CIRCLE}, circles_touch_inside},
    {"vertex-midpoint-line", RELATION_MIDPOINT, {POINT, HAS_LENGTH}, same_point},
    {"vertex-between-vertices", RELATION_BETWEEN, {POINT, POINT, POINT}, point_between},
    {"vertex-mirror-vertex",
     RELATION_MIRROR,
     {POINT, POINT, FACE},
     points_mirrored,
     .paper = "VERTEX_GPFACE_MIRROR_VERTEX"},
    {"equal-length", RELATION_EQUAL, {HAS_LENGTH, HAS_LENGTH}, same_size},
    {"equal-diameter", RELATION_EQUAL, {HAS_RADIUS, CIRCLE | CYLINDER}, same_size},
    {"length", RELATION_LENGTH, {HAS_LENGTH}, has_length},
    {"diameter", RELATION_DIAMETER, {HAS_RADIUS}, has_diameter},
    {"fixed", RELATION_FIXED, {IS_CENTER}, same_frame},
    {0}};

const ConstraintKind *relation_kind(Relation relation, const unsigned *natures, int count)
{
    for (const ConstraintKind *kind = constraint_kinds; kind->name; kind++) {
        bool suits = kind->relation == relation;
        for (int i = 0; suits && i < count; i++)
            suits = kind->natures[i] & natures[i];
        if (suits)
            return kind;
    }
    return NULL;
}

const char *relation_sentence(Arena *arena, Relation relation, const char *const words[MOST_SITES],
                              const char *value)
{
    Text text = {.arena = arena};
    const char *rest = relation_grammar(relation)->sentence;
    for (const char *mark; (mark = strchr(rest, '$')); rest = mark + 2) {
        text_add_bytes(&text, rest, (size_t)(mark - rest));
        text_add(&text, mark[1] == 'v' ? value : words[mark[1] - '1']);
    }
    text_add(&text, rest);
    return text_string(&text);
}

typedef struct {
    const char *search;
} ConstraintQuestion;

static const Field question_fields[] = {
    {FIELD(ConstraintQuestion, search, "search", "About", FIELD_TEXT), .if_empty = "all",
     .help = "A word, such as tangent or face."},
};

static const Column answer_columns[] = {
    {"constraint"}, {"relation"}, {"reads"}, {"equations", COLUMN_NUMBER}, {"paper"}};

static const char *nature_words(Arena *arena, unsigned natures)
{
    static const char *const words[] = {"a vertex",      "a line",          "a circle",
                                        "a face",        "a cylinder",      "a center",
                                        "a wall's edge", "an edge or axis", "a rim or tube"};
    Strings some = {0};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (natures >> i & 1)
            PUSH(arena, &some, words[i]);
    return string_join(arena, &some, " or ");
}

static size_t equation_count(Arena *arena, const ConstraintKind *kind)
{
    Site site = {GROUND, FRAME_IDENTITY};
    Equations equations = {0};
    tie_expand(arena, &(Tie){kind->expand, {site, site, site}, MOST_SITES, 1, 1}, NULL, &equations);
    return equations.count;
}

static bool answer(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    Arena *arena = reply->arena;
    const char *search = ((const ConstraintQuestion *)asked)->search;
    for (const ConstraintKind *kind = constraint_kinds; kind->name; kind++) {
        const Choice *relation = &relations[kind->relation];
        const char *words[MOST_SITES];
        for (int i = 0; i < MOST_SITES; i++)
            words[i] = nature_words(arena, kind->natures[i]);
        const char *reads = relation_sentence(arena, kind->relation, words, "so much");
        if (search && !string_holds_folded(kind->name, search) &&
            !string_holds_folded(reads, search))
            continue;
        size_t count = equation_count(arena, kind);
        Cell cells[] = {TEXT_CELL(kind->name), TEXT_CELL(relation->word), TEXT_CELL(reads),
                        NUMBER_CELL(count), TEXT_CELL(kind->paper)};
        reply_add(reply, cells,
                  kind->paper ? string_printf(arena, "Kim and Lee (1995), as %s", kind->paper)
                              : "fitup",
                  string_printf(arena, "%s: %s", kind->name, reads));
        reply_line(reply, "Relation",
                   string_printf(arena, "%s. %s", relation->word, relation->help));
        reply_line(reply, "Takes away",
                   string_printf(arena, "%zu freedom%s", count, plural(count)));
    }
    if (!reply->cards.count)
        reply_remark(reply, "No constraint is about \"%s\".", search);
    return true;
}

const Topic constraint_topic = {
    TOPIC("Constraints", question_fields, ConstraintQuestion, answer_columns, answer)};
