/* What a DXF's header says of its unit and its code page.
 * Results are static, or live in the arena that was passed. */
#ifndef FITUP_FORMAT_DXF_HEADER_H
#define FITUP_FORMAT_DXF_HEADER_H

#include "core/format/dxf_records.h"

typedef struct {
    const char *name; /* "inches"; NULL where the file states none */
    double size;      /* in mm */
} DxfUnit;

DxfUnit dxf_unit(const DxfFile *file);

/* As iconv names it; NULL where the text is Unicode. */
const char *dxf_code_page(Arena *arena, const DxfFile *file);

/* A text of the file in UTF-8, with its \U+ escapes undone. `encoding` is the user's word against
 * the `code_page`; either may be NULL. */
const char *dxf_decode(Arena *arena, const char *text, const char *encoding, const char *code_page);

#endif
