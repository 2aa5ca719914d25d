#include "core/format/dxf_drawing.h"

#include "core/format/dxf_blocks.h"

#include <string.h>

enum {
    FEWEST_CHORDS = 8,
    LAYER_FROZEN = 1,
    LONGEST_NAME = 1024
};

/* Finds the number of a name by its bytes in the file, or else by its decoded lower case. */
typedef struct {
    Map spelled, folded;
} Names;

typedef struct {
    Arena *arena, *scratch;
    DxfDrawing *drawing;
    const char *encoding, *code_page;
    Names layers, linetypes;
    DxfBlocks blocks;
    Pen pen;
} Reader;

/* What an INSERT hands down to the entities of its block. */
typedef struct {
    Affine axes;
    size_t layer, linetype;
} Context;

/* The index of a name. One that is new gets `count`, and is then decoded into `name`. */
static size_t find_name(Reader *reader, Names *names, const char *spelling, size_t count,
                        const char **name)
{
    if (strnlen(spelling, LONGEST_NAME) == LONGEST_NAME)
        spelling = "(a name too long)";
    int number = map_get(&names->spelled, spelling);
    if (!number) {
        *name = dxf_decode(reader->arena, spelling, reader->encoding, reader->code_page);
        const char *key = string_lower(reader->scratch, *name);
        number = map_get(&names->folded, key);
        number = number ? number : (int)count + 1;
        map_put(reader->scratch, &names->folded, key, number);
        map_put(reader->scratch, &names->spelled, spelling, number);
    }
    return (size_t)number - 1;
}

