/* The screens that turn a drawing into a part: the solids that fit it, or the lines that disagree.
 * All is static. */
#ifndef FITUP_SCREEN_DRAWING_SCREEN_H
#define FITUP_SCREEN_DRAWING_SCREEN_H

#include "tui/screen/screen.h"

/* For the page of a job's typed lines. */
extern const Binding line_keys[];

/* Picks a DXF, and shows what comes of it. At home it makes a job, which is then the app's
 * made_job. True if a solid was taken. */
bool drawing_import_run(App *app);

#endif
