#include "tests/support/stream.h"

#include "tests/support/check.h"

#include <iconv.h>
#include <string.h>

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

Bytes encoded(const char *text, const char *encoding)
{
    size_t left = strlen(text), room = 4 * left;
    char *in = string_copy(test_arena(), text), *bytes = NEW_ARRAY(test_arena(), char, room + 1),
         *out = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_that((intptr_t)converter != -1, "iconv does not know %s", encoding);
    bool whole = iconv(converter, &in, &left, &out, &room) != (size_t)-1;
    iconv_close(converter);
    assert_that(whole, "%s lacks the first letter of \"%s\"", encoding, in);
    return (Bytes){bytes, (size_t)(out - bytes)};
}
