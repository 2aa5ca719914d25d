/* The keys and menu items that bring STEP files in, and that work on their faces. All is static. */
#ifndef FITUP_SCREEN_FACE_PAGES_H
#define FITUP_SCREEN_FACE_PAGES_H

#include "tui/screen/screen.h"

extern const Binding unexplained_keys[], explained_keys[];

/* Picks a file, and asks what it is made of. At home it makes a job, named after the file, which is
 * then the app's made_job. True if it was imported. */
bool step_import_run(App *app);
/* The second half of that, for any file that "import" makes solids of. `more` are its words. */
bool solid_import_ask(App *app, Arena *arena, const char *what, const char *path, Words more);

#endif
