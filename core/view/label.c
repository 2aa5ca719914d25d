#include "core/view/label.h"

/* With fewer cells than this for each body, labels on lines would bury the picture. */
enum {
    LEAST_CELLS_FOR_BODY = 24
};

/* The best place found so far for one body's label. */
typedef struct {
    int column, row;
    double merit;
} Place;

typedef struct {
    const Body *body; /* seen in the cell, if no line is */
    int depth;        /* columns to the nearest line or other body */
} Ground;

typedef struct {
    Lettering *lettering;
    const Fit *fit;
    const Scene *scene;
    Ground *ground;
    Vec3 *sums; /* for each body, the sums of the columns and rows of its ground, and its count */
    Place *places; /* for each body */
} Labeller;

static Ground *ground_at(const Labeller *labeller, int column, int row)
{
    const Canvas *canvas = labeller->lettering->canvas;
    const CanvasCell *cell = canvas_cell(canvas, column, row);
    return cell ? &labeller->ground[cell - canvas->cells] : NULL;
}

static size_t number_of(const Labeller *labeller, const Body *body)
{
    return (size_t)(body - labeller->scene->bodies.items);
}

static int depth_for(const Labeller *labeller, const Body *body, int column, int row)
{
    const Ground *ground = ground_at(labeller, column, row);
    return ground && ground->body == body ? ground->depth : 0;
}

/* The least depth that follows from the neighbours on one side: -1 above and left, 1 opposite. */
static int depth_from(const Labeller *labeller, int column, int row, int side)
{
    const Body *body = ground_at(labeller, column, row)->body;
    int beside = depth_for(labeller, body, column + side, row) + 1;
    int over = depth_for(labeller, body, column, row + side) + 2;
    return MIN(beside, over);
}

static void survey(Labeller *labeller, Sight *sight)
{
    const Paper *paper = &labeller->lettering->canvas->paper;
    int count = paper->columns * paper->rows;
    for (int i = 0; i < count; i++) {
        int column = i % paper->columns, row = i / paper->columns;
        if (!lettering_is_clear(labeller->lettering, column, row))
            continue;
        Vec2 point = fit_from_cells(labeller->fit, vec2(column + 0.5, row + 0.5));
        const Body *body = labeller->ground[i].body = sight_look(sight, point).body;
        if (!body)
            continue;
        labeller->ground[i].depth = depth_from(labeller, column, row, -1);
        Vec3 *sum = &labeller->sums[number_of(labeller, body)];
        *sum = add3(*sum, vec3(column, row, 1));
    }
    for (int i = count; i-- > 0;) {
        int depth = depth_from(labeller, i % paper->columns, i / paper->columns, 1);
        labeller->ground[i].depth = MIN(labeller->ground[i].depth, depth);
    }
}

static void offer(Labeller *labeller, const Body *body, Place place)
{
    Place *best = &labeller->places[number_of(labeller, body)];
    if (place.merit > best->merit)
        *best = place;
}

/* The most open place wins, and of equals the one nearest the middle of what shows. */
static void offer_ground(Labeller *labeller, const Body *body, int column, int row)
{
    int width = utf8_cells(body->label), depth = depth_for(labeller, body, column, row);
    for (int i = 1; i < width && depth; i++)
        depth = MIN(depth, depth_for(labeller, body, column + i, row));
    Vec3 sum = labeller->sums[number_of(labeller, body)];
    double astray =
        length2(vec2(column + (width - 1) / 2.0 - sum.x / sum.z, 2 * (row - sum.y / sum.z)));
    if (depth)
        offer(labeller, body, (Place){column, row, depth + 1 / (2 + astray)});
}

static bool is_free(const Labeller *labeller, Place place, int width)
{
    const Lettering *lettering = labeller->lettering;
    for (int i = -1; i <= width; i++)
        if (lettering_is_taken(lettering, place.column + i, place.row))
            return false;
    return canvas_cell(lettering->canvas, place.column, place.row) &&
           canvas_cell(lettering->canvas, place.column + width - 1, place.row);
}

