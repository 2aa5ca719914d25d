#include "core/toolpath/tape.h"

#include "core/geom/nearby.h"

bool tape_prove(Arena *arena, const char *text, const Tools *tools, Post post, Aim aim,
                const Progress *progress, Tape *tape, Error *error)
{
    Playback *playback = &tape->playback;
    tape->verdict = (Verdict){0};
    tape->tools = *tools;
    bool sound =
        playback_read(arena, text, tools, !post_dialect(post)->cycles, playback, error) &&
        verify_motions(playback, progress, error) &&
        (aim.flat ? verify_flat(arena, playback, aim.flat, progress, &tape->verdict, error)
                  : verify_solid(arena, playback, aim.solid, progress, &tape->verdict, error));
    tape->text = sound ? text : NULL;
    if (!sound && !string_equal(error->message, CANCELLED))
        error_prefix(error, "the program fails its check, and is not written");
    return sound;
}

bool tape_make(Arena *arena, const Toolpath *path, Post post, Aim aim, const Progress *progress,
               Tape *tape, Error *error)
{
    Text text = {.arena = arena};
    post_write(&text, path, post);
    tape->title = path->title;
    return tape_prove(arena, text_string(&text), &path->tools, post, aim, progress, tape, error);
}

const char *tape_summary(Arena *arena, const Tape *tape, Display display)
{
    const Playback *playback = &tape->playback;
    return string_printf(arena, "Cuts %s %s, rapids %s %s, takes %s min",
                         figure(unit_shown(playback->cut, UNIT_LENGTH, display), 0).text,
                         unit_name(UNIT_LENGTH, display),
                         figure(unit_shown(playback->rapid, UNIT_LENGTH, display), 0).text,
                         unit_name(UNIT_LENGTH, display), figure(playback->minutes, 1).text);
}

static bool is_cut(const Motion *motion)
{
    return motion->feed > 0 && motion->to < 0;
}

Box2 tape_bounds(const Tape *tape)
{
    Box3 box = box3_empty();
    EACH (const Profile, profile, &tape->section)
        box = box3_with(box3_with(box, lift(profile->items->bounds.low, 0)),
                        lift(profile->items->bounds.high, 0));
    EACH (const Motion, motion, &tape->playback.motions)
        box = is_cut(motion) ? box3_join(box, nearby_box(&motion->plan)) : box;
    return (Box2){flat(box.low), flat(box.high)};
}

static bool is_within(const Box2 *window, Vec2 at)
{
    return !window || (at.x >= window->low.x && at.x <= window->high.x && at.y >= window->low.y &&
                       at.y <= window->high.y);
}

static void draw_within(Sketch *sketch, const Segment *segment, Ink ink, const Box2 *window)
{
    enum {
        BITS_ACROSS = 100
    };
    int bits = window ? 1 + (int)(BITS_ACROSS * segment_length(segment) / box2_size(*window).x) : 1;
    for (int i = 0; i < bits; i++) {
        Segment bit = segment_part(segment, (double)i / bits, (i + 1.0) / bits);
        if (is_within(window, bit.from) && is_within(window, bit.to))
            PUSH(sketch->arena, &sketch->lines, (SketchLine){bit, ink});
    }
}

static void mark(Sketch *sketch, Vec2 at, const char *sign, const Box2 *window)
{
    if (is_within(window, at))
        sketch_label(sketch, (SketchLabel){at, .text = sign, INK_LABEL});
}

void tape_sketch(Sketch *sketch, const Tape *tape, const Tool *only, const Box2 *window)
{
    EACH (const Profile, profile, &tape->section)
        EACH (const Contour, contour, profile)
            EACH (const Segment, segment, &contour->segments)
                draw_within(sketch, segment, INK_LINE, window);
    EACH (const Motion, motion, &tape->playback.motions) {
        if (!is_cut(motion) || (only && motion->tool != only))
            continue;
        if (!motion_is_upright(motion))
            draw_within(sketch, &motion->plan, INK_FAINT, window);
        else if (motion->tool->use != USE_MILL && motion->from > 0)
            mark(sketch, motion->plan.to, "x", window);
    }
    EACH (const Vec2, place, &tape->verdict.places)
        mark(sketch, *place, "!", window);
}

void tapes_add(Arena *arena, Tapes *tapes, const Tape *tape)
{
    PUSH(arena, &tapes->tapes, *tape);
    EACH (const char *const, warning, &tape->verdict.warnings)
        PUSH(arena, &tapes->warnings,
             tape->name ? string_printf(arena, "%s: %s", tape->name, *warning) : *warning);
}
