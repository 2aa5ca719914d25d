/* A screen: a title, a body and the keys that work on it. One screen opens another by running it,
 * and gets its answer when that returns. A screen belongs to the function that runs it. */
#ifndef FITUP_SCREEN_SCREEN_H
#define FITUP_SCREEN_SCREEN_H

#include "tui/screen/app.h"

/* The key bar and the help are both drawn from these. A NULL `name` ends a list of them. */
typedef struct {
    const char *name; /* of the key, as it is shown; "" hides it from the help */
    Key key, also;
    const char *label; /* in the key bar; NULL leaves it to the help */
    const char *help;
    void (*act)(Screen *screen); /* NULL where the screen's `key` deals with it */
    bool (*offered)(const Screen *screen);
    const char *argument; /* for `act`, such as a command's name */
} Binding;

/* What is being drawn. It lives in `scratch`, until the next frame. */
typedef struct {
    Arena *scratch;
    Patch body;
    const char *corner; /* at the top right */
    const char *hint;   /* above the key bar, unless there is a message */
    int cursor_row, cursor_column;
    bool typing;
} Drawing;

enum {
    BINDING_LISTS = 5
};

struct Screen {
    App *app;
    const char *title;
    const char *topic;                      /* its page in the manual */
    const Binding *bindings[BINDING_LISTS]; /* the first that has a key gets it */
    const char *const *tabs;                /* NULL, or the names of the pages, with NULL last */
    int tab;

    /* Optional: brings its state up to date before each frame and each key, or closes it. */
    void (*settle)(Screen *screen);
    void (*draw)(Screen *screen, Drawing *drawing);
    /* Optional: gets each key before the bindings do, and says whether it has used it. */
    bool (*key)(Screen *screen, Key key);

    /* Optional: while this holds, as when a search is typed, these keys stand for all others. */
    bool (*is_modal)(const Screen *screen);
    const Binding *modal_bindings;

    Screen *beneath;
    Key pressed;
    const Binding *binding; /* that is acting */
    bool done;
};

void screen_run(Screen *screen);
void screen_close(Screen *screen);

/* Shows long work at the foot of whatever is on the screen, and stops it on Esc or Ctrl-C. */
Meter screen_meter(App *app);

/* The bindings that work now, and those that every screen has. They live in the arena. */
typedef LIST(const Binding *) Bindings;
Bindings screen_bindings(Arena *arena, const Screen *screen);

/* Wrapped to the patch. Gives the number of rows that it took. */
int draw_prose(Arena *scratch, Patch patch, const char *text, Style style);

#endif
