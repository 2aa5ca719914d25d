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

Box3 tape_reach(const Tape *tape)
{
    Box3 reach = box3_empty();
    EACH (const Motion, motion, &tape->playback.motions) {
        Box3 own = nearby_box(&motion->plan);
        own.low.z = motion_lowest(motion);
        reach = motion_cuts(motion) ? box3_join(reach, own) : reach;
    }
    return reach;
}

static Figure shown(double length, Display display)
{
    return figure(unit_shown(length, UNIT_LENGTH, display), display == DISPLAY_MM ? 1 : 3);
}

const char *tape_reach_text(Arena *arena, const Tape *tape, Display display)
{
    Box3 box = tape_reach(tape);
    return string_printf(arena, "X %s to %s, Y %s to %s, down to Z %s %s",
                         shown(box.low.x, display).text, shown(box.high.x, display).text,
                         shown(box.low.y, display).text, shown(box.high.y, display).text,
                         shown(box.low.z, display).text, unit_name(UNIT_LENGTH, display));
}

void tapes_add(Arena *arena, Tapes *tapes, const Tape *tape)
{
    PUSH(arena, &tapes->tapes, *tape);
    EACH (const char *const, warning, &tape->verdict.warnings)
        PUSH(arena, &tapes->warnings,
             tape->name ? string_printf(arena, "%s: %s", tape->name, *warning) : *warning);
}
