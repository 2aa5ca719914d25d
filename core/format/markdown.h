/* Sets the manual's Markdown as plain lines: headings, paragraphs, lists, tables and indented
 * blocks. The lines live in the arena that was passed. */
#ifndef FITUP_FORMAT_MARKDOWN_H
#define FITUP_FORMAT_MARKDOWN_H

#include "core/base/text.h"

typedef struct {
    const char *text;
    bool heading;
} ProseLine;

typedef LIST(ProseLine) ProseLines;

/* Only an indented block can come out wider than `columns`. */
ProseLines markdown_lay_out(Arena *arena, const char *markdown, int columns);

#endif
