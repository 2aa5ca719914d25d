/* One line of text that is being typed. It grows in the arena of its Text. */
#ifndef FITUP_WIDGET_LINE_H
#define FITUP_WIDGET_LINE_H

#include "tui/widget/tty.h"

/* Start one as `{.text = {arena}}`. */
typedef struct {
    Text text;
    size_t cursor;
    bool fresh; /* the first letter that is typed replaces it all */
} Line;

void line_set(Line *line, const char *text);
/* False for a key that is not about editing. */
bool line_edit(Line *line, Key key);
/* Scrolled so that the cursor shows. Gives the cursor's column. */
int line_draw(Arena *scratch, const Line *line, int row, int column, int width);

#endif
