/* Through the common entry point, so that telling the formats apart is tried too. */
#include "core/format/flat_read.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    Reading reading;
    Error error = {0};
    bool read =
        flat_read(arena, (Bytes){(const char *)data, size}, &(ReadOptions){0}, &reading, &error);
    check_reading(read, &reading, &error);
    arena_free(arena);
    return 0;
}
