/* The way from the home screen to a new job: pick a template, and answer its questions. */
#ifndef FITUP_SCREEN_GALLERY_H
#define FITUP_SCREEN_GALLERY_H

#include "tui/screen/app.h"

/* True if a job was made, which is then the app's `made_job`. */
bool gallery_run(App *app);
/* Writes the script of a template that the user picks to a file. */
void gallery_save_script(App *app);

#endif
