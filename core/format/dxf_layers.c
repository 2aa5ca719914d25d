#include "core/format/dxf_layers.h"

#include "core/geom/nearby.h"

#include <string.h>

enum {
    MOST_LISTED = 12
};

/* A layer takes the use of the first row that has one of the words of its name. */
static const struct {
    const char *words;
    LayerUse use;
    bool doubtful; /* if a file has nothing else, this is what it means to be cut */
} vocabulary[] = {
    {"extent extents tangent tangents tangency bendextent feature altrep unconsumed roll tool "
     "defpoints",
     LAYER_IGNORED},
    {"cut cuts cutting cutout outer outline outlines interior profile profiles contour contours "
     "hole holes relief reliefs",
     LAYER_CUT},
    {"text texts note notes dim dims dimension dimensions annotation annotations bemassung",
     LAYER_IGNORED, true},
    {"benddown benddn", LAYER_BEND_DOWN},
    {"bend bends bending bendline bendlines bendup fold folds foldline foldlines biegelinie "
     "biegelinien biegung kantlinie kantlinien pli plis pliage plegado piega pieghe",
     LAYER_BEND_UP},
    {"mark marks marking etch etching engrave engraving scribe center centre centers centerline "
     "centerlines centreline centrelines construction hidden hatch border title titleblock gravur "
     "mittellinie mittellinien",
     LAYER_IGNORED, true},
};

/* "IV_BendDown2" gives " iv bend down ". */
static const char *words_of(Arena *arena, const char *name)
{
    Text words = {.arena = arena};
    text_add(&words, " ");
    for (const char *at = name; *at; at++) {
        bool letter = is_letter(*at) || (unsigned char)*at >= 0x80;
        bool hump = *at >= 'a' && *at <= 'z' && at[1] >= 'A' && at[1] <= 'Z';
        text_add_bytes(&words, at, letter);
        text_repeat(&words, ' ', hump || (letter && !is_letter(at[1]) && (signed char)at[1] >= 0));
    }
    return string_lower(arena, text_string(&words));
}

/* Both are words with spaces between them; `words` has one at each end too. */
static bool has_any(const char *words, const char *wanted)
{
    while (*wanted) {
        size_t length = strcspn(wanted, " ");
        for (const char *space = words; space; space = strchr(space + 1, ' '))
            if (strncmp(space + 1, wanted, length) == 0 && space[length + 1] == ' ')
                return true;
        wanted += length + (wanted[length] == ' ');
    }
    return false;
}

static LayerUse use_by_name(Arena *arena, const char *name, bool *doubtful)
{
    const char *words = words_of(arena, name);
    LayerUse bend = has_any(words, "down dn unten") ? LAYER_BEND_DOWN : LAYER_BEND_UP;
    /* Alone, or as Solid Edge has them, the two ways say enough. */
    if (has_any(words, "up down") && (has_any(words, "centerlines") ||
                                      string_equal(words, " up ") || string_equal(words, " down ")))
        return bend;
    for (size_t i = 0; i < COUNT_OF(vocabulary); i++) {
        if (has_any(words, vocabulary[i].words)) {
            *doubtful = vocabulary[i].doubtful;
            return vocabulary[i].use == LAYER_BEND_UP ? bend : vocabulary[i].use;
        }
    }
    return LAYER_CUT;
}

typedef struct {
    FlatLayer about;
    bool doubtful, asked;
} Layer;

static size_t strokes_on(const FlatLayer *layer)
{
    return layer->lines + layer->arcs;
}

static Layer *survey(Arena *arena, const DxfDrawing *drawing)
{
    Layer *layers = NEW_ARRAY(arena, Layer, drawing->layers.count);
    for (size_t i = 0; i < drawing->layers.count; i++) {
        const DxfLayer *layer = &drawing->layers.items[i];
        layers[i].about =
            (FlatLayer){layer->name, use_by_name(arena, layer->name, &layers[i].doubtful),
                        .others = layer->others, .bounds = box2_empty()};
    }
    EACH (const DxfStroke, stroke, &drawing->strokes) {
        FlatLayer *layer = &layers[stroke->layer].about;
        Box3 box = nearby_box(&stroke->segment);
        layer->lines += stroke->segment.sweep == 0;
        layer->arcs += stroke->segment.sweep != 0;
        layer->dashed += drawing->linetypes.items[stroke->linetype].dashed;
        layer->bounds = box2_with(box2_with(layer->bounds, flat(box.low)), flat(box.high));
    }
    return layers;
}

