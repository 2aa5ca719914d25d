#include "core/drawing/linestyle.h"

#include "core/base/map.h"

enum {
    MOST_LISTED = 12
};

const Choice line_uses[] = {
    [LINE_VISIBLE] = {"visible"}, [LINE_HIDDEN] = {"hidden"}, [LINE_IGNORED] = {"ignored"}, {0}};

/* Parts of names, in the languages that drawings come in. */
static const char hidden_words[] =
    "hid dash verdeckt unsichtbar cach ocult nascost 隐藏 虚线 隠 かくれ 숨은 은선";
static const char center_words[] =
    "center centre centro axis chain phantom dashdot divide mittel 中心 点划 중심";
static const char note_words[] = "dim bemass text note annot title frame border rahmen hatch "
                                 "schraff defpoints construction 标注 尺寸 图框 标题 寸法 치수";

static bool sounds_like(Arena *arena, const char *name, const char *words)
{
    Strings parts = string_split(arena, words, ' ');
    EACH (const char *, part, &parts)
        if (string_holds_folded(name, *part))
            return true;
    return false;
}

static void settle(LineStyle *style, LineUse use, const char *why)
{
    style->use = use;
    style->why = why;
}

static bool is_off(const DxfLayer *layer)
{
    return layer->off || layer->frozen;
}

/* Some programs write every layer as switched off, which then says nothing. */
static bool is_any_on(const DxfDrawing *drawing)
{
    EACH (const DxfStroke, stroke, &drawing->strokes)
        if (!is_off(&drawing->layers.items[stroke->layer]))
            return true;
    return false;
}

static void judge(Arena *arena, LineStyle *style, const DxfDrawing *drawing, const DxfLayer *layer,
                  const DxfLinetype *type)
{
    if (is_off(layer) && is_any_on(drawing))
        settle(style, LINE_IGNORED, "the layer is off");
    else if (type->chain || sounds_like(arena, type->name, center_words))
        settle(style, LINE_IGNORED, "center lines");
    else if (sounds_like(arena, layer->name, center_words) ||
             sounds_like(arena, layer->name, note_words))
        settle(style, LINE_IGNORED, "the layer's name");
    else if (type->dashed)
        settle(style, LINE_HIDDEN, "dashed");
    else if (sounds_like(arena, layer->name, hidden_words))
        settle(style, LINE_HIDDEN, "the layer's name");
    else
        settle(style, LINE_VISIBLE, "unbroken");
}

/* 0 if it does not; the more, the more exactly. */
static int answers_to(const LineStyle *style, const char *name)
{
    return string_equal_folded(name, style->name)       ? 3
           : string_equal_folded(name, style->linetype) ? 2
                                                        : string_equal_folded(name, style->layer);
}

static void obey(LineStyle *style, const Strings named[LINE_USES])
{
    int best = 0;
    for (LineUse use = 0; use < LINE_USES; use++)
        EACH (const char *, name, &named[use])
            if (answers_to(style, *name) > best) {
                best = answers_to(style, *name);
                settle(style, use, AS_TOLD);
            }
}

static size_t style_of(Arena *arena, const DxfDrawing *drawing, const DxfStroke *stroke,
                       const Strings named[LINE_USES], LineStyles *styles, Map *known)
{
    const DxfLayer *layer = &drawing->layers.items[stroke->layer];
    const DxfLinetype *type = &drawing->linetypes.items[stroke->linetype];
    LineStyle style = {string_printf(arena, "%s/%s", layer->name, type->name), layer->name,
                       type->name};
    if (!map_get(known, style.name)) {
        judge(arena, &style, drawing, layer, type);
        obey(&style, named);
        PUSH(arena, styles, style);
        map_put(arena, known, style.name, (int)styles->count);
    }
    return (size_t)map_get(known, style.name) - 1;
}

/* Some programs draw a curve again for each edge that it stands for, a hundred times over. */
static bool is_repeat(Arena *arena, Map *seen, const DrawnLine *line)
{
    const Segment *segment = &line->segment;
    const char *key = string_printf(arena, "%d %a %a %a %a %a", line->hidden, segment->from.x,
                                    segment->from.y, segment->to.x, segment->to.y, segment->sweep);
    bool repeat = map_get(seen, key);
    map_put(arena, seen, key, 1);
    return repeat;
}

DrawnLines linestyles_sort(Arena *arena, const DxfDrawing *drawing, const Strings named[LINE_USES],
                           LineStyles *styles)
{
    DrawnLines lines = {0};
    Arena *scratch = arena_new();
    Map known = {0}, seen = {0};
    int edge = 0;
    size_t index = 0;
    for (size_t i = 0; i < styles->count; i++)
        map_put(arena, &known, styles->items[i].name, (int)i + 1);
    EACH (const DxfStroke, stroke, &drawing->strokes) {
        if (stroke == drawing->strokes.items || stroke->layer != stroke[-1].layer ||
            stroke->linetype != stroke[-1].linetype)
            index = style_of(arena, drawing, stroke, named, styles, &known);
        LineStyle *style = &styles->items[index];
        style->count++;
        DrawnLine line = {stroke->segment, style->use == LINE_HIDDEN, stroke->fitted};
        if (stroke == drawing->strokes.items || !stroke->chord || stroke[-1].place != stroke->place)
            edge = line.segment.edge;
        line.segment.edge = edge;
        if (style->use != LINE_IGNORED && !is_repeat(scratch, &seen, &line))
            PUSH(arena, &lines, line);
    }
    arena_free(scratch);
    return lines;
}

static bool check_name(Arena *arena, const LineStyles *styles, LineUse use, const char *name,
                       Error *error)
{
    Strings known = {0};
    EACH (const LineStyle, style, styles) {
        if (answers_to(style, name))
            return true;
        if (known.count <= MOST_LISTED)
            PUSH(arena, &known, known.count < MOST_LISTED ? style->name : "...");
    }
    return FAIL_AT(error, line_uses[use].word,
                   "%s: no lines have the layer or linetype \"%s\"; there are %s",
                   line_uses[use].word, name, string_join(arena, &known, ", "));
}

bool linestyles_check(Arena *arena, const LineStyles *styles, const Strings named[LINE_USES],
                      Error *error)
{
    for (LineUse use = 0; use < LINE_USES; use++)
        EACH (const char *, name, &named[use])
            if (!check_name(arena, styles, use, *name, error))
                return false;
    return true;
}

const char *linestyles_told(Arena *arena, const LineStyles *styles, LineUse use)
{
    Strings names = {0};
    EACH (const LineStyle, style, styles)
        if (style->use == use && string_equal(style->why, AS_TOLD))
            PUSH(arena, &names, style->name);
    return names.count ? string_join(arena, &names, ",") : NULL;
}