static bool sounds_dashed(const char *name)
{
    static const char *const words[] = {"dash", "dot", "hidden", "center", "phantom", "divide"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (string_holds_folded(name, words[i]))
            return true;
    return false;
}

static size_t linetype_named(Reader *reader, const char *spelling)
{
    const char *name = "";
    size_t count = reader->drawing->linetypes.count;
    size_t index = find_name(reader, &reader->linetypes, spelling, count, &name);
    if (index == count)
        PUSH(reader->arena, &reader->drawing->linetypes, (DxfLinetype){name, sounds_dashed(name)});
    return index;
}

static size_t layer_named(Reader *reader, const char *spelling)
{
    const char *name = "";
    size_t count = reader->drawing->layers.count;
    size_t index = find_name(reader, &reader->layers, spelling, count, &name);
    if (index == count)
        PUSH(reader->arena, &reader->drawing->layers, (DxfLayer){name});
    return index;
}

static bool names_have_room(const Reader *reader, const DxfRecord *record)
{
    return MAX(reader->layers.spelled.used, reader->linetypes.spelled.used) <= DXF_MOST_NAMES ||
           FAIL(reader->pen.error, "%s %d: a DXF may have %d layers and linetypes at most",
                reader->drawing->place_word, record->place, DXF_MOST_NAMES);
}

/* A negative length in the pattern is a space. */
static bool has_spaces(const DxfRecord *linetype)
{
    EACH (const DxfTag, tag, linetype)
        if (tag->code == 49 && tag->number < 0)
            return true;
    return false;
}

static bool has_unlike_dashes(const DxfRecord *linetype)
{
    double shortest = HUGE_VAL, longest = 0;
    EACH (const DxfTag, tag, linetype)
        if (tag->code == 49 && tag->number >= 0)
            shortest = lesser(shortest, tag->number), longest = greater(longest, tag->number);
    return longest > 1.5 * shortest;
}

static bool read_tables(Reader *reader, const DxfRecords *tables)
{
    /* These take the index 0, and so are what is meant where nothing is said. */
    linetype_named(reader, "CONTINUOUS");
    layer_named(reader, "0");
    EACH (const DxfRecord, record, tables) {
        if (string_equal(record->type, "LTYPE")) {
            size_t index = linetype_named(reader, dxf_text(record, 2, ""));
            reader->drawing->linetypes.items[index].dashed = has_spaces(record);
            reader->drawing->linetypes.items[index].chain = has_unlike_dashes(record);
        } else if (string_equal(record->type, "LAYER")) {
            size_t index = layer_named(reader, dxf_text(record, 2, "0"));
            DxfLayer *layer = &reader->drawing->layers.items[index];
            layer->linetype = linetype_named(reader, dxf_text(record, 6, "CONTINUOUS"));
            layer->off = dxf_integer(record, 62) < 0;
            layer->frozen = dxf_integer(record, 70) & LAYER_FROZEN;
        }
        if (!names_have_room(reader, record))
            return false;
    }
    return true;
}

static Context context_of(Reader *reader, const DxfRecord *record, const Context *outer)
{
    Context context = *outer;
    size_t layer = layer_named(reader, dxf_text(record, 8, "0"));
    const char *linetype = dxf_text(record, 6, "BYLAYER");
    /* What a frozen INSERT holds is hidden with it, whatever its own layer. */
    bool hidden = outer->layer && reader->drawing->layers.items[outer->layer].frozen;
    context.layer = layer && !hidden ? layer : outer->layer;
    if (string_equal_folded(linetype, "BYLAYER"))
        context.linetype = reader->drawing->layers.items[context.layer].linetype;
    else if (!string_equal_folded(linetype, "BYBLOCK"))
        context.linetype = linetype_named(reader, linetype);
    return context;
}

static void pass_over(Reader *reader, const DxfRecord *record, const Context *context)
{
    static const char *const shapely[] = {"REGION", "3DSOLID", "BODY",
                                          "3DFACE", "MESH",    "POLYLINE",
                                          "MLINE",  "HELIX",   "ACAD_PROXY_ENTITY"};
    DxfDrawing *drawing = reader->drawing;
    drawing->layers.items[context->layer].others++;
    EACH (const char *, known, &drawing->unread)
        if (string_equal(record->type, *known))
            return;
    for (size_t i = 0; i < COUNT_OF(shapely); i++)
        if (string_equal(record->type, shapely[i]))
            PUSH(reader->arena, &drawing->unread, shapely[i]);
}

static bool draw_shape(Reader *reader, DxfShape *shape, DxfEntity entity, const Context *context)
{
    DxfDrawing *drawing = reader->drawing;
    Pen *pen = &reader->pen;
    pen->axes = context->axes;
    pen->segments.count = 0;
    pen->drawn = drawing->strokes.count;
    pen->tilted = false;
    if (!shape(pen, entity)) {
        error_prefix(pen->error, "%s %d: %s", drawing->place_word, entity.record->place,
                     entity.record->type);
        return false;
    }
    drawing->tilted += pen->tilted;
    bool spline = string_equal(entity.record->type, "SPLINE");
    bool fitted = spline || string_equal(entity.record->type, "ELLIPSE");
    bool chords =
        spline && dxf_integer(entity.record, 71) == 1 && pen->segments.count >= FEWEST_CHORDS;
    EACH (const Segment, segment, &pen->segments)
        if (distance2(segment->from, segment->to) > 0)
            PUSH(reader->arena, &drawing->strokes,
                 (DxfStroke){*segment, context->layer, context->linetype, entity.record->place,
                             fitted, chords});
    return true;
}

static bool draw_block(Reader *reader, const DxfBlock *block, const Context *outer);

static bool draw_insert(Reader *reader, const DxfRecord *insert, const DxfBlock *block,
                        Context context)
{
    Vec2 along = turn2(vec2(1, 0), radians(dxf_number(insert, 50, 0)));
    Affine turned = {lift(along, 0), lift(left2(along), 0), {0, 0, 1}, dxf_point(insert, 10)};
    Affine scaled = {{dxf_number(insert, 41, 1), 0, 0},
                     {0, dxf_number(insert, 42, 1), 0},
                     {0, 0, dxf_number(insert, 43, 1)}};
    Vec3 base = affine_direction(&scaled, dxf_point(block->record, 10));
    Vec2 spacing = vec2(dxf_number(insert, 44, 0), dxf_number(insert, 45, 0));
    reader->pen.axes = context.axes;
    dxf_enter_plane(&reader->pen, insert);
    /* An array turns with its INSERT, but is not scaled by it. */
    Affine grid = affine_compose(&reader->pen.axes, &turned);
    int columns = dxf_repeats(insert, 70), copies = columns * dxf_repeats(insert, 71);
    for (int i = 0; i < copies; i++) {
        int row = i / columns, column = i % columns;
        scaled.origin = sub3(vec3(column * spacing.x, row * spacing.y, 0), base);
        context.axes = affine_compose(&grid, &scaled);
        if (!draw_block(reader, block, &context))
            return false;
    }
    return true;
}

static bool draw_entity(Reader *reader, DxfEntity entity, const Context *outer)
{
    Context context = context_of(reader, entity.record, outer);
    DxfShape *shape = dxf_shape_of(entity.record);
    const DxfBlock *block = dxf_inserted(&reader->blocks, entity.record);
    if (!names_have_room(reader, entity.record))
        return false;
    if (shape)
        return draw_shape(reader, shape, entity, &context);
    if (block)
        return draw_insert(reader, entity.record, block, context);
    pass_over(reader, entity.record, &context);
    return true;
}

static bool draw_block(Reader *reader, const DxfBlock *block, const Context *outer)
{
    EACH (const DxfEntity, entity, &block->entities) {
        bool invisible = dxf_integer(entity->record, 60) == 1;
        if (!invisible && !draw_entity(reader, *entity, outer))
            return false;
    }
    return true;
}

static bool draw_model(Reader *reader, Affine axes)
{
    DxfDrawing *drawing = reader->drawing;
    drawing->strokes.count = drawing->tilted = reader->pen.guessed = 0;
    EACH (DxfLayer, layer, &drawing->layers)
        layer->others = 0;
    bool drawn = draw_block(reader, &reader->blocks.model, &(Context){axes});
    drawing->guessed = reader->pen.guessed;
    return drawn;
}

/* A face that is exported from a solid model may keep its place in space. */
static bool draw_level(Reader *reader, double unit)
{
    DxfDrawing *drawing = reader->drawing;
    Affine world = {{unit, 0, 0}, {0, unit, 0}, {0, 0, unit}};
    if (!draw_model(reader, world))
        return false;
    if (!drawing->tilted || length3(reader->pen.normal) == 0)
        return true;
    Affine levelling = affine_levelling(reader->pen.normal);
    drawing->levelled = draw_model(reader, affine_compose(&levelling, &world)) && !drawing->tilted;
    return drawing->levelled || draw_model(reader, world);
}

static bool read_drawing(Reader *reader, Bytes bytes, const ReadOptions *options, Error *error)
{
    DxfDrawing *drawing = reader->drawing;
    DxfFile *file = NEW(reader->scratch, DxfFile);
    if (!dxf_read_records(reader->scratch, bytes, file, error) ||
        !dxf_read_blocks(reader->scratch, file, &reader->blocks, error))
        return false;
    drawing->unit = dxf_unit(file);
    drawing->place_word = dxf_place_word(file);
    drawing->on_paper = reader->blocks.on_paper;
    reader->encoding = file->unicode ? NULL : options->encoding;
    reader->code_page = dxf_code_page(reader->scratch, file);
    double unit = options->unit > 0 ? options->unit : drawing->unit.size;
    return read_tables(reader, &file->tables) && draw_level(reader, unit);
}

bool dxf_read_drawing(Arena *arena, Bytes bytes, const ReadOptions *options, DxfDrawing *drawing,
                      Error *error)
{
    Arena *scratch = arena_new();
    Reader reader = {arena, scratch, drawing, .pen = {scratch, .error = error}};
    *drawing = (DxfDrawing){0};
    bool read = read_drawing(&reader, bytes, options, error);
    arena_free(scratch);
    return read;
}
