/* The lines of a DSTV file, and the fields on them. Texts live in the arena of the lines. */
#ifndef FITUP_FORMAT_DSTV_LINES_H
#define FITUP_FORMAT_DSTV_LINES_H

#include "core/base/error.h"

typedef struct {
    Arena *arena;
    const char *rest; /* of the file */
    const char *text; /* of the present line, trimmed and without its comment */
    int number;
    bool indented;
} DstvLines;

/* Passes over lines of comment, but not empty ones: in a header those count. False at the end. */
bool dstv_next_line(DstvLines *lines);
/* Whether the line is the two letters that open a block. */
bool dstv_opens_block(const DstvLines *lines);

enum {
    DSTV_FIELDS = 10
};

/* A line of data, such as "v 24.00s 55.00 18.00 0.00l 22.00". Absent fields are 0. */
typedef struct {
    char face;
    double numbers[DSTV_FIELDS];
    char letters[DSTV_FIELDS]; /* each follows its number */
    size_t count;
} DstvFields;

bool dstv_fields(const char *text, size_t least, DstvFields *fields, Error *error);

#endif
