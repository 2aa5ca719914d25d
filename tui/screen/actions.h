/* Running commands from the menus, each with the questions that it needs. */
#ifndef FITUP_SCREEN_ACTIONS_H
#define FITUP_SCREEN_ACTIONS_H

#include "tui/screen/screen.h"

/* Asks for the subject if it is 0; then shows the command's form, or for a delete what depends on
 * it. A new joint leads on to its groove. True if it was done. */
bool action_run(App *app, const Command *command, int subject, Words presets);

/* For the joint that the last command made. */
void action_offer_groove(App *app);

/* A preset that names a record. It lives in the arena. */
Word action_preset(const App *app, Arena *arena, const char *key, const Schema *schema, int id);

/* Each is a Binding's act. */
void action_command(Screen *screen); /* the command that is the binding's argument */
void action_shell(Screen *screen);
/* Its `offered`. */
bool action_has_shell(const Screen *screen);

#endif
