#include "core/view/plot.h"

#include "core/view/braille.h"
#include "core/view/speck.h"

Plot plot_begin(Arena *arena, Canvas *canvas, Fit fit, bool snapped)
{
    size_t count = (size_t)canvas->paper.columns * (size_t)canvas->paper.rows;
    return (Plot){arena, canvas, fit, snapped, NEW_ARRAY(arena, Dab, count)};
}

static bool is_dotted(const Plot *plot)
{
    return plot->canvas->paper.glyphs == GLYPHS_BRAILLE;
}

static Dab *held_at(const Plot *plot, int column, int row)
{
    const CanvasCell *cell = canvas_cell(plot->canvas, column, row);
    return cell ? &plot->held[cell - plot->canvas->cells] : NULL;
}

static Vec2 cell_middle(Vec2 cells)
{
    return vec2(floor(cells.x) + 0.5 + TIE_BREAK, floor(cells.y) + 0.5 + TIE_BREAK);
}

Vec2 plot_place(const Plot *plot, Vec2 point)
{
    Vec2 cells = fit_to_cells(&plot->fit, point);
    return plot->snapped && !is_dotted(plot) ? cell_middle(cells) : cells;
}

static void find_line_dabs(Plot *plot, Vec2 from, Vec2 to)
{
    Vec2 a = fit_to_cells(&plot->fit, from), b = fit_to_cells(&plot->fit, to);
    if (plot->snapped && distance2(cell_middle(a), cell_middle(b)) > 0) {
        a = cell_middle(a);
        b = cell_middle(b);
    }
    dabs_of_line(plot->arena, a, b, &plot->dabs);
}

static bool are_parallel(const Dab *a, const Dab *b)
{
    return fabs(cross2(a->along, b->along)) < 0.1;
}

/* What a cell shows once a second line has come into it. */
static char joined(const Plot *plot, const Dab *old, const Dab *new)
{
    if (old->glyph == '+' || are_parallel(old, new))
        return old->glyph;
    if (old->square && new->square)
        return '+';
    /* A line that passes runs in front of one that stops. */
    if (!old->end || !new->end)
        return (char)(old->end ? new->glyph : old->glyph);
    return (char)(plot->snapped || old->square || new->square ? '+' : old->glyph);
}

static void apply(Plot *plot, const Dab *dab, Ink ink)
{
    Dab *held = held_at(plot, dab->column, dab->row);
    if (!held)
        return;
    CanvasCell *cell = canvas_cell(plot->canvas, dab->column, dab->row);
    if (!held->glyph || ink == INK_MARKED || cell->ink == INK_FAINT)
        cell->ink = ink;
    char glyph = (char)(held->glyph ? joined(plot, held, dab) : dab->glyph);
    if (!held->glyph || (held->end && !dab->end))
        *held = *dab;
    held->glyph = glyph;
    cell->rune = (Rune)glyph;
}

static void put_dots(Plot *plot, Vec2 from, Vec2 to, Ink ink)
{
    braille_line(plot->canvas, fit_to_cells(&plot->fit, from), fit_to_cells(&plot->fit, to), ink);
}

void plot_line(Plot *plot, Vec2 from, Vec2 to, Ink ink)
{
    find_line_dabs(plot, from, to);
    EACH (const Dab, dab, &plot->dabs) {
        Dab *held = held_at(plot, dab->column, dab->row);
        /* A line that was snapped into one cell has no direction worth a corner. */
        bool stub = plot->snapped && plot->dabs.count == 1;
        if (held && is_dotted(plot))
            *held = *dab;
        else if (held && !(stub && held->glyph))
            apply(plot, dab, ink);
    }
    if (is_dotted(plot))
        put_dots(plot, from, to, ink);
}

/* How many rows or columns part two parallel lines. */
static double gap_between(const Dab *a, const Dab *b)
{
    return fabs(cross2(a->along, sub2(b->at, a->at))) / greater(fabs(a->along.x), fabs(a->along.y));
}

static bool has_room(const Plot *plot, const Dab *dab, double gap)
{
    int across = fabs(dab->along.y) > fabs(dab->along.x), down = !across, reach = (int)ceil(gap);
    for (int i = -reach; i <= reach; i++) {
        const Dab *held = held_at(plot, dab->column + i * across, dab->row + i * down);
        if (held && held->glyph &&
            (!i || (are_parallel(dab, held) && gap_between(dab, held) < gap)))
            return false;
    }
    return true;
}

