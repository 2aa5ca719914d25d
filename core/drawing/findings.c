#include "core/drawing/findings.h"

#include "core/drawing/skin.h"
#include "core/format/report.h"

/* The room between views, as a share of the largest. */
#define BETWEEN_VIEWS 0.22

enum {
    MOST_NUMBERED = 20
};

static const char *angle_word(ProjectionAngle angle)
{
    return angle ? projection_angles[angle].word : NULL;
}

Table *solution_table(Arena *arena, const Reconstruction *result)
{
    static const Column columns[] = {
        {"solution", COLUMN_NUMBER, .heading = "no"},
        {"volume", COLUMN_NUMBER, .heading = "mm3"},
        {"x", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"y", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"z", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"angle"},
    };
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Solution, solution, &result->solutions) {
        int number = (int)table->rows.count + 1;
        Cell cells[] = {NUMBER_CELL(number), NUMBER_CELL(solution->solid.volume),
                        VECTOR_CELLS(solution->solid.size),
                        TEXT_CELL(angle_word(solution->views->angle))};
        table_add(table, (Row){number, .cells = cells});
    }
    return table;
}

static const char *fault_of(const Disagreement *disagreement)
{
    static const char *const faults[][3] = {
        [SHOWN_NOT] = {"a line is missing", "a hidden line is missing",
                       "a visible line is missing"},
        [SHOWN_HIDDEN] = {"no edge makes this hidden line", "this hidden line does not fit",
                          "this hidden line should be visible"},
        [SHOWN_VISIBLE] = {"no edge makes this line", "this line should be hidden",
                           "this line does not fit"}};
    return faults[disagreement->drawn][disagreement->needed];
}

const char *disagreement_text(Arena *arena, const Disagreement *disagreement)
{
    const Segment *line = &disagreement->stretch;
    return string_printf(arena, "%s view, from %s,%s to %s,%s: %s",
                         aspects[disagreement->aspect].word, figure(line->from.x, 2).text,
                         figure(line->from.y, 2).text, figure(line->to.x, 2).text,
                         figure(line->to.y, 2).text, fault_of(disagreement));
}

Table *disagreement_table(Arena *arena, const Reconstruction *result)
{
    static const Column columns[] = {
        {"number", COLUMN_NUMBER, .heading = "no"},
        {"view"},
        {"x1", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"y1", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"x2", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"y2", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"fault", .wide = true},
    };
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Disagreement, each, &result->disagreements) {
        const Segment *line = &each->stretch;
        Cell cells[] = {NUMBER_CELL(table->rows.count + 1),
                        TEXT_CELL(aspects[each->aspect].word),
                        NUMBER_CELL(line->from.x),
                        NUMBER_CELL(line->from.y),
                        NUMBER_CELL(line->to.x),
                        NUMBER_CELL(line->to.y),
                        TEXT_CELL(fault_of(each))};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    return table;
}

Table *print_figure_table(Arena *arena, const Print *print, const DrawnViews *views)
{
    static const Column columns[] = {
        {"figure", COLUMN_NUMBER, .heading = "no"},
        {"use"},
        {"x", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"y", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"width", COLUMN_NUMBER, UNIT_LENGTH},
        {"height", COLUMN_NUMBER, UNIT_LENGTH},
        {"lines", COLUMN_NUMBER, .detail = true},
    };
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Cluster, each, &print->figures) {
        int number = (int)table->rows.count + 1;
        Cell cells[] = {NUMBER_CELL(number),
                        TEXT_CELL(print_role(each, views)),
                        NUMBER_CELL(each->box.low.x),
                        NUMBER_CELL(each->box.low.y),
                        NUMBER_CELL(box2_size(each->box).x),
                        NUMBER_CELL(box2_size(each->box).y),
                        NUMBER_CELL(each->lines.count)};
        table_add(table, (Row){number, .cells = cells});
    }
    return table;
}

