/* Asks where to save a table, and saves it. */
#ifndef FITUP_SCREEN_SAVING_H
#define FITUP_SCREEN_SAVING_H

#include "tui/screen/app.h"

typedef struct {
    Arena *arena;
    const char *what;
    Format format;
    const char *path;
} Saving;

/* If true, saving_write must follow, and frees the arena. */
bool saving_ask(App *app, const char *what, Saving *saving);
bool saving_ask_as(App *app, const char *what, Format format, Saving *saving);
void saving_write(App *app, Saving *saving, const char *text);

#endif
