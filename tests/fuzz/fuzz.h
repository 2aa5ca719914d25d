/* What the fuzz targets share. Nothing outlives an input. */
#ifndef FITUP_TESTS_FUZZ_H
#define FITUP_TESTS_FUZZ_H

#include "core/base/decode.h"
#include "core/format/reading.h"
#include "core/geom/region.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A refusal must give a reason, and what is not refused must be sound. */
static inline void check_reading(bool read, const Reading *reading, const Error *error)
{
    if (read ? !reading->parts.count : !*error->message)
        abort();
    EACH (const FlatPart, part, &reading->parts)
        if (read && (region_find_flaw(&part->profile).kind || !(profile_area(&part->profile) > 0) ||
                     part->quantity < 1))
            abort();
}

typedef bool TextReader(const char *text, const ReadOptions *options, Reading *reading,
                        Error *error);

static inline int fuzz_text(TextReader *reader, const uint8_t *data, size_t size)
{
    Reading reading = {arena_new()};
    Error error = {0};
    const char *inferred;
    const char *text =
        decode_text(reading.arena, (Bytes){(const char *)data, size}, NULL, &inferred, &error);
    check_reading(text && reader(text, &(ReadOptions){0}, &reading, &error), &reading, &error);
    arena_free(reading.arena);
    return 0;
}

#endif