Table *linestyle_table(Arena *arena, const LineStyles *styles)
{
    static const Column columns[] = {
        {"layer"}, {"linetype"}, {"lines", COLUMN_NUMBER}, {"use"}, {"why"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const LineStyle, style, styles) {
        Cell cells[] = {TEXT_CELL(style->layer), TEXT_CELL(style->linetype),
                        NUMBER_CELL(style->count), TEXT_CELL(line_uses[style->use].word),
                        TEXT_CELL(style->why)};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    return table;
}

void reconstruction_write_json(Text *out, const Reconstruction *result)
{
    text_add(out, "{\"solutions\": [");
    EACH (const Solution, solution, &result->solutions) {
        const Rebuilt *solid = &solution->solid;
        text_printf(out, "%s\n  {\"volume\": %s, \"size\": [%s, %s, %s], \"angle\": ",
                    solution == result->solutions.items ? "" : ",", figure(solid->volume, 6).text,
                    figure(solid->size.x, 6).text, figure(solid->size.y, 6).text,
                    figure(solid->size.z, 6).text);
        if (solution->views->angle)
            report_json_string(out, angle_word(solution->views->angle));
        text_add(out, solution->views->angle ? "}" : "null}");
    }
    text_printf(out, "],\n\"too_many\": %s, \"hidden_omitted\": %s, \"disagreements\": ",
                result->too_many ? "true" : "false", result->hidden_omitted ? "true" : "false");
    report_write(out, disagreement_table(out->arena, result), FORMAT_JSON, DISPLAY_MM);
    text_cut(out, out->length - 1);
    text_add(out, "}\n");
}

void sketch_shifted(Sketch *sketch, Segment segment, Vec2 shift, Ink ink)
{
    segment.from = add2(segment.from, shift);
    segment.to = add2(segment.to, shift);
    segment.center = add2(segment.center, shift);
    PUSH(sketch->arena, &sketch->lines, (SketchLine){segment, ink});
}

static void sketch_lines(Sketch *sketch, const DrawnLines *lines, Vec2 shift, Ink visible)
{
    EACH (const DrawnLine, line, lines)
        sketch_shifted(sketch, line->segment, shift, line->hidden ? INK_FAINT : visible);
}

void views_sketch(Sketch *sketch, const DrawnViews *views, Vec2 shifts[ASPECT_COUNT])
{
    Vec2 front = {0}, corners[3] = {0};
    double gap = 0;
    for (const DrawnView *view = views->items; view < views->items + views->count; view++) {
        Vec2 size = box2_size(view->box);
        int axis = aspect_axis(view->aspect);
        front = vec2(axis != 0 ? greater(front.x, size.x) : front.x,
                     axis != 2 ? greater(front.y, size.y) : front.y);
        gap = greater(gap, BETWEEN_VIEWS * greater(size.x, size.y));
    }
    corners[0].x = front.x + gap;
    corners[2].y = front.y + gap;
    for (const DrawnView *view = views->items; view < views->items + views->count; view++) {
        int axis = aspect_axis(view->aspect);
        Vec2 size = box2_size(view->box);
        shifts[view->aspect] = sub2(corners[axis], view->box.low);
        sketch_lines(sketch, &view->lines, shifts[view->aspect], INK_LINE);
        sketch_label(sketch,
                     (SketchLabel){add2(corners[axis], vec2(size.x / 2, axis == 2 ? size.y : 0)),
                                   {0, axis == 2 ? 1 : -1},
                                   aspects[view->aspect].word,
                                   INK_LABEL});
    }
}

void disagreement_sketch(Sketch *sketch, const Reconstruction *result, size_t number)
{
    Vec2 shifts[ASPECT_COUNT] = {0};
    views_sketch(sketch, result->views, shifts);
    for (size_t i = 0; i < result->disagreements.count; i++) {
        const Disagreement *each = &result->disagreements.items[i];
        Vec2 middle = add2(shifts[each->aspect], segment_point(&each->stretch, 0.5));
        if (number && number != i + 1)
            continue;
        sketch_shifted(sketch, each->stretch, shifts[each->aspect], INK_MARKED);
        if (number || i < MOST_NUMBERED)
            sketch_label(sketch,
                         (SketchLabel){middle, .text = string_printf(sketch->arena, "[%zu]", i + 1),
                                       INK_MARKED});
    }
}

void print_sketch(Sketch *sketch, const Print *print, size_t number)
{
    double next_x = 0;
    for (size_t i = 0; i < print->figures.count; i++) {
        const Cluster *each = &print->figures.items[i];
        Vec2 shift = print->sheet ? vec2(0, 0) : sub2(vec2(next_x, 0), each->box.low);
        next_x += box2_size(each->box).x + BETWEEN_VIEWS * cluster_size(each);
        sketch_lines(sketch, &each->lines, shift, i + 1 == number ? INK_MARKED : INK_LINE);
        if (i < MOST_NUMBERED || i + 1 == number)
            sketch_label(sketch,
                         (SketchLabel){add2(shift, vec2(each->box.low.x, box2_center(each->box).y)),
                                       {-1, 0},
                                       string_printf(sketch->arena, "%zu", i + 1),
                                       INK_LABEL});
    }
}

bool solution_scene(Arena *arena, const Solution *solution, Scene *scene, Error *error)
{
    Skin skin;
    if (!skin_make(arena, &solution->solid, &skin, error))
        return false;
    Piece *piece = NEW(arena, Piece);
    *piece = (Piece){.frame = FRAME_IDENTITY, .mesh = skin_mesh(arena, &solution->solid, &skin)};
    *scene = (Scene){0};
    PUSH(arena, &scene->bodies, (Body){piece, 1});
    return true;
}
