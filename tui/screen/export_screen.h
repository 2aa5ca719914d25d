/* What the menus add to the cut list and the exports. Texts live in the arena that was passed. */
#ifndef FITUP_SCREEN_EXPORT_SCREEN_H
#define FITUP_SCREEN_EXPORT_SCREEN_H

#include "tui/command/export.h"
#include "tui/screen/screen.h"

/* A form whose answers make files. It has a field "post", which applies where they are G-code. */
typedef struct Errand {
    App *app;
    const char *title;
    Field *fields; /* their defaults are changed */
    size_t count, size;
    bool (*make)(const struct Errand *errand, Arena *arena, void *record, Exported *made,
                 Error *error);
    const Command *command; /* for G-code: whose words they are, or whose help serves */
} Errand;

/* Asks, shows any tool paths, and writes. */
void errand_run(const Errand *errand);

/* A menu item's act: asks what to write and where, and before it writes over anything. */
void export_visit(Screen *screen, const char *title);
void gcode_visit(Screen *screen, const char *title);
void export_starting_from(App *app, const char *title, Words presets);
/* The same as a Binding's act; its argument, if it has one, is the kind to start from. */
void export_by_key(Screen *screen);

/* The keys of the cut list's page, and its hint: the totals. */
extern const Binding cut_list_keys[];
const char *cut_list_totals(const Screen *screen, Arena *scratch);

/* For the page of the robot's path. */
extern const Binding pose_keys[];
const char *pose_note(const Screen *screen, Arena *scratch);

#endif
