#include "core/format/dxf_write.h"

#include "core/base/units.h"
#include "core/base/utf8.h"

#define ROOM_BETWEEN 20.0
/* In heights of the lettering. */
#define LINE_PITCH 1.6

enum {
    DECIMALS = 9,
    MILLIMETERS = 4,
    CAPTION_CELLS = 32,
    /* A value may have 255, and the longest escape has 7. */
    MOST_TEXT_BYTES = 240,
    LAST_ESCAPED_RUNE = 0xFFFF
};

typedef enum {
    LAYER_CUT,
    LAYER_BEND_UP,
    LAYER_BEND_DOWN,
    LAYER_MARK
} Layer;

static const struct {
    const char *name;
    int color;
} layers[] = {{"CUT", 7}, {"BEND_UP", 3}, {"BEND_DOWN", 1}, {"MARK", 4}};

/* Where a part goes, and what is written under it. */
typedef struct {
    const FlatPart *part;
    Vec2 shift;
    Strings caption;
    double lettering; /* its height */
    Box2 bounds;      /* with the caption, before the shift */
} Berth;

static void put(Text *out, int code, const char *value)
{
    text_printf(out, "%3d\n%s\n", code, value);
}

static void put_number(Text *out, int code, double value)
{
    put(out, code, figure(value, DECIMALS).text);
}

static void put_point(Text *out, int code, Vec2 point)
{
    put_number(out, code, point.x);
    put_number(out, code + 10, point.y);
    put_number(out, code + 20, 0);
}

/* Nothing in it may read as a ^ code, a %% code or a backslash escape. */
static void put_words(Text *out, int code, const char *words)
{
    text_printf(out, "%3d\n", code);
    for (size_t start = out->length; *words && out->length - start < MOST_TEXT_BYTES;) {
        Rune rune = rune_shown(utf8_next(&words));
        if (rune == '^')
            text_add(out, "^ ");
        else if (rune == '%' && *words == '%')
            text_add(out, "%%037");
        else if (rune > LAST_ESCAPED_RUNE)
            utf8_add(out, RUNE_STAND_IN);
        else if (rune == '\\' || rune > '~')
            text_printf(out, "\\U+%04X", (unsigned)rune);
        else
            utf8_add(out, rune);
    }
    text_add(out, "\n");
}

static void begin_entity(Text *out, const char *type, Layer layer)
{
    put(out, 0, type);
    put(out, 8, layers[layer].name);
}

static void put_contour(Text *out, const Contour *contour, Vec2 shift)
{
    if (contour_is_circle(contour)) {
        begin_entity(out, "CIRCLE", LAYER_CUT);
        put_point(out, 10, add2(contour->segments.items->center, shift));
        put_number(out, 40, contour->segments.items->radius);
        return;
    }
    begin_entity(out, "POLYLINE", LAYER_CUT);
    put(out, 66, "1"); /* vertices follow */
    put_point(out, 10, vec2(0, 0));
    put(out, 70, "1"); /* closed */
    EACH (const Segment, segment, &contour->segments) {
        begin_entity(out, "VERTEX", LAYER_CUT);
        put_point(out, 10, add2(segment->from, shift));
        if (segment->sweep != 0)
            put_number(out, 42, tan(segment->sweep / 4));
    }
    begin_entity(out, "SEQEND", LAYER_CUT);
}

static void put_text(Text *out, const Berth *berth, Vec2 at, Vec2 along, const char *words)
{
    begin_entity(out, "TEXT", LAYER_MARK);
    put_point(out, 10, add2(at, berth->shift));
    put_number(out, 40, berth->lettering);
    put_words(out, 1, words);
    put_number(out, 50, degrees(atan2(along.y, along.x)));
}

static void put_bend(Text *out, Arena *arena, const Berth *berth, const BendLine *bend)
{
    begin_entity(out, "LINE", bend->down ? LAYER_BEND_DOWN : LAYER_BEND_UP);
    put_point(out, 10, add2(bend->from, berth->shift));
    put_point(out, 11, add2(bend->to, berth->shift));

    Text note = {arena};
    text_add(&note, bend->down ? "DOWN" : "UP");
    if (!isnan(bend->angle))
        text_printf(&note, " %s deg", figure(bend->angle, 2).text);
    if (!isnan(bend->radius))
        text_printf(&note, " R%s", figure(bend->radius, 2).text);
    /* To be read from below or from the right. */
    Vec2 along = unit2(sub2(bend->to, bend->from));
    if (along.x < -SAME_POINT || (along.x < SAME_POINT && along.y < 0))
        along = scale2(along, -1);
    Vec2 middle = step2(between2(bend->from, bend->to, 0.5), left2(along), berth->lettering / 2);
    put_text(out, berth, step2(middle, along, -0.4 * berth->lettering * (double)note.length), along,
             text_string(&note));
}

