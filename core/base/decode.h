/* Turns text files, however they were saved, into UTF-8 with plain line ends.
 * The result lives in the arena that was passed. */
#ifndef FITUP_BASE_DECODE_H
#define FITUP_BASE_DECODE_H

#include "core/base/error.h"

typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

/* A byte-order mark decides; then `encoding`, an iconv name, unless it is NULL; then the bytes.
 * Where a legacy code page had to be inferred, `inferred` names it, for the user to be told. */
const char *decode_text(Arena *arena, Bytes file, const char *encoding, const char **inferred,
                        Error *error);

/* From one named encoding; NULL if the bytes are not text in it. */
char *decode_as(Arena *arena, Bytes bytes, const char *encoding);

#endif