/* Any line is worse than any open ground, whose merit is over 1. */
static void offer_stroke(Labeller *labeller, const Stroke *stroke)
{
    static const double shares[] = {0.5, 0.35, 0.65, 0.2, 0.8};
    Vec2 from = fit_to_cells(labeller->fit, stroke->from),
         to = fit_to_cells(labeller->fit, stroke->to);
    int width = utf8_cells(stroke->body->label);
    double length = distance2(stroke->from, stroke->to) * labeller->fit->scale;
    for (size_t i = 0; i < COUNT_OF(shares) && length >= width + 3; i++) {
        Vec2 at = between2(from, to, shares[i]);
        Place place = {(int)floor(at.x) - width / 2, (int)floor(at.y), 1 - 1 / length};
        const CanvasCell *cell =
            canvas_cell(labeller->lettering->canvas, (int)floor(at.x), place.row);
        /* On a junction it could mean either line. */
        if (cell && cell->rune != '+' && is_free(labeller, place, width))
            offer(labeller, stroke->body, place);
    }
}

/* Brackets stand outside the label's place, so that marking a body moves no label. */
static bool set_label(Arena *arena, Labeller *labeller, const Body *body)
{
    Place place = labeller->places[number_of(labeller, body)];
    int width = utf8_cells(body->label);
    if (place.merit == 0 || !is_free(labeller, place, width))
        return false;
    for (int column = place.column - 1; column <= place.column + width; column++)
        if (lettering_is_clear(labeller->lettering, column, place.row))
            canvas_put(labeller->lettering->canvas, column, place.row, ' ', INK_LINE);
    if (body->marked) {
        int last = labeller->lettering->canvas->paper.columns - width - 2;
        lettering_put(labeller->lettering, CLAMP(place.column - 1, 0, last), place.row,
                      string_printf(arena, "[%s]", body->label), INK_MARKED);
    } else {
        lettering_put(labeller->lettering, place.column, place.row, body->label, INK_LABEL);
    }
    return true;
}

/* A marked body must be found even when it is hidden or smaller than a cell. */
static void point_out(Arena *arena, Labeller *labeller, const Body *body, const Frame *axes)
{
    Vec2 middle = flat(box3_center(piece_bounds(body->pieces, axes)));
    Vec2 at = fit_to_cells(labeller->fit, middle);
    if (canvas_cell(labeller->lettering->canvas, (int)floor(at.x), (int)floor(at.y)))
        lettering_beside(labeller->lettering, at, vec2(0, 0),
                         string_printf(arena, "[%s]", body->label), INK_MARKED);
}

void label_bodies(Arena *arena, Lettering *lettering, const Fit *fit, const Scene *scene,
                  Sight *sight, const Strokes *strokes)
{
    const Paper *paper = &lettering->canvas->paper;
    int cells = paper->columns * paper->rows;
    Labeller labeller = {lettering,
                         fit,
                         scene,
                         NEW_ARRAY(arena, Ground, (size_t)cells),
                         NEW_ARRAY(arena, Vec3, scene->bodies.count),
                         NEW_ARRAY(arena, Place, scene->bodies.count)};
    survey(&labeller, sight);
    for (int i = 0; i < cells; i++)
        if (labeller.ground[i].body && labeller.ground[i].body->label)
            offer_ground(&labeller, labeller.ground[i].body, i % paper->columns,
                         i / paper->columns);
    bool crowded = scene->bodies.count * LEAST_CELLS_FOR_BODY > (size_t)cells;
    bool *done = NEW_ARRAY(arena, bool, scene->bodies.count);
    EACH (const Body, body, &scene->bodies) {
        size_t number = number_of(&labeller, body);
        bool cramped = crowded && labeller.places[number].merit < 2 && !body->marked;
        done[number] = !body->label || cramped || set_label(arena, &labeller, body);
        labeller.places[number].merit = 0;
    }
    EACH (const Stroke, stroke, strokes) {
        size_t number = number_of(&labeller, stroke->body);
        if (done[number])
            continue;
        offer_stroke(&labeller, stroke);
        done[number] = set_label(arena, &labeller, stroke->body);
    }
    EACH (const Body, body, &scene->bodies)
        if (body->marked && body->piece_count && !done[number_of(&labeller, body)])
            point_out(arena, &labeller, body, &sight->outlook.axes);
}
