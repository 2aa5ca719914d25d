#include "core/weld/pattern.h"

#include "core/job/shop.h"

enum {
    MOST_LETTERS = 26,
    MOST_BENDS_NAMED = 6
};

static void add_sizes(Sketch *sketch, const Job *job, Box2 box)
{
    Display display = shop_settings(job)->display;
    Vec2 size = box2_size(box);
    sketch_dimension(
        sketch, (SketchDimension){
                    false, box.low.x, box.high.x,
                    string_copy(sketch->arena, figure_shown(size.x, UNIT_LENGTH, display).text)});
    sketch_dimension(
        sketch, (SketchDimension){
                    true, box.low.y, box.high.y,
                    string_copy(sketch->arena, figure_shown(size.y, UNIT_LENGTH, display).text)});
}

static void add_letter(Sketch *sketch, int edge, Vec2 at, Vec2 away, bool chosen)
{
    const char *text = string_printf(sketch->arena, "%s%s%s", chosen ? "[" : "",
                                     letter_text(edge).text, chosen ? "]" : "");
    sketch_label(sketch, (SketchLabel){at, away, text, chosen ? INK_MARKED : INK_LABEL});
}

/* Each at the middle one of its segments. */
static void add_letters(Sketch *sketch, const Blank *blank, int chosen)
{
    struct {
        size_t count, passed;
    } *edges = arena_alloc(sketch->arena, blank->datums.count, sizeof *edges);
    EACH (const Contour, contour, &blank->profile)
        EACH (const Segment, segment, &contour->segments)
            if (segment->edge != NO_EDGE)
                edges[segment->edge].count++;
    EACH (const Contour, contour, &blank->profile) {
        EACH (const Segment, segment, &contour->segments) {
            int edge = segment->edge;
            if (edge != NO_EDGE && edges[edge].passed++ == (edges[edge].count - 1) / 2 &&
                (blank->datums.count <= MOST_LETTERS || edge == chosen))
                add_letter(sketch, edge, segment_point(segment, 0.5),
                           right2(segment_tangent(segment, 0.5)), edge == chosen);
        }
    }
}

static void add_bend_lines(Sketch *sketch, const Blank *blank, int chosen)
{
    EACH (const Fold, fold, &blank->sheet.folds)
        sketch_line(sketch, fold->start, step2(fold->start, fold->along, fold->length),
                    blank->bendings.items[fold->bend].bend->record.id == chosen ? INK_MARKED
                                                                                : INK_FAINT);
    EACH (const Bending, bending, &blank->bendings) {
        bool marked = bending->bend->record.id == chosen;
        if (marked || blank->bendings.count <= MOST_BENDS_NAMED)
            sketch_label(sketch,
                         (SketchLabel){between2(bending->from, bending->to, 0.5),
                                       .text = string_printf(sketch->arena, marked ? "[%s]" : "%s",
                                                             bend_ways[bending->bend->way].word),
                                       marked ? INK_MARKED : INK_LABEL});
    }
}

static void draw_pattern(Sketch *sketch, const Job *job, const Member *member, int chosen, int bend)
{
    const Blank *blank = &member->blank;
    add_letters(sketch, blank, chosen);
    add_bend_lines(sketch, blank, bend);
    add_sizes(sketch, job, blank->profile.items[0].bounds);
    EACH (const Contour, contour, &blank->profile)
        EACH (const Segment, segment, &contour->segments)
            PUSH(sketch->arena, &sketch->lines,
                 (SketchLine){*segment, chosen != NO_EDGE && segment->edge == chosen ? INK_MARKED
                                                                                     : INK_LINE});
    sketch->title =
        string_printf(sketch->arena, member_is_flat(member) ? "%s, top face" : "%s, laid flat",
                      plate_label(sketch->arena, job, member_id(member)));
}

void pattern_draw(Sketch *sketch, const Job *job, const Member *member, int edge)
{
    draw_pattern(sketch, job, member, edge, 0);
}

void pattern_of_part(Sketch *sketch, const Job *job, const FlatPart *part)
{
    add_sizes(sketch, job, part->profile.items[0].bounds);
    EACH (const Contour, contour, &part->profile)
        sketch_contour(sketch, contour, INK_LINE);
    EACH (const BendLine, bend, &part->bends)
        sketch_line(sketch, bend->from, bend->to, INK_MARKED);
    sketch->title = part->grade;
}

/* An outline as far as it has been typed, with the edge that will close it drawn faintly. */
static bool draw_path(Sketch *sketch, const Path *path)
{
    Segments edges;
    Error ignored;
    if (!path->count || !path_segments(sketch->arena, path, &edges, &ignored))
        return false;
    for (size_t i = 0; i < edges.count; i++) {
        const Segment *edge = &edges.items[i];
        bool starts_edge = !i || edge[-1].edge != edge->edge,
             closing = i + 1 == edges.count && edge->sweep == 0 && starts_edge;
        if (!closing || edges.count > 2)
            PUSH(sketch->arena, &sketch->lines,
                 (SketchLine){*edge, closing ? INK_FAINT : INK_LINE});
        if (!closing && starts_edge && LAST(&edges).edge < MOST_LETTERS)
            add_letter(sketch, edge->edge, segment_point(edge, 0.5),
                       right2(segment_tangent(edge, 0.5)), false);
    }
    const Step *last = step_has_point(&LAST(path)) ? &LAST(path) : &LAST(path) - 1;
    sketch_label(sketch,
                 (SketchLabel){vec2(last->x.value, last->y.value), .text = "o", INK_MARKED});
    sketch->title = "the outline so far";
    return true;
}

