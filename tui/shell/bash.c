#include "tui/shell/bash.h"

#include "core/base/utf8.h"
#include "tui/command/charset.h"
#include "tui/shell/complete.h"

#include <stdlib.h>
#include <string.h>

/* A command line with bash's quoting taken off. */
typedef struct {
    Words before; /* without the program's name */
    Text last;
    size_t kept; /* bash replaces only what follows the last = or :, or an open quote */
    char quote;  /* that is open, or 0 */
} BashLine;

static void end_word(Arena *arena, BashLine *line)
{
    const char *word = text_string(&line->last), *home = getenv("HOME");
    if (home && string_starts(word, "~/"))
        word = string_printf(arena, "%s%s", home, word + 1);
    if (*word)
        PUSH(arena, &line->before, word_from_argument(arena, word));
    line->last = (Text){.arena = arena};
    line->kept = 0;
}

static BashLine split(Arena *arena, const char *at)
{
    BashLine line = {.last = {arena}};
    size_t quote_start = 0;
    at += strspn(at, " \t");
    for (at += strcspn(at, " \t"); *at; at++) {
        if (line.quote ? *at == line.quote : *at == '"' || *at == '\'') {
            line.quote = (char)(line.quote ? 0 : *at);
            quote_start = line.last.length;
        } else if (!line.quote && is_blank(*at)) {
            end_word(arena, &line);
        } else {
            bool escaped = *at == '\\' && at[1] && line.quote != '\'';
            at += escaped;
            text_add_bytes(&line.last, at, 1);
            if (!line.quote && !escaped && strchr("=:", *at))
                line.kept = line.last.length;
        }
    }
    line.kept = line.quote ? quote_start : line.kept;
    return line;
}

static Strings choices_starting(Arena *arena, const Choice *choices, const char *typed)
{
    Strings found = {0};
    for (; choices->word; choices++)
        if (string_starts(choices->word, typed))
            PUSH(arena, &found, choices->word);
    return found;
}

/* The shell's completion spells its words as a script would. */
static Strings unquoted(Arena *arena, Strings spelled)
{
    Strings plain = {0};
    EACH (const char *, text, &spelled) {
        Words words;
        Error never;
        if (!words_split(arena, *text, &words, &never) || !words.count)
            continue;
        const Word *word = words.items;
        PUSH(arena, &plain,
             word->key ? string_printf(arena, "%s=%s", word->key, word->value) : word->value);
    }
    return plain;
}

/* None for the file after an option, which bash completes itself. */
static Strings candidates(Arena *arena, const BashLine *line)
{
    const char *typed = text_string(&line->last);
    Options options = {0};
    Request request;
    Error unfinished;
    if (*typed == '-')
        return choices_starting(arena, option_names(), typed);
    if (line->before.count && string_equal(LAST(&line->before).value, "--format"))
        return choices_starting(arena, formats_by_word, typed);
    if (!request_read(arena, &line->before, &options, &request, &unfinished))
        return (Strings){0};
    options.access = ACCESS_READ;
    Session session = session_open(options);
    Strings found = complete_word(arena, &session, request.words, word_from_argument(arena, typed));
    session_close(&session);
    return unquoted(arena, found);
}

/* A name is another user's text, and must not come back as something that bash would run. */
static const char *quoted(Arena *arena, const char *word, char quote)
{
    Text text = {.arena = arena};
    for (; *word; word++) {
        bool plain =
            is_letter(*word) || is_digit(*word) || *word & 0x80 || strchr("-_.,/+=", *word);
        if (quote && strchr(quote == '"' ? "\"\\$`!" : "'", *word))
            text_printf(&text, "%c\\%c%c", quote, *word, quote);
        else
            text_printf(&text, "%s%c", quote || plain ? "" : "\\", *word);
    }
    return text_string(&text);
}

int bash_complete(const char *typed)
{
    Arena *arena = arena_new();
    BashLine line = split(arena, charset_decode(arena, typed));
    Strings found = candidates(arena, &line);
    EACH (const char *, word, &found) {
        bool typable = string_equal(utf8_harmless(arena, *word), *word) && !strchr(*word, '\n');
        if (typable && strlen(*word) >= line.kept)
            puts(charset_encode(arena, quoted(arena, *word + line.kept, line.quote)));
    }
    arena_free(arena);
    return EXIT_SUCCESS;
}