static void put_part(Text *out, Arena *arena, const Berth *berth)
{
    EACH (const Contour, contour, &berth->part->profile)
        put_contour(out, contour, berth->shift);
    EACH (const BendLine, bend, &berth->part->bends)
        put_bend(out, arena, berth, bend);
    Vec2 at = berth->bounds.low;
    for (size_t i = berth->caption.count; i-- > 0; at.y += LINE_PITCH * berth->lettering)
        put_text(out, berth, at, vec2(1, 0), berth->caption.items[i]);
}

static Strings caption_of(Arena *arena, const FlatPart *part)
{
    Text caption = {arena};
    if (part->mark)
        text_printf(&caption, "%s\n", part->mark);
    text_printf(&caption, "QTY %d", MAX(part->quantity, 1));
    if (!isnan(part->thickness))
        text_printf(&caption, ", %s mm", figure(part->thickness, 3).text);
    if (part->grade)
        text_printf(&caption, ", %s", part->grade);
    return utf8_wrap(arena, text_string(&caption), CAPTION_CELLS);
}

static Berth measure(Arena *arena, const FlatPart *part)
{
    Box2 outline = part->profile.items->bounds;
    Vec2 size = box2_size(outline);
    Berth berth = {part, .caption = caption_of(arena, part), .bounds = outline};
    berth.lettering = CLAMP(round(lesser(size.x, size.y) / 25), 2, 25);
    berth.bounds.low.y -= (LINE_PITCH * (double)berth.caption.count + 0.5) * berth.lettering;
    EACH (const char *const, line, &berth.caption)
        berth.bounds.high.x =
            greater(berth.bounds.high.x, outline.low.x + utf8_cells(*line) * berth.lettering);
    return berth;
}

static void begin_section(Text *out, const char *name)
{
    put(out, 0, "SECTION");
    put(out, 2, name);
}

static void put_header(Text *out, Box2 extent)
{
    begin_section(out, "HEADER");
    put(out, 9, "$ACADVER");
    put(out, 1, "AC1009");
    put(out, 9, "$INSUNITS");
    put_number(out, 70, MILLIMETERS);
    put(out, 9, "$MEASUREMENT");
    put(out, 70, "1"); /* metric */
    put(out, 9, "$EXTMIN");
    put_point(out, 10, extent.low);
    put(out, 9, "$EXTMAX");
    put_point(out, 10, extent.high);
    put(out, 0, "ENDSEC");
}

static void begin_table(Text *out, const char *name, size_t entries)
{
    put(out, 0, "TABLE");
    put(out, 2, name);
    put_number(out, 70, (double)entries);
}

static void begin_entry(Text *out, const char *table, const char *name)
{
    put(out, 0, table);
    put(out, 2, name);
    put(out, 70, "0");
}

static void put_tables(Text *out)
{
    begin_section(out, "TABLES");
    begin_table(out, "LTYPE", 1);
    begin_entry(out, "LTYPE", "CONTINUOUS");
    put(out, 3, "Solid line");
    put_number(out, 72, 'A'); /* the only alignment that there is */
    put(out, 73, "0");        /* no dashes, */
    put(out, 40, "0");        /* of no length */
    put(out, 0, "ENDTAB");
    begin_table(out, "LAYER", COUNT_OF(layers));
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        begin_entry(out, "LAYER", layers[i].name);
        put_number(out, 62, layers[i].color);
        put(out, 6, "CONTINUOUS");
    }
    put(out, 0, "ENDTAB");
    put(out, 0, "ENDSEC");
}

void dxf_write(Text *out, const FlatParts *parts)
{
    Arena *arena = arena_new();
    LIST(Berth) berths = {0};
    Box2 extent = box2_empty();
    EACH (const FlatPart, part, parts) {
        if (!part->profile.count)
            continue;
        Berth berth = measure(arena, part);
        Vec2 corner = {berths.count ? ceil(extent.high.x + ROOM_BETWEEN) : 0, 0};
        if (parts->count > 1)
            berth.shift = sub2(corner, part->profile.items->bounds.low);
        extent = box2_with(extent, add2(berth.bounds.low, berth.shift));
        extent = box2_with(extent, add2(berth.bounds.high, berth.shift));
        PUSH(arena, &berths, berth);
    }
    put_header(out, berths.count ? extent : (Box2){0});
    put_tables(out);
    begin_section(out, "ENTITIES");
    EACH (const Berth, berth, &berths)
        put_part(out, arena, berth);
    put(out, 0, "ENDSEC");
    put(out, 0, "EOF");
    arena_free(arena);
}
