#include "tui/command/cutter.h"

const Choice cut_directions[] = {
    {"climb", NULL, "The better finish, on a machine without backlash."},
    {"conventional", NULL, "Against the feed: for a loose machine, or a hard skin."},
    {0}};

const Choice cut_entries[] = {
    [ENTRY_RAMP] = {"ramp", NULL, "At 3 degrees, along its own path."},
    [ENTRY_LEAD_IN] = {"lead-in", NULL,
                       "Down in the waste, and onto a contour in a quarter circle."},
    [ENTRY_PLUNGE] = {"plunge", NULL, "Straight down on its path."},
    {0}};

Milling cutter_milling(Arena *arena, const CutterWords *words)
{
    double diameter = words->tool.value;
    return (Milling){
        {string_printf(arena, "end mill %s", figure(diameter, 3).text), USE_MILL, diameter / 2},
        words->rpm.value,
        words->feed.value,
        formula_or(words->plunge, ceil(words->feed.value / 3)),
        formula_or(words->pass, diameter / 2),
        diameter * words->stepover.value / 100,
        words->direction != 0,
        words->entry};
}

FlatWork cutter_work(Arena *arena, const CutterWords *words, FlatCut cut, double depth)
{
    return (FlatWork){.cut = cut,
                      cutter_milling(arena, words),
                      depth,
                      words->safe.value,
                      words->post,
                      (int)formula_or(words->tabs, 0),
                      words->tab_width.value,
                      formula_or(words->tab_height, lesser(1, depth / 2)),
                      formula_or(words->drill, 0),
                      words->drill_rpm.value};
}

Strings tapes_report(Arena *arena, const Tapes *tapes, Display display)
{
    Strings lines = {0};
    EACH (const Tape, tape, &tapes->tapes)
        PUSH(arena, &lines,
             string_printf(arena, "%s%s%s.", tape->name ? tape->name : "", tape->name ? ": " : "",
                           tape_summary(arena, tape, display)));
    if (tapes->others.count)
        PUSH(arena, &lines, "In no program, and left to other machines or to the operator:");
    EACH (const char *const, other, &tapes->others)
        PUSH(arena, &lines, string_printf(arena, "  %s", *other));
    return lines;
}
