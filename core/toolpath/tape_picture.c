#include "core/toolpath/tape_picture.h"

#include "core/view/plot.h"

/* In columns. */
#define CHORD_TOLERANCE 0.02
#define LARGEST_SPECK 4.7
#define STAR_PITCH 0.5

static Box2 bounds_of(const Tape *tape)
{
    Box3 reach = tape_reach(tape);
    Box2 box = {flat(reach.low), flat(reach.high)};
    EACH (const Profile, profile, &tape->section)
        box = box2_with(box2_with(box, profile->items->bounds.low), profile->items->bounds.high);
    return box;
}

static Fit fit_of(const Tape *tape, TapeView view, Paper paper)
{
    Box2 whole = bounds_of(tape);
    Vec2 size = box2_size(whole);
    Vec2 center = add2(box2_center(whole), vec2(size.x * view.pan.x, size.y * view.pan.y)),
         half = scale2(size, 1 / exp2(view.zoom + 1));
    return fit_centered((Box2){sub2(center, half), add2(center, half)},
                        fit_scale(size, paper.columns, paper.rows) * exp2(view.zoom),
                        (Patch){0, 0, paper.columns, paper.rows});
}

static void draw_segment(Plot *plot, const Segment *segment, Ink ink)
{
    int chords = segment_chords(segment, CHORD_TOLERANCE / plot->fit.scale);
    if (segment->sweep == 0)
        plot_line(plot, segment->from, segment->to, ink);
    for (int i = 0; i < chords && segment->sweep != 0; i++)
        plot_chord(plot, segment_point(segment, (double)i / chords),
                   segment_point(segment, (i + 1.0) / chords), segment->center, ink);
}

static void draw_contour(Plot *plot, const Contour *contour)
{
    if (contour_is_circle(contour) &&
        contour->segments.items->radius * plot->fit.scale < LARGEST_SPECK) {
        plot_speck(plot, contour->bounds, INK_LINE);
        return;
    }
    EACH (const Segment, segment, &contour->segments)
        draw_segment(plot, segment, INK_LINE);
}

static void stamp(const Plot *plot, Vec2 at, Rune sign, Ink ink)
{
    Vec2 cell = fit_to_cells(&plot->fit, at);
    canvas_put(plot->canvas, (int)floor(cell.x), (int)floor(cell.y), sign, ink);
}

/* Lines of letters could not be told from the section's, so there it is a row of stars. */
static void draw_cut(Plot *plot, const Segment *cut)
{
    if (plot->canvas->paper.glyphs == GLYPHS_BRAILLE) {
        draw_segment(plot, cut, INK_MARKED);
        return;
    }
    int steps = 1 + (int)(segment_length(cut) * plot->fit.scale / STAR_PITCH);
    for (int i = 0; i <= steps; i++)
        stamp(plot, segment_point(cut, (double)i / steps), '*', INK_MARKED);
}

static bool shows(const Motion *motion, TapeView view, bool milled)
{
    return motion_cuts(motion) && !view.bare && (!view.only || motion->tool == view.only) &&
           (motion->tool->use == USE_MILL) == milled;
}

const Canvas *tape_picture(Arena *arena, const Tape *tape, TapeView view, Paper paper)
{
    Canvas *canvas = canvas_new(arena, paper);
    if (paper.columns <= 0 || paper.rows <= 0)
        return canvas;
    Plot plot = plot_begin(arena, canvas, fit_of(tape, view, paper), true);
    EACH (const Profile, profile, &tape->section)
        EACH (const Contour, contour, profile)
            draw_contour(&plot, contour);
    EACH (const Motion, motion, &tape->playback.motions)
        if (shows(motion, view, true))
            draw_cut(&plot, &motion->plan);
    EACH (const Motion, motion, &tape->playback.motions)
        if (shows(motion, view, false))
            stamp(&plot, motion->plan.to, 'x', INK_LABEL);
    EACH (const Vec2, place, &tape->verdict.places)
        stamp(&plot, *place, '!', INK_LABEL);
    return canvas;
}

static bool shows_any(const Tape *tape, TapeView view, bool milled)
{
    EACH (const Motion, motion, &tape->playback.motions)
        if (shows(motion, view, milled))
            return true;
    return false;
}

const char *tape_legend(Arena *arena, const Tape *tape, TapeView view, Glyphs glyphs)
{
    Strings signs = {0};
    if (glyphs == GLYPHS_ASCII && shows_any(tape, view, true))
        PUSH(arena, &signs, "* cutter's center");
    if (shows_any(tape, view, false))
        PUSH(arena, &signs, "x hole");
    if (tape->verdict.places.count)
        PUSH(arena, &signs, "! left uncut");
    return string_join(arena, &signs, "  ");
}
