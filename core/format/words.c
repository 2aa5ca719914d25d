#include "core/format/words.h"

#include "core/base/utf8.h"

#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r\n"

/* The length of the key in key=value, or 0. */
static size_t key_length(const char *at)
{
    size_t length = strcspn(at, "=\"'" BLANKS);
    return at[length] == '=' ? length : 0;
}

static const char *read_escape(const char *at, Text *value)
{
    if (at[1] == 'x' && strspn(at + 2, "0123456789abcdefABCDEF") >= 2) {
        char digits[] = {at[2], at[3], '\0'};
        char byte = (char)strtol(digits, NULL, 16);
        text_repeat(value, byte, byte != '\0');
        return at + 4;
    }
    at += at[1] == '"' || at[1] == '\\';
    text_repeat(value, *at, 1);
    return at + 1;
}

static bool read_quoted(const char **cursor, Text *value, Error *error)
{
    char quote = **cursor;
    const char *at = *cursor + 1;
    while (*at && *at != quote) {
        if (*at == '\\' && quote == '"')
            at = read_escape(at, value);
        else
            text_repeat(value, *at++, 1);
    }
    if (!*at)
        return FAIL_USAGE(error, "the quote in %s is never closed", *cursor);
    if (at[1] && !is_blank(at[1]))
        return FAIL_USAGE(error, "a space is missing after the closing quote in %s", *cursor);
    *cursor = at + 1;
    return true;
}

static bool read_word(Arena *arena, const char **at, Word *word, Error *error)
{
    size_t length = key_length(*at);
    *word = (Word){.key = length ? string_slice(arena, *at, length) : NULL};
    *at += length ? length + 1 : 0;
    if (string_starts(*at, "\xE2\x80\x9C") || string_starts(*at, "\xE2\x80\x98"))
        return FAIL_USAGE(error, "%s starts with a curly quote; use a straight one (\")", *at);
    word->quoted = **at == '"' || **at == '\'';
    if (word->quoted) {
        Text value = {.arena = arena};
        bool closed = read_quoted(at, &value, error);
        word->value = text_string(&value);
        return closed;
    }
    length = strcspn(*at, BLANKS);
    word->value = string_slice(arena, *at, length);
    *at += length;
    return true;
}

bool words_split(Arena *arena, const char *line, Words *words, Error *error)
{
    *words = (Words){0};
    for (line += strspn(line, BLANKS); *line && *line != '#'; line += strspn(line, BLANKS)) {
        Word word;
        if (!read_word(arena, &line, &word, error))
            return false;
        PUSH(arena, words, word);
    }
    return true;
}

Word word_from_argument(Arena *arena, const char *argument)
{
    size_t length = key_length(argument);
    if (!length)
        return (Word){.value = argument};
    return (Word){.key = string_slice(arena, argument, length), .value = argument + length + 1};
}

static bool needs_quotes(Word word)
{
    const char *at = word.value;
    if (!*at || (!word.key && (*at == '#' || *at == '-' || strchr(at, '='))))
        return true;
    while (*at) {
        Rune rune = utf8_next(&at);
        bool curly = rune == 0x201C || rune == 0x2018;
        if (rune != rune_shown(rune) || curly || rune == 0xA0 ||
            (rune < 0x80 && strchr(" \"'\\", (int)rune)))
            return true;
    }
    return false;
}

void word_write(Text *out, Word word)
{
    if (word.key)
        text_printf(out, "%s=", word.key);
    bool quoted = needs_quotes(word);
    text_repeat(out, '"', quoted);
    for (const char *at = word.value; *at;) {
        const char *start = at;
        Rune rune = utf8_next(&at);
        text_repeat(out, '\\', rune == '"' || rune == '\\');
        if (rune == rune_shown(rune) && rune != 0xA0)
            utf8_add(out, rune);
        else
            while (start < at)
                text_printf(out, "\\x%02x", (unsigned char)*start++);
    }
    text_repeat(out, '"', quoted);
}

const char *words_join(Arena *arena, const Words *words)
{
    Text line = {.arena = arena};
    EACH (const Word, word, words) {
        text_repeat(&line, ' ', line.length > 0);
        word_write(&line, *word);
    }
    return text_string(&line);
}

Word word_for_id(Arena *arena, const char *key, int id)
{
    return (Word){key, string_printf(arena, "#%d", id)};
}

const char *words_value(const Words *words, const char *key)
{
    EACH (const Word, word, words)
        if (string_equal_folded(word->key, key))
            return word->value;
    return NULL;
}
