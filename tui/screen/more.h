/* The menu of all that has no key of its own, in groups: other tables, and every command with a
 * title. At home it offers what concerns the shop. The caller opens it, and closes its listing. */
#ifndef FITUP_SCREEN_MORE_H
#define FITUP_SCREEN_MORE_H

#include "tui/screen/listing.h"

typedef enum {
    ANYWHERE,
    IN_JOB,
    AT_HOME
} Where;

typedef struct {
    const char *title, *help; /* a NULL title ends a list of them */
    void (*act)(Screen *screen, const char *argument);
    const char *argument;
    Where where;
    bool not_in_kiosk;
    void (*visit)(App *app);  /* in place of `act`, where it needs no more */
    bool (*import)(App *app); /* or this: true if it has filled the app's `made_job` */
} MenuItem;

typedef struct {
    const char *name;
    const MenuItem *items; /* or NULL */
    const char *nouns; /* the first words of the commands that follow them, each between spaces */
} MenuGroup;

/* For each kind's group of files. */
#define FILE_NOUNS " run template backup "
#define SAVE_SCRIPT_ITEM                                                                    \
    {                                                                                       \
        "Save as a script", "Writes the commands that rebuild this job.", more_save_script, \
            "script"                                                                        \
    }
void more_save_script(Screen *screen, const char *what);

typedef struct {
    Listing listing;
    LIST(MenuItem) items;
    int wanted;    /* if it has closed so that this row of the first page is shown */
    bool imported; /* if it has closed so that the job that was made is opened */
} More;

void more_open(More *more, App *app, const Binding *shared);

#endif
