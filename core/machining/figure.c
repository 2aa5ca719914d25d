#include "core/machining/figure.h"

#include "core/job/shop.h"
#include "core/machining/shaping.h"
#include "core/machining/slice.h"
#include "core/machining/specimen.h"

/* In shares of the features' width. */
#define MARGIN 0.18
#define EDGE_MARGIN 0.5
#define THREAD_GAP 0.07
#define PLAN_GAP 0.22
#define THROUGH_POCKET 0.3
#define THROUGH_HOLE 0.7
/* In mm. */
#define PLAIN_WIDTH 40.0
#define INSIDE_EDGE 1e-4

/* An atomic feature, on the face that the one before it may have made. */
typedef struct {
    const Node *node;
    Sizes sizes;
    Carving carving;
    double face; /* its height */
} Layer;

typedef struct {
    Sketch *sketch;
    Display display;
    const char *field;
    Layer layers[MOST_STARTERS];
    size_t count;
    Slice slice;
    Box2 face;    /* of the block, in the features' x and y */
    double shift; /* from their y to that of the view from above */
} Artist;

static const FeatureType *layer_type(const Layer *layer)
{
    return node_type(layer->node);
}

static const Layer *last_layer(const Artist *artist)
{
    return &artist->layers[artist->count - 1];
}

static bool shape_layer(const Artist *artist, Layer *layer, double depth)
{
    layer->sizes = layer->node->sizes;
    layer->sizes.of[DIM_DEPTH] = depth;
    layer->carving = (Carving){0};
    /* An edge is shown end on, wherever it goes. */
    Contour straight = {0};
    contour_add(artist->sketch->arena, &straight, segment_make(vec2(0, 0), vec2(1, 0), 0, NO_EDGE));
    if (layer_type(layer)->chained)
        layer->sizes.outline = arena_clone(artist->sketch->arena, &straight, sizeof straight);
    Shaping shaping = {artist->sketch->arena, &layer->sizes, artist->face, .error = &(Error){0}};
    return layer_type(layer)->make(&shaping, &layer->carving);
}

/* One that goes through is shown in a plate that suits its width, if its shape allows. */
static bool shape_in_proportion(const Artist *artist, Layer *layer)
{
    const Sizes *sizes = &layer->node->sizes;
    double width = sizes->thread ? 2 * sizes->thread->diameter : sizes->of[DIM_RADIUS];
    for (Dim dim = DIM_DIAMETER; dim <= DIM_BORE; dim++)
        width = dim == DIM_SIDES || dim == DIM_DEPTH ? width : greater(width, sizes->of[dim]);
    double share = layer_type(layer)->category == CATEGORY_HOLE ? THROUGH_HOLE : THROUGH_POCKET;
    double depth = sizes->of[DIM_BORE_DEPTH] + share * (width > 0 ? width : PLAIN_WIDTH);
    return (sizes->through && shape_layer(artist, layer, depth)) ||
           ((!sizes->through || sizes->of[DIM_DEPTH] > 0) &&
            shape_layer(artist, layer, sizes->of[DIM_DEPTH]));
}

static Box2 mouth_box(const Layer *layer)
{
    return layer->carving.mouth.count ? layer->carving.mouth.items->bounds : (Box2){0};
}

static bool is_at(const Artist *artist, const char *key)
{
    return artist->field && string_equal(artist->field, key);
}

/* What runs along its x shows its shape end on. A groove does too, but has a length to show. */
static bool is_cut_across(const Artist *artist, const Layer *layer)
{
    const Forms *forms = &layer->carving.forms;
    if (layer_type(layer)->category == CATEGORY_GROOVE)
        return layer->sizes.of[DIM_LENGTH] > 0 && !is_at(artist, "length");
    return forms->count && forms->items->frame.z.x != 0;
}