bool pattern_of_plate(Sketch *sketch, const Job *job, Focus focus)
{
    const Plate *plate = job_record(job, &plate_schema, focus.id);
    const Field *field = focus.field ? fields_find(&plate_schema.fields, focus.field) : NULL;
    bool about_place = field && field->offset >= offsetof(Plate, plane) &&
                       field->offset < offsetof(Plate, tolerance);
    /* A roll is entered by its formed sizes. */
    bool as_formed = plate && focus.field && shape_is_rolled(plate->shape);
    if (!plate || ((about_place || as_formed) && job->model))
        return false;
    if (!job->model || string_equal(focus.field, "points"))
        return draw_path(sketch, &plate->points);
    pattern_draw(sketch, job, assembly_member(job, focus.id), NO_EDGE);
    return true;
}

bool pattern_of_cut(Sketch *sketch, const Job *job, Focus focus)
{
    const Record *cut = job_record(job, focus.schema, focus.id);
    if (!cut)
        return false;
    if (!job->model)
        return focus.schema == &hole_schema && draw_path(sketch, &((const Hole *)cut)->points);
    const Member *member =
        assembly_member(job, MEMBER_OF(int, cut, fields_find(&focus.schema->fields, "plate")));
    pattern_draw(sketch, job, member, NO_EDGE);
    if (focus.schema == &hole_schema && !member->design->mirrored)
        sketch_label(sketch, (SketchLabel){vec2(0, 0), vec2(-1, -1), "0,0", INK_LABEL});
    return true;
}

static Vec2 seen_end_on(const Sheet *sheet, Vec2 point, double height)
{
    Vec3 formed = sheet_point(sheet, lift(point, height));
    return vec2(formed.x, formed.z);
}

/* A bent section along its bends, with the outside size of each leg. */
static void draw_end_view(Sketch *sketch, const Job *job, const Member *member, int chosen)
{
    const Sheet *sheet = &member->blank.sheet;
    Box2 bounds = member->blank.profile.items[0].bounds;
    double y = box2_center(bounds).y, sense = member->design->mirrored ? -1 : 1;
    Segment middle = segment_make(vec2(bounds.low.x, y), vec2(bounds.high.x, y), 0, NO_EDGE);
    Shares shares = sheet_divide(sketch->arena, sheet, &middle);
    for (size_t i = 0; i + 1 < shares.count; i++)
        sketch_line(
            sketch,
            seen_end_on(sheet, segment_point(&middle, shares.items[i]), sheet->thickness / 2),
            seen_end_on(sheet, segment_point(&middle, shares.items[i + 1]), sheet->thickness / 2),
            INK_LINE);
    double start = sense > 0 ? bounds.low.x : bounds.high.x, size = member->design->length.value;
    const Bendings *bendings = &member->blank.bendings;
    for (size_t i = 0; i <= bendings->count; i++) {
        bool is_last = i == bendings->count;
        /* The bend that made this leg; for the first, the one that leaves it. */
        const Bend *bend = bendings->items[i ? i - 1 : 0].bend;
        double end = !is_last    ? bendings->items[i].from.x
                     : sense > 0 ? bounds.high.x
                                 : bounds.low.x;
        Vec2 at = vec2((start + end) / 2, y);
        Vec2 outside = scale2(sub2(seen_end_on(sheet, at, 1), seen_end_on(sheet, at, 0)),
                              bend->way == BEND_UP ? -1 : 1);
        bool marked = i > 0 && bend->record.id == chosen;
        Figure text = figure_shown(size, UNIT_LENGTH, shop_settings(job)->display);
        sketch_label(sketch,
                     (SketchLabel){seen_end_on(sheet, at, sheet->thickness / 2), outside,
                                   string_printf(sketch->arena, marked ? "[%s]" : "%s", text.text),
                                   marked ? INK_MARKED : INK_LABEL});
        start = end;
        size = is_last ? 0 : bendings->items[i].bend->leg.value;
    }
    sketch->title = string_printf(
        sketch->arena, "end on; the blank is %s long",
        figure_shown(box2_size(bounds).x, UNIT_LENGTH, shop_settings(job)->display).text);
}

static bool is_made_of_legs(const Member *member)
{
    EACH (const Bending, bending, &member->blank.bendings)
        if (bending->bend->by != BY_LEG)
            return false;
    return member->blank.bendings.count > 0;
}

bool pattern_of_bend(Sketch *sketch, const Job *job, Focus focus)
{
    const Bend *bend = job->model ? job_record(job, &bend_schema, focus.id) : NULL;
    const Member *member = bend ? assembly_member(job, bend->plate) : NULL;
    const Field *field = focus.field ? fields_find(&bend_schema.fields, focus.field) : NULL;
    if (member && focus.field && is_made_of_legs(member))
        draw_end_view(sketch, job, member, focus.id);
    else if (member && (!focus.field || (field && field->offset < offsetof(Bend, way))))
        draw_pattern(sketch, job, member, bend->by == BY_EDGE ? bend->edge : NO_EDGE, focus.id);
    else
        return false;
    return true;
}
