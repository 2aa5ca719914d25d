/* Runs the menus on a thread of the test's own process, and hands them one key at a time. That is
 * far faster than a terminal, and between two keys the test may look at the screens themselves.
 * What they draw goes to a pseudo-terminal that nobody watches. One pilot runs at a time. */
#ifndef FITUP_TESTS_PILOT_H
#define FITUP_TESTS_PILOT_H

#include "tui/screen/form_state.h"
#include "tui/screen/listing.h"

/* On the sandbox's database, at 80x24. Until pilot_stop, standard output is the menus'. */
void pilot_start(const char *term, const char *locale);
/* Drops the line, unless the menus have ended. It is harmless where none was started. */
void pilot_stop(void);

/* Each returns when the menus want the next key. An outcome that is not `drawn` is treated as when
 * more keys have been typed ahead. */
void pilot_press(Key key, bool drawn);
void pilot_resize(int columns, int rows);

/* NULL once the menus have ended. */
Screen *pilot_screen(void);
/* Each is NULL for another sort of screen. */
const Form *as_form(const Screen *screen);
const Listing *as_listing(const Screen *screen);
bool is_file_list(const Screen *screen);
/* False for a key that could lead to files outside the sandbox. */
bool pilot_may_press(Key key);

/* Whether any pilot so far has seen the menus run the command, or begin to ask for its words. */
bool pilot_has_started(const Command *command);
/* How many commands they have run in earnest. */
size_t pilot_deeds(void);

#endif
