#include "core/base/decode.h"

#include "core/base/utf8.h"

#include <iconv.h>
#include <string.h>

enum {
    LAST_HANGUL_LEAD = 0xC8
};

typedef struct {
    Bytes mark;
    const char *encoding;
} ByteOrderMark;

static const ByteOrderMark marks[] = {
    {{"\xEF\xBB\xBF", 3}, "UTF-8"},    {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
    {{"\0\0\xFE\xFF", 4}, "UTF-32BE"}, {{"\xFF\xFE", 2}, "UTF-16LE"},
    {{"\xFE\xFF", 2}, "UTF-16BE"},
};

char *decode_as(Arena *arena, Bytes bytes, const char *encoding)
{
    if (string_equal(encoding, "UTF-8")) {
        char *copy = string_slice(arena, bytes.bytes, bytes.length);
        return strlen(copy) == bytes.length && utf8_valid(copy) ? copy : NULL;
    }
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t room = bytes.length * 4;
    char *in = arena_clone(arena, bytes.bytes, bytes.length);
    char *decoded = arena_alloc(arena, room + 1, 1), *out = decoded;
    /* The second call gives up a last letter that was held back in case an accent followed. */
    bool whole = iconv(converter, &in, &bytes.length, &out, &room) != (size_t)-1 &&
                 iconv(converter, NULL, NULL, &out, &room) != (size_t)-1;
    iconv_close(converter);
    return whole && decoded + strlen(decoded) == out ? decoded : NULL;
}

static const char *take_mark(Bytes *file)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        Bytes mark = marks[i].mark;
        if (file->length >= mark.length && memcmp(file->bytes, mark.bytes, mark.length) == 0) {
            *file = (Bytes){file->bytes + mark.length, file->length - mark.length};
            return marks[i].encoding;
        }
    }
    return NULL;
}

/* Shop files are mostly ASCII, which in UTF-16 leaves every other byte zero. */
static const char *unmarked_utf16(Bytes file)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < file.length; i++)
        zeros[i % 2] += file.bytes[i] == '\0';
    if (zeros[1] > file.length / 4)
        return "UTF-16LE";
    return zeros[0] > file.length / 4 ? "UTF-16BE" : NULL;
}

/* Everyday Korean takes two high bytes a letter. Western accents mostly stand alone among ASCII;
 * two small ones in a row would read as a Chinese character, so those prove nothing. */
static bool looks_korean(Bytes file)
{
    size_t pairs = 0, lone = 0;
    for (size_t i = 0; i < file.length; i++) {
        unsigned char lead = (unsigned char)file.bytes[i];
        if (lead < 0x80)
            continue;
        i++;
        if (i < file.length && (unsigned char)file.bytes[i] >= 0xA1)
            pairs += lead <= LAST_HANGUL_LEAD;
        else
            lone++;
    }
    return pairs > 4 * lone;
}

/* Where UTF-8 has a few bad bytes, or 0. Read as a code page, all its sound letters would be
 * spoilt. */
static int damaged_line(Arena *arena, Bytes file)
{
    const char *at = string_slice(arena, file.bytes, file.length), *end = at + file.length;
    size_t sound = 0, bad = 0, zeros = 0;
    int line = 1;
    while (at < end) {
        Rune rune = *at ? utf8_next(&at) : (Rune)*at++;
        line += rune == '\n' && !bad && !zeros;
        zeros += rune == 0;
        bad += rune == RUNE_INVALID;
        sound += rune >= 0x80 && rune != RUNE_INVALID;
    }
    return bad + zeros > 0 && bad <= sound && zeros <= 1 ? line : 0;
}

static char *infer(Arena *arena, Bytes file, const char **inferred)
{
    const char *wide = unmarked_utf16(file);
    char *text = decode_as(arena, file, wide ? wide : "UTF-8");
    if (text || wide)
        return text;
    *inferred = "CP949";
    if (looks_korean(file) && (text = decode_as(arena, file, *inferred)))
        return text;
    *inferred = "WINDOWS-1252";
    return decode_as(arena, file, *inferred);
}

/* Also drops the end-of-file byte of DOS, and turns no-break spaces into spaces. */
static void plain_lines(char *text)
{
    char *out = text;
    for (const char *in = text; *in && !(in[0] == '\x1A' && !in[1]); in++) {
        if (in[0] == '\xC2' && in[1] == '\xA0') {
            *out++ = ' ';
            in++;
        } else if (*in != '\r') {
            *out++ = *in;
        } else if (in[strspn(in, "\r")] != '\n') {
            *out++ = '\n';
        }
    }
    *out = '\0';
}

const char *decode_text(Arena *arena, Bytes file, const char *encoding, const char **inferred,
                        Error *error)
{
    const char *marked = take_mark(&file);
    encoding = marked ? marked : encoding;
    *inferred = NULL;
    int damaged = encoding || unmarked_utf16(file) ? 0 : damaged_line(arena, file);
    if (damaged) {
        (void)FAIL(error,
                   "line %d has a stray byte that is not text in UTF-8; take it out, or name the "
                   "file's code page with encoding=",
                   damaged);
        return NULL;
    }
    char *text = encoding ? decode_as(arena, file, encoding) : infer(arena, file, inferred);
    if (text)
        plain_lines(text);
    else if (encoding)
        (void)FAIL(error, "it cannot be read as %s text", encoding);
    else
        (void)FAIL(error, "it is not a text file");
    return text;
}