/* Of the layers that hold lines: those that are left out, or all of them. */
static const char *list_names(Arena *arena, const Layer *layers, size_t count, bool left_out)
{
    Strings names = {0};
    for (size_t i = 0; i < count && names.count <= MOST_LISTED; i++)
        if (strokes_on(&layers[i].about) && (!left_out || layers[i].about.use == LAYER_IGNORED))
            PUSH(arena, &names, names.count < MOST_LISTED ? layers[i].about.name : "...");
    return string_join(arena, &names, ", ");
}

static void choose_unasked(const DxfDrawing *drawing, Layer *layers)
{
    bool cuts = false;
    for (size_t i = 0; i < drawing->layers.count; i++) {
        if (drawing->layers.items[i].off || drawing->layers.items[i].frozen) {
            layers[i].about.use = LAYER_IGNORED;
            layers[i].doubtful = false;
        }
        cuts |= layers[i].about.use == LAYER_CUT && strokes_on(&layers[i].about);
    }
    for (size_t i = 0; i < drawing->layers.count && !cuts; i++)
        if (layers[i].doubtful && strokes_on(&layers[i].about))
            layers[i].about.use = LAYER_CUT;
}

/* No layer's name holds a colon. Unless it is told, a layer that is asked for is cut or bent. */
static bool ask_for(Arena *arena, Layer *layers, size_t count, const char *choice, Error *error)
{
    const char *colon = strchr(choice, ':'),
               *name = string_slice(arena, choice, strcspn(choice, ":"));
    Layer *layer = layers;
    while (layer < layers + count && !string_equal_folded(layer->about.name, name))
        layer++;
    if (layer == layers + count)
        return FAIL_AT(error, "layers", "there is no layer \"%s\"; those with lines are %s", name,
                       list_names(arena, layers, count, false));
    layer->asked = true;
    layer->about.use = layer->about.use == LAYER_IGNORED ? LAYER_CUT : layer->about.use;
    for (LayerUse use = LAYER_CUT; colon && use <= LAYER_IGNORED; use++) {
        if (string_equal_folded(colon + 1, layer_use_word(use))) {
            layer->about.use = use;
            return true;
        }
    }
    return !colon || FAIL_AT(error, "layers",
                             "%s: a layer's use is cut, bend-up, bend-down or ignored", choice);
}

static bool choose_asked(Arena *arena, Layer *layers, size_t count, const Strings *chosen,
                         Error *error)
{
    EACH (const char *, choice, chosen)
        if (!ask_for(arena, layers, count, *choice, error))
            return false;
    for (size_t i = 0; i < count; i++)
        if (!layers[i].asked)
            layers[i].about.use = LAYER_IGNORED;
    return true;
}

/* Dashed lines show what is not cut, unless there is nothing else on a layer that was asked for,
 * or on any layer. */
static void sort_strokes(const DxfDrawing *drawing, const Layer *layers, bool asked,
                         Reading *reading, DxfSorted *sorted)
{
    size_t solid = 0, left_out = 0;
    for (size_t i = 0; i < drawing->layers.count; i++)
        if (layers[i].about.use == LAYER_CUT)
            solid += strokes_on(&layers[i].about) - layers[i].about.dashed;
    EACH (const DxfStroke, stroke, &drawing->strokes) {
        const FlatLayer *layer = &layers[stroke->layer].about;
        if (layer->use == LAYER_CUT && drawing->linetypes.items[stroke->linetype].dashed &&
            (asked ? layer->dashed < strokes_on(layer) : solid > 0))
            left_out++;
        else if (layer->use != LAYER_IGNORED)
            PUSH(reading->arena, &sorted->by_use[layer->use], stroke->segment);
    }
    if (left_out)
        reading_note(reading, "Left out %zu dashed line%s.", left_out, plural(left_out));
}

bool dxf_sort_layers(const DxfDrawing *drawing, const Strings *chosen, Reading *reading,
                     DxfSorted *sorted, Error *error)
{
    Arena *arena = reading->arena;
    size_t count = drawing->layers.count;
    Layer *layers = survey(arena, drawing);
    *sorted = (DxfSorted){0};
    if (!chosen->count)
        choose_unasked(drawing, layers);
    bool known = !chosen->count || choose_asked(arena, layers, count, chosen, error);
    for (size_t i = 0; i < count; i++)
        if (strokes_on(&layers[i].about) || layers[i].about.others)
            PUSH(arena, &reading->layers, layers[i].about);
    if (!known)
        return false;
    sort_strokes(drawing, layers, chosen->count, reading, sorted);
    const char *left_out = list_names(arena, layers, count, true);
    if (*left_out)
        reading_note(reading, "Left out the lines on %s; layers= chooses.", left_out);
    return !drawing->strokes.count || sorted->by_use[LAYER_CUT].count ||
           FAIL_AT(error, "layers", "no layer that is cut has lines; layers= chooses from %s",
                   list_names(arena, layers, count, false));
}