static bool shape_all(Artist *artist)
{
    const Layer *last = last_layer(artist);
    for (Layer *layer = artist->layers; layer <= last; layer++) {
        bool stacked = layer > artist->layers && layer->node->parent == layer[-1].node;
        layer->face = stacked ? layer[-1].face - layer[-1].carving.depth : 0;
        if (!shape_in_proportion(artist, layer))
            return false;
    }
    artist->slice =
        (Slice){artist->sketch->arena, is_cut_across(artist, last),
                layer_type(last)->placed == PLACED_AT_CORNER ? -INSIDE_EDGE
                                                             : box2_center(mouth_box(last)).y};
    for (const Layer *layer = artist->layers; layer <= last; layer++)
        EACH (const Form, form, &layer->carving.forms)
            slice_add(&artist->slice, form, layer->face);
    return true;
}

/* Round what has been shaped, and out to the edges that it lies at. Gives the margin. */
static double fit_face(Artist *artist)
{
    Placed placed = layer_type(last_layer(artist))->placed;
    Box2 cut = slice_bounds(&artist->slice), plan = {{cut.low.x}, {cut.high.x}};
    if (artist->slice.across)
        plan = (Box2){{0, cut.low.x}, {0, cut.high.x}};
    else
        plan = box2_with(box2_with(plan, mouth_box(last_layer(artist)).low),
                         mouth_box(last_layer(artist)).high);
    double size = greater(greater(box2_size(plan).x, box2_size(plan).y), box2_size(cut).y);
    double margin = placed == PLACED_OVER_FACE    ? greater(PLAIN_WIDTH / 2, size)
                    : placed >= PLACED_ALONG_EDGE ? EDGE_MARGIN * size
                                                  : MARGIN * size;
    bool at_edge = (placed != PLACED_FREELY && placed != PLACED_OVER_FACE) ||
                   layer_type(last_layer(artist))->chained;
    artist->face = (Box2){
        {plan.low.x - margin, plan.low.y - margin},
        {placed == PLACED_AT_CORNER ? 0 : plan.high.x + margin,
         at_edge ? greater(0, artist->slice.across && placed == PLACED_FREELY ? plan.high.y : 0)
                 : plan.high.y + margin}};
    return margin;
}

static Box2 block_in_section(const Artist *artist, double margin)
{
    const Box2 *face = &artist->face;
    const Layer *last = last_layer(artist);
    double beneath = layer_type(last)->placed >= PLACED_ALONG_EDGE ? margin / 2 : margin;
    double bottom = slice_bounds(&artist->slice).low.y - (last->sizes.through ? 0 : beneath);
    return artist->slice.across ? (Box2){{face->low.y, bottom}, {face->high.y, 0}}
                                : (Box2){{face->low.x, bottom}, {face->high.x, 0}};
}

static bool needs_plan(const Artist *artist)
{
    const Layer *last = last_layer(artist);
    return !artist->slice.across && layer_type(last)->placed != PLACED_OVER_FACE &&
           !contour_is_circle(last->carving.mouth.items);
}

static void draw_from_above(Artist *artist, const Profile *profile)
{
    EACH (const Contour, contour, profile) {
        Contour moved = contour_moved(artist->sketch->arena, contour, vec2(1, 0), vec2(0, 1),
                                      vec2(0, artist->shift));
        sketch_contour(artist->sketch, &moved, INK_LINE);
    }
}

/* The block is drawn only for a feature that lies at its edge. */
static void draw_plan(Artist *artist)
{
    const Layer *first = artist->layers, *last = last_layer(artist);
    bool at_edge = layer_type(last)->placed != PLACED_FREELY;
    Box2 mouth = mouth_box(layer_type(first)->placed == PLACED_OVER_FACE ? last : first),
         block = artist->face;
    double gap = PLAN_GAP * greater(box2_size(block).x, box2_size(mouth).y);
    block.low.y = greater(block.low.y, mouth.low.y - gap);
    artist->shift = slice_bounds(&artist->slice).high.y + gap - (at_edge ? block : mouth).low.y;
    for (const Layer *layer = first; layer <= last; layer++)
        if (layer_type(layer)->placed != PLACED_OVER_FACE)
            draw_from_above(artist, &layer->carving.mouth);
    Profile outline = profile_box(artist->sketch->arena, block, 0);
    if (at_edge)
        draw_from_above(artist, &outline);
}

/* A functional feature's size is that of the last of its atomic ones that has such a size. */
static bool is_marked(const Artist *artist, const Layer *layer, Dim dim)
{
    for (const Layer *later = layer + 1; later < artist->layers + artist->count; later++)
        if (type_parameter(later->node->type, dim))
            return false;
    return is_at(artist, dim_key(dim));
}

