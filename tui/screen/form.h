/* The guided form of any command, made from the declaration of its fields. */
#ifndef FITUP_SCREEN_FORM_H
#define FITUP_SCREEN_FORM_H

#include "tui/screen/app.h"

/* True if the command was run. `subject` is the id of the record that it works on, if any;
 * `presets` fill fields in advance. */
bool form_run(App *app, const Command *command, int subject, Words presets);
/* The same for one that was half filled when a line dropped. Its job must be open. */
bool form_resume(App *app, const Command *command, const UnsavedForm *unsaved);

/* Runs nothing, but fills `record` with the command's arguments, which then live in the arena. */
bool form_ask(App *app, Arena *arena, const Command *command, void *record);

#endif
