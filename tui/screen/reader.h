/* The manual, or any other long text, on the screen. */
#ifndef FITUP_SCREEN_READER_H
#define FITUP_SCREEN_READER_H

#include "core/format/markdown.h"
#include "tui/screen/screen.h"

/* A larger screen embeds one as its first member, and runs it. */
typedef struct Reader {
    Screen screen;
    ProseLines (*lines)(const struct Reader *reader, Arena *scratch);
    int top, page; /* in lines */
} Reader;

Reader reader_new(App *app, const char *title, const Binding *more_keys,
                  ProseLines (*lines)(const Reader *, Arena *));
/* How wide its lines should be. */
int reader_columns(const App *app);

/* The keys of a screen, and then its page. */
void reader_help(Screen *about);
/* The contents, from which any page can be opened. */
void reader_contents(Screen *from);

#endif