static void add_note(const Artist *artist, SketchLabel note, bool marked)
{
    note.text = marked ? string_printf(artist->sketch->arena, "[%s]", note.text) : note.text;
    note.ink = marked ? INK_MARKED : INK_LABEL;
    sketch_label(artist->sketch, note);
}

/* Beside the corner that it rounds, or in the hollow that it makes. */
static SketchLabel radius_place(const Artist *artist, const Layer *layer)
{
    Box2 mouth = mouth_box(layer);
    Placed placed = layer_type(layer)->placed;
    if (placed == PLACED_AT_CORNER)
        return (SketchLabel){vec2(mouth.low.x / 2, artist->shift + mouth.low.y / 2), {-1, -1}};
    if (needs_plan(artist))
        return (SketchLabel){vec2(mouth.high.x, artist->shift + mouth.low.y), {1, 0}};
    return (SketchLabel){vec2(artist->slice.across ? mouth.low.y / 4 : 0, layer->face), {0, -1}};
}

/* For a size that has no line of its own. */
static void note_size(const Artist *artist, const Layer *layer, Dim dim)
{
    Box2 mouth = mouth_box(layer);
    Vec2 walls =
        artist->slice.across ? vec2(mouth.low.y, mouth.high.y) : vec2(mouth.low.x, mouth.high.x);
    double size = layer->sizes.of[dim], floor = layer->face - layer->carving.depth,
           top = greater(layer->face, floor), middle = (walls.x + walls.y) / 2;
    const struct {
        SketchLabel place;
        const char *before, *after;
    } notes[DIM_COUNT] = {[DIM_SIDES] = {{{0, artist->shift}}, "", " sides"},
                          [DIM_LENGTH] = {{{middle, top}, {0, 1}}, "", " long"},
                          [DIM_ANGLE] = {{{middle, top}, {0, 1}}, "", " deg"},
                          [DIM_RADIUS] = {radius_place(artist, layer), "R", ""},
                          [DIM_FLOOR_RADIUS] = {{{walls.x, floor}, {1, 1}}, "R", ""},
                          [DIM_DRAFT] = {{{walls.y, top}, {0, 1}}, "", " deg"},
                          [DIM_POINT] = {{{0, floor}, {0, 1}}, "", " deg"}};
    SketchLabel note = notes[dim].place;
    note.text =
        string_printf(artist->sketch->arena, "%s%s%s", notes[dim].before,
                      figure_shown(size, dim_unit(dim), artist->display).text, notes[dim].after);
    add_note(artist, note, is_marked(artist, layer, dim));
}

/* Where a length lies in the sketch. */
static SketchDimension span_of(const Artist *artist, const Layer *layer, Dim dim)
{
    const FeatureType *type = layer_type(layer);
    const double *of = layer->sizes.of, face = layer->face, floor = face - layer->carving.depth;
    double size = of[dim];
    if (dim == DIM_DEPTH)
        return (SketchDimension){true, floor, face};
    if (dim == DIM_HEIGHT)
        return (SketchDimension){true, lesser(face, floor), lesser(face, floor) + size};
    if (dim == DIM_BORE_DEPTH || (dim == DIM_LENGTH && type->thread))
        return (SketchDimension){true, face - size, face};
    if (dim == DIM_WIDTH && type->chained)
        return (SketchDimension){false, mouth_box(layer).low.y, mouth_box(layer).high.y};
    if (dim == DIM_WIDTH && of[DIM_DIAMETER] > 0)
        return (SketchDimension){false, of[DIM_DIAMETER] / 2 - size, of[DIM_DIAMETER] / 2};
    bool along_y =
        dim == (type->placed == PLACED_AT_EDGE ? DIM_LENGTH : DIM_WIDTH) || of[DIM_SIDES] > 0;
    bool from_edge = type->placed == PLACED_AT_CORNER || (along_y && type->placed != PLACED_FREELY);
    bool upright = along_y && !artist->slice.across;
    double from = (upright ? artist->shift : 0) - (from_edge ? size : size / 2);
    return (SketchDimension){upright, from, from + size};
}

