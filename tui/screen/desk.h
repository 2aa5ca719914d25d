/* What the menus offer for one kind of job: its numbered pages, its other pages and its More menu.
 * A new kind declares a Desk, and is added to the list in desk.c. All is static. */
#ifndef FITUP_SCREEN_DESK_H
#define FITUP_SCREEN_DESK_H

#include "tui/screen/more.h"
#include "tui/screen/page.h"

enum {
    MOST_TABS = 8
};

typedef struct {
    const char *name;
    const char *table; /* NULL for the view of the whole job */
} Tab;

typedef struct {
    const JobKind *kind;
    Tab tabs[MOST_TABS];   /* More comes after the last */
    const Page *pages;     /* a NULL table ends them */
    const MenuGroup *menu; /* before those that every job has; a NULL name ends them */
    const char *sheet_topic;
    /* Optional: a card's keys, and its words where they are not just the row's, or else NULL. */
    const Binding *card_keys;
    const char *(*card_text)(Arena *scratch, const Job *job, Focus focus, Display display);
    /* Optional: a list of its own for a field's choices. False if it has none for that field;
     * otherwise `choice`, which it starts on, is what was picked, or -1. */
    bool (*pick)(App *app, const Field *field, const void *record, int *choice);
    const Binding *keys; /* optional: for all its numbered pages */
} Desk;

extern const Desk weld_desk, mold_desk, part_desk, design_desk;

const Desk *desk_of(const Job *job);
/* NULL for a table that has no page. */
const Page *desk_page(const Job *job, const char *table);
/* Of the open job; also a MenuItem's act. */
void desk_visit(Screen *screen, const char *table);
/* A Binding's act: visits the page that is its argument. */
void desk_visit_by_key(Screen *screen);

#endif
