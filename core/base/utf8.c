#include "core/base/utf8.h"

#include <string.h>

typedef struct {
    Rune first, last;
    int cells;
} Run;

/* wcwidth would answer by the locale, and saved tables must not depend on that. */
static const Run unusual_widths[] = {
    {0x0300, 0x036F, 0},   {0x1100, 0x115F, 2},   {0x1160, 0x11FF, 0},   {0x1AB0, 0x1AFF, 0},
    {0x1DC0, 0x1DFF, 0},   {0x200B, 0x200F, 0},   {0x2060, 0x2064, 0},   {0x20D0, 0x20FF, 0},
    {0x2E80, 0x303E, 2},   {0x3041, 0x3098, 2},   {0x3099, 0x309A, 0},   {0x309B, 0xA4CF, 2},
    {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},   {0xFE20, 0xFE2F, 0},
    {0xFE30, 0xFE6F, 2},   {0xFEFF, 0xFEFF, 0},   {0xFF01, 0xFF60, 2},   {0xFFE0, 0xFFE6, 2},
    {0x1F300, 0x1F64F, 2}, {0x1F680, 0x1F6FF, 2}, {0x1F900, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
};

Rune utf8_next(const char **at)
{
    static const Rune least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*at)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return RUNE_INVALID;
    int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    Rune rune = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return RUNE_INVALID;
        rune = rune << 6 | (bytes[i] & 0x3FU);
    }
    if (rune < least[more] || rune >= RUNE_INVALID || (rune >= 0xD800 && rune <= 0xDFFF))
        return RUNE_INVALID;
    *at += more;
    return rune;
}

void utf8_add(Text *text, Rune rune)
{
    static const Rune lead[] = {0, 0xC0, 0xE0, 0xF0};
    char bytes[4];
    size_t more = rune < 0x80 ? 0 : rune < 0x800 ? 1 : rune < 0x10000 ? 2 : 3;
    for (size_t i = more; i > 0; i--, rune >>= 6)
        bytes[i] = (char)(0x80 | (rune & 0x3F));
    bytes[0] = (char)(lead[more] | rune);
    text_add_bytes(text, bytes, more + 1);
}

bool utf8_valid(const char *string)
{
    while (*string)
        if (utf8_next(&string) == RUNE_INVALID)
            return false;
    return true;
}

Rune rune_shown(Rune rune)
{
    bool control = rune < ' ' || (rune >= 0x7F && rune < 0xA0);
    bool reorders = (rune >= 0x2028 && rune <= 0x202E) || (rune >= 0x2066 && rune <= 0x2069);
    return control || reorders || rune >= RUNE_INVALID ? RUNE_STAND_IN : rune;
}

int rune_cells(Rune rune)
{
    for (size_t i = 0; i < COUNT_OF(unusual_widths) && rune >= unusual_widths[i].first; i++)
        if (rune <= unusual_widths[i].last)
            return unusual_widths[i].cells;
    return 1;
}

int utf8_cells(const char *string)
{
    int cells = 0;
    while (*string)
        cells += rune_cells(utf8_next(&string));
    return cells;
}

void utf8_fit(Text *text, const char *string, int cells, Alignment alignment)
{
    int spare = cells - utf8_cells(string);
    int room = spare < 0 ? cells - 1 : cells;
    if (alignment == ALIGN_RIGHT && spare > 0) {
        text_repeat(text, ' ', spare);
        room -= spare;
    }
    while (*string) {
        Rune rune = rune_shown(utf8_next(&string));
        if (rune_cells(rune) > room)
            break;
        room -= rune_cells(rune);
        utf8_add(text, rune);
    }
    text_repeat(text, '~', spare < 0 && cells > 0);
    text_repeat(text, ' ', room);
}

const char *utf8_harmless(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    while (*string) {
        Rune rune = utf8_next(&string);
        utf8_add(&text, rune == '\n' ? rune : rune_shown(rune));
    }
    return text_string(&text);
}

/* Where the line that starts at `from` must end. */
static const char *line_end(const char *from, int cells)
{
    const char *at = from, *space = NULL;
    while (*at && *at != '\n') {
        const char *before = at;
        if (*at == ' ' && at > from)
            space = at;
        cells -= rune_cells(utf8_next(&at));
        if (cells < 0 && before > from)
            return space ? space : before;
    }
    return at;
}

Strings utf8_wrap(Arena *arena, const char *string, int cells)
{
    Strings lines = {0};
    while (*string) {
        const char *end = line_end(string, cells);
        PUSH(arena, &lines, string_slice(arena, string, (size_t)(end - string)));
        string = end + strspn(end, " ");
        string += *string == '\n';
    }
    return lines;
}
