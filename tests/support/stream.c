#include "tests/support/stream.h"

#include "tests/support/check.h"

Bytes stream_take(FILE *stream)
{
    Text text = {.arena = test_arena()};
    char chunk[4096];
    rewind(stream);
    for (size_t length; (length = fread(chunk, 1, sizeof chunk, stream)) > 0;)
        text_add_bytes(&text, chunk, length);
    bool whole = !ferror(stream);
    fclose(stream);
    assert_that(whole, "a file could not be read to its end");
    return (Bytes){text_string(&text), text.length};
}
