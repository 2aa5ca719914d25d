#include "tui/command/charset.h"

#include "core/base/decode.h"
#include "core/base/utf8.h"

#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

/* Most commands deal in ASCII alone, and need not spend the time to load a locale. */
static bool needs_converting(const char *text)
{
    while (*text && !(*text & 0x80))
        text++;
    const char *locale = *text ? setlocale(LC_CTYPE, "") : NULL;
    return locale && !string_equal(locale, "C") && !string_equal(nl_langinfo(CODESET), "UTF-8");
}

/* The locale is asked first: many Korean letters in EUC-KR are sound UTF-8 for something else. */
const char *charset_decode(Arena *arena, const char *typed)
{
    const char *text = needs_converting(typed)
                           ? decode_as(arena, (Bytes){typed, strlen(typed)}, nl_langinfo(CODESET))
                           : NULL;
    return text ? text : typed;
}

void charset_decode_words(Arena *arena, Words *words)
{
    EACH (Word, word, words) {
        word->key = word->key ? charset_decode(arena, word->key) : NULL;
        word->value = charset_decode(arena, word->value);
    }
}

const char *charset_encode(Arena *arena, const char *text)
{
    if (!needs_converting(text))
        return text;
    Text encoded = {.arena = arena};
    while (*text) {
        char bytes[MB_LEN_MAX];
        Rune rune = utf8_next(&text);
        size_t length = wcrtomb(bytes, (wchar_t)rune, &(mbstate_t){0});
        if (length == (size_t)-1)
            text_repeat(&encoded, RUNE_STAND_IN, rune_cells(rune_shown(rune)));
        else
            text_add_bytes(&encoded, bytes, length);
    }
    return text_string(&encoded);
}

bool charset_print(Arena *arena, const char *text, FILE *stream)
{
    return fputs(*text && isatty(fileno(stream)) ? charset_encode(arena, text) : text, stream) !=
           EOF;
}

const char *charset_path(Arena *arena, const char *path)
{
    const char *encoded = charset_encode(arena, path);
    return encoded != path && access(path, F_OK) != 0 && access(encoded, F_OK) == 0 ? encoded
                                                                                    : path;
}
