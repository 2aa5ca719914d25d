#include "core/drawing/typed.h"

#include "core/drawing/findings.h"

static const Choice typed_shapes[] = {
    [TYPED_OPEN] = {"open", "from point to point",
                    "Lines, arcs and curves that end at the last point."},
    [TYPED_CLOSED] = {"closed", "closed outline", "The same, and back to the first point."},
    [TYPED_RECTANGLE] = {"rectangle", NULL, "By its lower left corner and its size."},
    [TYPED_CIRCLE] = {"circle", NULL, "By its center and its diameter."},
    {0}};

static bool has_points(const Job *job, const void *record)
{
    (void)job;
    return ((const TypedLine *)record)->shape <= TYPED_CLOSED;
}

static bool has_place(const Job *job, const void *record)
{
    return !has_points(job, record);
}

static bool is_rectangle(const Job *job, const void *record)
{
    (void)job;
    return ((const TypedLine *)record)->shape == TYPED_RECTANGLE;
}

static bool is_circle(const Job *job, const void *record)
{
    (void)job;
    return ((const TypedLine *)record)->shape == TYPED_CIRCLE;
}

static const char *suggest_view(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)record;
    const Shelf *shelf = job_shelf(job, &line_schema);
    const TypedLine *last =
        shelf && shelf->records.count ? shelf_at(shelf, shelf->records.count - 1) : NULL;
    return aspects[last ? last->view : ASPECT_FRONT].word;
}

