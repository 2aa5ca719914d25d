#include "core/view/label.h"

/* In columns from the nearest line. */
enum {
    LEAST_DEPTH_IN_CROWD = 2
};

typedef struct {
    const Body *body; /* seen in the cell, if no line is */
    int depth;        /* columns to the nearest line or other body */
} Ground;

/* Of a label's first letter. */
typedef struct {
    int column, row;
} Place;

/* What is known about one body's label. */
typedef struct {
    Vec2 sum; /* of the columns and rows of the body's ground */
    int cells;
    Place best;
    double merit; /* of that place; 0 while there is none */
    bool settled;
} Claim;

typedef struct {
    Arena *arena;
    Lettering *lettering;
    const Drawn *drawn;
    int columns, cells;
    Ground *ground; /* for each cell */
    Claim *claims;  /* for each body */
} Labeller;

static Claim *claim_of(const Labeller *labeller, const Body *body)
{
    return &labeller->claims[body - labeller->drawn->scene->bodies.items];
}

static Place place_of(const Labeller *labeller, int cell)
{
    return (Place){cell % labeller->columns, cell / labeller->columns};
}

static int depth_at(const Labeller *labeller, const Body *body, int column, int row)
{
    if (!canvas_cell(labeller->lettering->canvas, column, row))
        return 0;
    const Ground *ground = &labeller->ground[row * labeller->columns + column];
    return ground->body == body ? ground->depth : 0;
}

/* The depth that follows from a cell's neighbours on one side: -1 above and left, 1 opposite. */
static int depth_from(const Labeller *labeller, int cell, int side)
{
    const Body *body = labeller->ground[cell].body;
    Place place = place_of(labeller, cell);
    int beside = depth_at(labeller, body, place.column + side, place.row) + 1;
    int over = depth_at(labeller, body, place.column, place.row + side) + 2;
    return MIN(beside, over);
}

static void survey(Labeller *labeller)
{
    for (int cell = 0; cell < labeller->cells; cell++) {
        Place place = place_of(labeller, cell);
        if (!lettering_is_clear(labeller->lettering, place.column, place.row))
            continue;
        Vec2 point =
            fit_from_cells(&labeller->drawn->fit, vec2(place.column + 0.5, place.row + 0.5));
        Ground *ground = &labeller->ground[cell];
        ground->body = sight_look(labeller->drawn->sight, point).body;
        if (!ground->body)
            continue;
        ground->depth = depth_from(labeller, cell, -1);
        Claim *claim = claim_of(labeller, ground->body);
        claim->sum = add2(claim->sum, vec2(place.column, place.row));
        claim->cells++;
    }
    for (int cell = labeller->cells; cell-- > 0;) {
        int depth = depth_from(labeller, cell, 1);
        labeller->ground[cell].depth = MIN(labeller->ground[cell].depth, depth);
    }
}

/* The most open place wins, and of equals the one nearest the middle of what shows. */
static void weigh_place(Labeller *labeller, const Body *body, Place place)
{
    int width = utf8_cells(body->label), depth = labeller->columns;
    for (int i = 0; i < width && depth; i++)
        depth = MIN(depth, depth_at(labeller, body, place.column + i, place.row));
    Claim *claim = claim_of(labeller, body);
    Vec2 off = sub2(vec2(place.column + (width - 1) / 2.0, place.row),
                    scale2(claim->sum, 1.0 / claim->cells));
    double merit = depth + 1 / (2 + length2(vec2(off.x, 2 * off.y)));
    if (depth >= (labeller->drawn->crowded ? LEAST_DEPTH_IN_CROWD : 1) && merit > claim->merit) {
        claim->best = place;
        claim->merit = merit;
    }
}

static bool is_free(const Lettering *lettering, Place place, int width)
{
    for (int i = -1; i <= width; i++)
        if (lettering_is_taken(lettering, place.column + i, place.row))
            return false;
    return canvas_cell(lettering->canvas, place.column, place.row) &&
           canvas_cell(lettering->canvas, place.column + width - 1, place.row);
}