static void dimension_size(const Artist *artist, const Layer *layer, Dim dim)
{
    Arena *arena = artist->sketch->arena;
    bool marked = is_marked(artist, layer, dim);
    SketchDimension line = span_of(artist, layer, dim);
    Figure size = figure_shown(line.to - line.from, UNIT_LENGTH, artist->display);
    const char *text = dim == DIM_DEPTH && layer->sizes.through ? "through" : size.text;
    line.text = string_printf(arena, marked ? "[%s]" : "%s", text);
    if (line.to > line.from && (marked || text == size.text))
        sketch_dimension(artist->sketch, line);
}

/* Its lines stand far enough out not to fall on the wall's. */
static void draw_thread(const Artist *artist, Layer *layer)
{
    Sizes *sizes = &layer->sizes;
    double length = thread_length(sizes),
           out = sizes->thread->tap_drill / 2 +
                 THREAD_GAP * greater(sizes->of[DIM_DEPTH], sizes->thread->diameter);
    for (int side = -1; side <= 1; side += 2)
        sketch_line(artist->sketch, vec2(side * out, layer->face),
                    vec2(side * out, layer->face - length), INK_FAINT);
    add_note(artist, (SketchLabel){{0, layer->face}, {0, 1}, thread_word(sizes->thread)},
             is_at(artist, "thread"));
    if (!sizes->through)
        sizes->of[DIM_LENGTH] = length;
}

static void draw_sizes(const Artist *artist, Layer *layer)
{
    if (layer->sizes.thread)
        draw_thread(artist, layer);
    for (const Parameter *parameter = layer_type(layer)->parameters; parameter->help; parameter++) {
        Dim dim = parameter->dim;
        if (dim != DIM_SIDES && dim < DIM_ANGLE && !(dim == DIM_LENGTH && artist->slice.across))
            dimension_size(artist, layer, dim);
        else if ((layer->sizes.of[dim] > 0 || is_marked(artist, layer, dim)) &&
                 !(dim == DIM_POINT && layer->sizes.through))
            note_size(artist, layer, dim);
    }
    if (layer->sizes.through && !type_parameter(layer->node->type, DIM_DEPTH))
        dimension_size(artist, layer, DIM_DEPTH);
}

bool specimen_sketch(Sketch *sketch, const Nodes *specimen, const char *field, Display display)
{
    Artist artist = {sketch, display, field, .count = MIN(specimen->count, MOST_STARTERS),
                     .face = box_round_origin(INSIDE_EDGE, INSIDE_EDGE)};
    for (size_t i = 0; i < artist.count; i++)
        artist.layers[i].node = specimen->items[i];
    /* Those that run across the face are shaped again once that is known. */
    if (!artist.count || !shape_all(&artist))
        return false;
    double margin = fit_face(&artist);
    shape_all(&artist);
    if (needs_plan(&artist))
        draw_plan(&artist);
    slice_sketch(&artist.slice, block_in_section(&artist, margin), sketch);
    for (size_t i = 0; i < artist.count; i++)
        if (i + 1 == artist.count || layer_type(&artist.layers[i])->placed != PLACED_OVER_FACE)
            draw_sizes(&artist, &artist.layers[i]);
    sketch->title = needs_plan(&artist) ? "from above, and in section" : "in section";
    return true;
}

static bool shapes_feature(const char *key)
{
    static const char *const keys[] = {"type", "name", "holds", "thread", "points"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (string_equal(key, keys[i]))
            return true;
    for (Dim dim = DIM_DIAMETER; dim < DIM_COUNT; dim++)
        if (string_equal(key, dim_key(dim)))
            return true;
    return false;
}

bool mold_figure(Sketch *sketch, const Job *job, Focus focus)
{
    const Feature *feature = job_record(
        job, &feature_schema, focus.schema == &feature_schema ? focus.id : focus.parts[1]);
    if (!feature || (focus.field && !shapes_feature(focus.field)))
        return false;
    Nodes specimen = specimen_of(sketch->arena, job, feature);
    return specimen_sketch(sketch, &specimen, focus.field, shop_settings(job)->display);
}