bool plot_has_room(Plot *plot, Vec2 from, Vec2 to, double gap)
{
    find_line_dabs(plot, from, to);
    size_t inner = 0, roomy = 0;
    EACH (const Dab, dab, &plot->dabs) {
        inner += !dab->end;
        roomy += !dab->end && has_room(plot, dab, gap);
    }
    return 2 * roomy >= inner;
}

/* A curve comes out symmetrical only if its center is in the middle or on the border of a cell,
 * so it is moved there, by a quarter of a cell at most. */
void plot_chord(Plot *plot, Vec2 from, Vec2 to, Vec2 center, Ink ink)
{
    if (is_dotted(plot)) {
        put_dots(plot, from, to, ink);
        return;
    }
    Vec2 twice = scale2(fit_to_cells(&plot->fit, center), 2);
    Vec2 shift = scale2(sub2(vec2(round(twice.x), round(twice.y)), twice), 0.5);
    shift = add2(shift, vec2(TIE_BREAK, TIE_BREAK));
    dabs_of_chord(plot->arena, add2(fit_to_cells(&plot->fit, from), shift),
                  add2(fit_to_cells(&plot->fit, to), shift), &plot->dabs);
    EACH (const Dab, dab, &plot->dabs)
        apply(plot, dab, ink);
}

void plot_speck(Plot *plot, Box2 around, Ink ink)
{
    Vec2 middle = fit_to_cells(&plot->fit, box2_center(around));
    Vec2 size = scale2(box2_size(around), plot->fit.scale);
    speck_draw(plot->canvas, middle, vec2(size.x, size.y / 2), ink);
}

/* Dashes go by the cell, so that they line up along a curve, and where two lines coincide. */
void plot_dashes(Plot *plot, Vec2 from, Vec2 to)
{
    find_line_dabs(plot, from, to);
    EACH (const Dab, dab, &plot->dabs) {
        bool steep = fabs(dab->along.y) > fabs(dab->along.x);
        Vec2 half = scale2(dab->along, steep ? 0.2 : 0.4);
        if ((!steep && dab->column % 2) || !has_room(plot, dab, 1))
            continue;
        if (is_dotted(plot))
            braille_line(plot->canvas, sub2(dab->at, half), add2(dab->at, half), INK_FAINT);
        else
            canvas_fill_in(plot->canvas, dab->column, dab->row,
                           steep         ? ':'
                           : dab->square ? '-'
                                         : '.',
                           INK_FAINT);
    }
}

static bool holds_slope(const Plot *plot, int column, int row)
{
    const Dab *held = held_at(plot, column, row);
    return held && held->glyph && !held->square;
}

void plot_shade(Plot *plot, int column, int row, char glyph)
{
    if (!holds_slope(plot, column - 1, row) && !holds_slope(plot, column + 1, row))
        canvas_fill_in(plot->canvas, column, row, (Rune)glyph, INK_FAINT);
}

void plot_hatch(Plot *plot, Vec2 from, Vec2 to)
{
    if (is_dotted(plot)) {
        put_dots(plot, from, to, INK_FAINT);
        return;
    }
    dabs_of_chord(plot->arena, fit_to_cells(&plot->fit, from), fit_to_cells(&plot->fit, to),
                  &plot->dabs);
    EACH (const Dab, dab, &plot->dabs)
        plot_shade(plot, dab->column, dab->row, dab->glyph);
}

void plot_over(Plot *plot, Vec2 from, Vec2 to, char glyph, const bool *spared)
{
    find_line_dabs(plot, from, to);
    /* Even a line seen end on must show. */
    Vec2 middle = fit_to_cells(&plot->fit, between2(from, to, 0.5));
    if (!plot->dabs.count)
        PUSH(plot->arena, &plot->dabs, (Dab){(int)floor(middle.x), (int)floor(middle.y)});
    EACH (const Dab, dab, &plot->dabs) {
        CanvasCell *cell = canvas_cell(plot->canvas, dab->column, dab->row);
        if (cell && !spared[cell - plot->canvas->cells])
            *cell = (CanvasCell){(Rune)glyph, INK_MARKED};
    }
}
