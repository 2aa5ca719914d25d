#include "core/format/dxf_parts.h"

#include "core/format/dxf_layers.h"
#include "core/format/outline.h"
#include "core/geom/mend.h"
#include "core/geom/nearby.h"

/* Parts beyond these sizes, in mm, suggest the wrong unit. */
#define LONGEST_LIKELY 30000
#define SHORTEST_LIKELY 5

static bool explain_empty(Arena *arena, const DxfDrawing *drawing, Error *error)
{
    if (drawing->unread.count)
        return FAIL(error, "it has no lines, only %s entities; explode them into lines and arcs",
                    string_join(arena, &drawing->unread, ", "));
    if (drawing->on_paper)
        return FAIL(error, "model space is empty: the lines are all on a paper space layout, which "
                           "may be at any scale; move them to model space at full size");
    return FAIL(error, "it has no lines, arcs or curves");
}

/* Of those that are cut. One that ends at the point wins over one that only passes through it. */
static const DxfStroke *stroke_at(const DxfDrawing *drawing, const Segments *cut, Vec2 point)
{
    double least = HUGE_VAL;
    int edge = NO_EDGE;
    EACH (const Segment, segment, cut) {
        bool ends =
            lesser(distance2(segment->from, point), distance2(segment->to, point)) < SAME_POINT;
        double distance = ends ? -1 : approach_point(segment, point).distance;
        edge = distance < least ? segment->edge : edge;
        least = lesser(distance, least);
    }
    EACH (const DxfStroke, stroke, &drawing->strokes)
        if (stroke->segment.edge == edge)
            return stroke;
    return drawing->strokes.items;
}

static bool explain_snag(const DxfDrawing *drawing, const Reading *reading,
                         const Segments *segments, Snag snag, Error *error)
{
    const DxfStroke *nearest = stroke_at(drawing, segments, snag.at);
    size_t cut = 0;
    EACH (const FlatLayer, layer, &reading->layers)
        cut += layer->use == LAYER_CUT && layer->lines + layer->arcs;
    outline_explain(snag, error);
    return FAIL(error, "%s %d, layer %s: %s%s%s", drawing->place_word, nearest->place,
                drawing->layers.items[nearest->layer].name, error->message,
                drawing->tilted ? "; the drawing does not lie flat in the XY plane" : "",
                cut > 1 ? "; show=layers lists the layers, and layers= chooses" : "");
}

/* A bend line may run over holes, past the edge and across several parts, so each part is looked
 * for all along it. */
static bool place_bend(Reading *reading, const Nest *nest, const Segment *line, bool down)
{
    enum {
        LOOKS = 32
    };
    const Profile *found[LOOKS];
    size_t count = 0;
    for (int i = 0; i < LOOKS; i++) {
        const Profile *profile = nest_profile_at(nest, segment_point(line, (i + 0.5) / LOOKS));
        for (size_t k = 0; k < count; k++)
            profile = found[k] == profile ? NULL : profile;
        if (!profile)
            continue;
        found[count++] = profile;
        FlatPart *part = &reading->parts.items[profile - nest->profiles.items];
        PUSH(reading->arena, &part->bends, (BendLine){line->from, line->to, down, NAN, NAN});
    }
    return count > 0;
}

static bool place_bends(Reading *reading, const Nest *nest, Segments *lines, bool down,
                        Error *error)
{
    static const Tolerances doubled = {.same = 0.001};
    if (lines->count > DXF_MOST_BENDS)
        return FAIL(error, "a drawing may have %d bend lines each way at most", DXF_MOST_BENDS);
    Snag snag = mend_segments(reading->arena, lines, doubled, &(Mending){0});
    if (snag.kind) {
        outline_explain(snag, error);
        return false;
    }
    size_t lost = 0;
    EACH (const Segment, line, lines)
        lost += line->sweep != 0 || !place_bend(reading, nest, line, down);
    if (lost)
        reading_note(reading, "Left out %zu bend line%s, curved or lying on no part.", lost,
                     plural(lost));
    return true;
}

static void note_unit(const DxfDrawing *drawing, Reading *reading)
{
    double longest = 0;
    EACH (const FlatPart, part, &reading->parts) {
        Vec2 size = box2_size(part->profile.items->bounds);
        longest = greater(longest, greater(size.x, size.y));
    }
    if (!drawing->unit.name)
        reading_note(reading, "It states no unit, and was read as mm; units= names another.");
    else if (drawing->unit.size != 1)
        reading_note(reading, "It is drawn in %s, by its own word; units= overrides that.",
                     drawing->unit.name);
    if (longest > LONGEST_LIKELY || longest < SHORTEST_LIKELY)
        reading_note(reading, "Its largest part is %s mm long: check the unit.",
                     figure(longest, 3).text);
}

static void note_unread(const DxfDrawing *drawing, Reading *reading)
{
    if (drawing->tilted)
        reading_note(reading, "Not all of it lies flat in the XY plane; it was read as seen from "
                              "above, which shortens what slopes.");
    if (drawing->levelled)
        reading_note(reading, "It does not lie in the XY plane, and was read as seen square on.");
    if (drawing->guessed)
        reading_note(reading,
                     "The file gives only fit points for %zu spline%s; between them the curve may "
                     "differ from the drawing's.",
                     drawing->guessed, plural(drawing->guessed));
    if (drawing->unread.count)
        reading_note(reading, "Its %s entities were not read; explode any that are to be cut.",
                     string_join(reading->arena, &drawing->unread, ", "));
    if (drawing->on_paper)
        reading_note(reading, "Left out the lines in paper space.");
}

bool dxf_read_parts(Bytes bytes, const ReadOptions *options, Reading *reading, Error *error)
{
    DxfDrawing drawing;
    DxfSorted sorted;
    Nest nest;
    if (!dxf_read_drawing(reading->arena, bytes, options, &drawing, error) ||
        !dxf_sort_layers(&drawing, &options->layers, reading, &sorted, error))
        return false;
    if (!drawing.strokes.count)
        return explain_empty(reading->arena, &drawing, error);
    Snag snag = outline_parts(reading, &sorted.by_use[LAYER_CUT], options->gap, &nest);
    if (snag.kind)
        return explain_snag(&drawing, reading, &sorted.by_use[LAYER_CUT], snag, error);
    if (!(options->unit > 0))
        note_unit(&drawing, reading);
    note_unread(&drawing, reading);
    return place_bends(reading, &nest, &sorted.by_use[LAYER_BEND_UP], false, error) &&
           place_bends(reading, &nest, &sorted.by_use[LAYER_BEND_DOWN], true, error);
}