/* Brackets stand outside the label's place, so that marking a body does not move its label. */
static void set_label(Labeller *labeller, const Body *body, Place place)
{
    Lettering *lettering = labeller->lettering;
    Claim *claim = claim_of(labeller, body);
    int width = utf8_cells(body->label);
    if (claim->settled || !is_free(lettering, place, width))
        return;
    claim->settled = true;
    for (int column = place.column - 1; column <= place.column + width; column++)
        if (lettering_is_clear(lettering, column, place.row))
            canvas_put(lettering->canvas, column, place.row, ' ', INK_LINE);
    if (body->marked)
        lettering_put(lettering, CLAMP(place.column - 1, 0, labeller->columns - width - 2),
                      place.row, string_printf(labeller->arena, "[%s]", body->label), INK_MARKED);
    else
        lettering_put(lettering, place.column, place.row, body->label, INK_LABEL);
}

static void label_faces(Labeller *labeller)
{
    for (int cell = 0; cell < labeller->cells; cell++) {
        const Body *body = labeller->ground[cell].body;
        if (body && body->label)
            weigh_place(labeller, body, place_of(labeller, cell));
    }
    EACH (const Body, body, &labeller->drawn->scene->bodies)
        if (claim_of(labeller, body)->merit > 0)
            set_label(labeller, body, claim_of(labeller, body)->best);
}

/* On a junction, a label could mean either line. */
static bool covers_junction(const Canvas *canvas, Place place, int width)
{
    for (int i = 0; i < width; i++) {
        const CanvasCell *cell = canvas_cell(canvas, place.column + i, place.row);
        if (cell && cell->rune == '+')
            return true;
    }
    return false;
}

static void label_line(Labeller *labeller, const Stroke *stroke)
{
    static const double shares[] = {0.5, 0.3, 0.7, 0.15, 0.85};
    const Fit *fit = &labeller->drawn->fit;
    int width = utf8_cells(stroke->body->label);
    if (stroke->kind != STROKE_STRAIGHT ||
        distance2(stroke->from, stroke->to) * fit->scale < width + 3)
        return;
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        Vec2 at = fit_to_cells(fit, between2(stroke->from, stroke->to, shares[i]));
        Place place = {(int)floor(at.x) - width / 2, (int)floor(at.y)};
        if (!covers_junction(labeller->lettering->canvas, place, width))
            set_label(labeller, stroke->body, place);
    }
}

/* A marked body must be found even when it is hidden or smaller than a cell. */
static void point_out(Labeller *labeller, const Body *body)
{
    const Outlook *outlook = &labeller->drawn->sight->outlook;
    Vec3 middle =
        frame_point(&outlook->axes, box3_center(piece_bounds(body->pieces, &outlook->axes)));
    Vec2 at = fit_to_cells(&labeller->drawn->fit, outlook_project(outlook, middle));
    if (canvas_cell(labeller->lettering->canvas, (int)floor(at.x), (int)floor(at.y)))
        lettering_beside(labeller->lettering, at, vec2(0, 0),
                         string_printf(labeller->arena, "[%s]", body->label), INK_MARKED);
}

void label_bodies(Arena *arena, Lettering *lettering, const Drawn *drawn)
{
    const Paper *paper = &lettering->canvas->paper;
    Labeller labeller = {arena, lettering, drawn, paper->columns, paper->columns * paper->rows};
    labeller.ground = NEW_ARRAY(arena, Ground, (size_t)labeller.cells);
    labeller.claims = NEW_ARRAY(arena, Claim, drawn->scene->bodies.count);
    survey(&labeller);
    label_faces(&labeller);
    EACH (const Stroke, stroke, drawn->strokes)
        if (stroke->body->label && (stroke->body->marked || !drawn->crowded))
            label_line(&labeller, stroke);
    EACH (const Body, body, &drawn->scene->bodies)
        if (body->marked && body->label && body->piece_count && !claim_of(&labeller, body)->settled)
            point_out(&labeller, body);
}