#define LENGTH(member, label) \
    FIELD(TypedLine, member, #member, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define SIZE(member, label, usual) \
    LENGTH(member, label), .flags = REQUIRED, .range = RANGE_POSITIVE, .fallback = (usual)

static const Field line_fields[] = {
    {FIELD(TypedLine, view, "view", "View", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = aspects, .suggest = suggest_view, .help = "The side from which the part is seen."},
    {FIELD(TypedLine, shape, "shape", "Shape", FIELD_CHOICE), .flags = POSITIONAL,
     .choices = typed_shapes, .help = "What is drawn."},
    {FIELD(TypedLine, hidden, "hidden", "Hidden", FIELD_CHOICE), .choices = answers,
     .help = "Whether it is dashed: an edge that lies behind material."},
    {FIELD(TypedLine, points, "points", "Points", FIELD_PATH), .flags = REQUIRED,
     .applies = has_points,
     .help = "x,y for each. Between two: \"arc R\", or \"via x,y\" for each knot of a curve."},
    {LENGTH(x, "X"), .fallback = "0", .applies = has_place, .help = "To the right, in this view."},
    {LENGTH(y, "Y"), .fallback = "0", .applies = has_place, .help = "Upward, in this view."},
    {SIZE(width, "Width", "100"), .applies = is_rectangle, .help = "To the right."},
    {SIZE(height, "Height", "50"), .applies = is_rectangle, .help = "Upward."},
    {SIZE(diameter, "Diameter", "10"), .applies = is_circle, .help = "Of the circle."},
};

static const char *line_label(Arena *arena, const Job *job, const void *record)
{
    (void)job;
    const TypedLine *line = record;
    return string_printf(arena, "%d, in the %s view", line->record.id, aspects[line->view].word);
}

static const char *line_remark(const Job *job, const void *record)
{
    (void)record;
    return job_shelf(job, job->kind->parts[0])->records.count
               ? "the part keeps its solid until it is made anew from the drawing"
               : NULL;
}

const Schema line_schema = {.word = "line",
                            .noun = "line",
                            .table = "line",
                            .fields = FIELDS(line_fields, TypedLine),
                            .label = line_label,
                            .remark = line_remark};

/* An open path lacks the edge that would close it, unless that is bent or was typed. */
static bool trace_path(Arena *arena, const TypedLine *line, Segments *segments, Error *error)
{
    const Path *path = &line->points;
    int closing = (int)path_point_count(path) - 1;
    bool open = line->shape == TYPED_OPEN && path->count && LAST(path).kind == STEP_POINT;
    if (!path_segments(arena, path, segments, error)) {
        error_blame(error, "points");
        return false;
    }
    while (open && segments->count && LAST(segments).edge == closing)
        segments->count--;
    return segments->count || FAIL_AT(error, "points", "a line needs two points");
}

static bool trace(Arena *arena, const TypedLine *line, Contour *contour, Error *error)
{
    Vec2 at = vec2(line->x.value, line->y.value),
         far = add2(at, vec2(line->width.value, line->height.value));
    Segments segments = {0};
    *contour = line->shape == TYPED_CIRCLE ? contour_circle(arena, at, line->diameter.value / 2, 0)
               : line->shape == TYPED_RECTANGLE
                   ? contour_polygon(arena, (Vec2[]){at, {far.x, at.y}, far, {at.x, far.y}}, 4)
                   : (Contour){0};
    bool traced = !has_points(NULL, line) || trace_path(arena, line, &segments, error);
    EACH (const Segment, segment, &segments)
        contour_add(arena, contour, *segment);
    return traced;
}

static DrawnView *view_of(DrawnViews *views, Aspect aspect, Error *error)
{
    for (size_t i = 0; i < views->count; i++)
        if (views->items[i].aspect == aspect)
            return &views->items[i];
    if (drawn_add(views, (DrawnView){aspect, .box = box2_empty()}, error))
        return &views->items[views->count - 1];
    error_blame(error, "view");
    return NULL;
}

/* As much of it as can be drawn, even if it fails. */
static bool add_line(Arena *arena, DrawnViews *views, const TypedLine *line, Error *error)
{
    Contour contour;
    bool traced = trace(arena, line, &contour, error);
    DrawnView *view = contour.segments.count ? view_of(views, line->view, error) : NULL;
    if (!view)
        return false;
    int first = view->lines.count ? LAST(&view->lines).segment.edge + 1 : 0;
    EACH (Segment, segment, &contour.segments) {
        segment->edge += first;
        PUSH(arena, &view->lines, (DrawnLine){*segment, line->hidden});
    }
    Box2 own = drawn_box(
        &(DrawnLines){&LAST(&view->lines) + 1 - contour.segments.count, contour.segments.count});
    view->box = box2_with(box2_with(view->box, own.low), own.high);
    return traced;
}

bool typed_views(Arena *arena, const Job *job, DrawnViews *views, Error *error)
{
    *views = (DrawnViews){0};
    EACH_RECORD (const TypedLine, line, job_shelf(job, &line_schema))
        if (!add_line(arena, views, line, error))
            return job_blame(job, &line_schema, line, error);
    return true;
}

static const char *line_text(Arena *arena, const TypedLine *line)
{
    if (has_points(NULL, line))
        return path_write(arena, &line->points);
    const char *size = line->shape == TYPED_CIRCLE
                           ? line->diameter.text
                           : string_printf(arena, "%s x %s", line->width.text, line->height.text);
    return string_printf(arena, "%s at %s,%s", size, line->x.text, line->y.text);
}

Table *typed_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        {"id", COLUMN_NUMBER}, {"view"}, {"shape"}, {"hidden"}, {"points", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH_RECORD (const TypedLine, line, job_shelf(job, &line_schema)) {
        Cell cells[] = {NUMBER_CELL(line->record.id), TEXT_CELL(aspects[line->view].word),
                        TEXT_CELL(typed_shapes[line->shape].word),
                        TEXT_CELL(answers[line->hidden].word), TEXT_CELL(line_text(arena, line))};
        table_add(table, (Row){line->record.id, .cells = cells});
    }
    return table;
}

bool typed_figure(Sketch *sketch, const Job *job, Focus focus)
{
    DrawnViews views = {0};
    Vec2 shifts[ASPECT_COUNT] = {0};
    Contour contour = {0};
    EACH_RECORD (const TypedLine, line, job_shelf(job, &line_schema))
        add_line(sketch->arena, &views, line, &(Error){0});
    views_sketch(sketch, &views, shifts);
    const TypedLine *chosen = job_record(job, &line_schema, focus.id);
    if (chosen && trace(sketch->arena, chosen, &contour, &(Error){0}))
        EACH (const Segment, segment, &contour.segments)
            sketch_shifted(sketch, *segment, shifts[chosen->view], INK_MARKED);
    return views.count > 0;
}
