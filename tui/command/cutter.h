/* What every command that mills with one cutter asks, and how its programs are reported.
 * Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_CUTTER_H
#define FITUP_COMMAND_CUTTER_H

#include "core/toolpath/contours.h"
#include "tui/command/session.h"

typedef struct {
    Formula tool, feed, rpm, pass, stepover, plunge, safe;
    Formula tabs, tab_width, tab_height, drill, drill_rpm;
    int direction; /* in cut_directions */
    Descent entry;
    Post post;
} CutterWords;

extern const Choice cut_directions[], cut_entries[];

#define CUTTER_NUMBER(Type, member, key, label, its_unit, when) \
    FIELD(Type, cutter.member, key, label, FIELD_NUMBER), .unit = (its_unit), .applies = (when)

/* Each is for any struct that has CutterWords as its `cutter`, and applies when the hook does. */
#define TOOL_FIELD(Type, when)                                          \
    {                                                                   \
        CUTTER_NUMBER(Type, tool, "tool", "Cutter", UNIT_LENGTH, when), \
            .flags = REQUIRED, .range = {0.1, 500}, .fallback = "6",    \
            .help = "The diameter of a flat end mill."                  \
    }
#define POST_FIELD(Type, when)                                                    \
    {                                                                             \
        FIELD(Type, cutter.post, "post", "Control", FIELD_CHOICE),                \
            .choices = posts, .applies = (when), .help = "The machine's control." \
    }
#define MILLING_FIELDS(Type, when)                                                                 \
    {CUTTER_NUMBER(Type, rpm, "rpm", "Spindle rpm", UNIT_NONE, when), .range = {1, 100000},        \
     .fallback = "3000", .help = "Only a starting value: choose it for the cutter and material."}, \
        {CUTTER_NUMBER(Type, feed, "feed", "Feed", UNIT_SPEED, when), .range = {1, 50000},         \
         .fallback = "300",                                                                        \
         .help = "Only a starting value: choose it for the cutter and material."},                 \
        {CUTTER_NUMBER(Type, pass, "pass", "Each pass", UNIT_LENGTH, when), .range = {0.01, 1000}, \
         .if_empty = "half the cutter", .help = "The most that it goes down at once."},            \
        {FIELD(Type, cutter.direction, "direction", "Direction", FIELD_CHOICE), .flags = ADVANCED, \
         .choices = cut_directions, .applies = (when),                                             \
         .help = "With the spindle turning clockwise."},                                           \
        {FIELD(Type, cutter.entry, "entry", "Entry", FIELD_CHOICE), .flags = ADVANCED,             \
         .choices = cut_entries, .applies = (when),                                                \
         .help = "How the cutter gets down to each pass."},                                        \
    {                                                                                              \
        CUTTER_NUMBER(Type, plunge, "plunge", "Plunge feed", UNIT_SPEED, when),                    \
            .flags = ADVANCED, .range = {1, 50000}, .if_empty = "a third of the feed",             \
            .help = "Straight down, and for drills."                                               \
    }
#define SAFE_FIELD(Type, when)                                               \
    {                                                                        \
        CUTTER_NUMBER(Type, safe, "safe", "Safe height", UNIT_LENGTH, when), \
            .flags = ADVANCED, .range = {2, 1000}, .fallback = "5",          \
            .help = "Of rapids above the stock. It must clear the clamps."   \
    }
#define STEPOVER_FIELD(Type, when)                                                    \
    {                                                                                 \
        CUTTER_NUMBER(Type, stepover, "stepover", "Stepover", UNIT_PERCENT, when),    \
            .range = {1, 95}, .fallback = "45",                                       \
            .help = "Between the rings that clear an area, as a share of the cutter." \
    }
#define CONTOUR_FIELDS(Type, when)                                                                 \
    {CUTTER_NUMBER(Type, tabs, "tabs", "Tabs", UNIT_NONE, when), .range = {0, 100, .whole = true}, \
     .if_empty = "none", .help = "How many bridges are left to hold each part."},                  \
        {CUTTER_NUMBER(Type, tab_width, "tab-width", "Tab width", UNIT_LENGTH, when),              \
         .flags = ADVANCED, .range = {0.1, 1000}, .fallback = "4", .help = "Along the outline."},  \
        {CUTTER_NUMBER(Type, tab_height, "tab-height", "Tab height", UNIT_LENGTH, when),           \
         .flags = ADVANCED, .range = {0.05, 1000}, .if_empty = "1 mm, or half the depth",          \
         .help = "Above the bottom of the cut."},                                                  \
        {CUTTER_NUMBER(Type, drill, "drill", "Drill up to", UNIT_LENGTH, when), .flags = ADVANCED, \
         .range = {0.1, 100}, .if_empty = "none",                                                  \
         .help = "Round holes up to this diameter are drilled right through, each with its own "   \
                 "drill."},                                                                        \
    {                                                                                              \
        CUTTER_NUMBER(Type, drill_rpm, "drill-rpm", "Drill rpm", UNIT_NONE, when),                 \
            .flags = ADVANCED, .range = {1, 100000}, .fallback = "1000",                           \
            .help = "For all the drills."                                                          \
    }

Milling cutter_milling(Arena *arena, const CutterWords *words);
/* All but its title and shapes. */
FlatWork cutter_work(Arena *arena, const CutterWords *words, FlatCut cut, double depth);

/* Lengths and times, and what is left to other machines. */
Strings tapes_report(Arena *arena, const Tapes *tapes, Display display);

#endif
