/* The lowest level of DXF, ASCII or binary: tags, gathered into records and sections.
 * All lives in the arena that was passed. */
#ifndef FITUP_FORMAT_DXF_RECORDS_H
#define FITUP_FORMAT_DXF_RECORDS_H

#include "core/base/decode.h"
#include "core/geom/vector.h"

enum {
    DXF_MOST_RECORDS = 2000000,
    DXF_MOST_TAGS = 16000000
};

typedef struct {
    int code;
    int place;        /* the line of its value; in a binary file, its byte */
    const char *text; /* in the file's own code page; "" for a binary number */
    double number;    /* 0 for a code that holds text; NAN for what should be a number and is not */
} DxfTag;

/* An entity, a table entry or a header variable. */
typedef struct {
    const char *type; /* "LINE", "$INSUNITS" */
    int place;
    const DxfTag *items;
    size_t count;
} DxfRecord;

typedef LIST(DxfRecord) DxfRecords;

typedef struct {
    DxfRecords header, tables, blocks, entities;
    bool binary;
    bool unicode; /* by its byte-order mark */
} DxfFile;

/* Whether a file starts as a DXF does. */
bool dxf_begins(Bytes bytes);
bool dxf_read_records(Arena *arena, Bytes bytes, DxfFile *file, Error *error);

/* "line", or "byte": what a place counts. */
const char *dxf_place_word(const DxfFile *file);

/* Each takes the first tag with that code. */
const char *dxf_text(const DxfRecord *record, int code, const char *fallback);
double dxf_number(const DxfRecord *record, int code, double fallback);
/* 0 for a missing one; any other is brought within a billion. */
int dxf_integer(const DxfRecord *record, int code);
/* `code` is that of its X. */
Vec3 dxf_point(const DxfRecord *record, int code);

#endif
