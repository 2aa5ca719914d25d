#include "tui/command/options.h"

const Choice formats_by_word[] = {
    [FORMAT_TEXT] = {"text"}, [FORMAT_CSV] = {"csv", "CSV"}, [FORMAT_JSON] = {"json", "JSON"}, {0}};

typedef enum {
    OPTION_FORMAT,
    OPTION_O,
    OPTION_OUTPUT,
    OPTION_DB,
    OPTION_KIOSK,
    OPTION_READ_ONLY,
    OPTION_ASCII,
    OPTION_VERSION,
    OPTION_H,
    OPTION_HELP
} Option;

/* Those up to --kiosk take a value; those from --db on concern the whole run. */
static const Choice names[] = {[OPTION_FORMAT] = {"--format"},
                               [OPTION_O] = {"-o"},
                               [OPTION_OUTPUT] = {"--output"},
                               [OPTION_DB] = {"--db"},
                               [OPTION_KIOSK] = {"--kiosk"},
                               [OPTION_READ_ONLY] = {"--read-only"},
                               [OPTION_ASCII] = {"--ascii"},
                               [OPTION_VERSION] = {"--version"},
                               [OPTION_H] = {"-h"},
                               [OPTION_HELP] = {"--help"},
                               {0}};

const Choice *option_names(void)
{
    return names;
}

static bool looks_like_option(const Word *word)
{
    const char *name = word->key ? word->key : word->value;
    return (word->key || !word->quoted) && name[0] == '-' &&
           (name[1] == '-' || (is_letter(name[1]) && !name[2]));
}

static bool apply(Option option, const char *value, Options *options, Request *request,
                  Error *error)
{
    if (option == OPTION_FORMAT) {
        int format = choice_find(formats_by_word, value);
        request->format = (Format)MAX(format, 0);
        request->format_given = true;
        return format >= 0 || FAIL_USAGE(error, "--format is text, csv or json, not \"%s\"", value);
    }
    if (option < OPTION_DB) {
        request->output = string_equal(value, "-") ? NULL : value;
        return true;
    }
    if (!options)
        return FAIL_USAGE(error, "%s can only be given when fitup is started", names[option].word);
    options->database = option == OPTION_DB ? value : options->database;
    options->kiosk = option == OPTION_KIOSK ? value : options->kiosk;
    options->access = option == OPTION_READ_ONLY ? ACCESS_READ : options->access;
    options->ascii |= option == OPTION_ASCII;
    request->version |= option == OPTION_VERSION;
    request->help |= option >= OPTION_H;
    return true;
}

/* Steps `word` on to the option's value, if that is the next word. */
static bool read_option(Arena *arena, const Word **word, const Word *end, Options *options,
                        Request *request, Error *error)
{
    const char *name = (*word)->key ? (*word)->key : (*word)->value,
               *value = (*word)->key ? (*word)->value : NULL;
    int option = choice_find(names, name);
    if (option < 0)
        return FAIL_USAGE(
            error,
            "there is no option %s; there are --db, --read-only, --kiosk, --format, --ascii and -o",
            name);
    if (option > OPTION_KIOSK && value)
        return FAIL_USAGE(error, "%s takes no value", name);
    if (option <= OPTION_KIOSK && !value && *word + 1 < end && !looks_like_option(*word + 1)) {
        const Word *next = ++*word;
        value = next->key ? string_printf(arena, "%s=%s", next->key, next->value) : next->value;
    }
    if (option <= OPTION_KIOSK && (!value || !*value))
        return FAIL_USAGE(error, "%s needs a value", name);
    return apply((Option)option, value, options, request, error);
}

bool request_read(Arena *arena, const Words *words, Options *options, Request *request,
                  Error *error)
{
    bool ended = false;
    *request = (Request){0};
    EACH (const Word, word, words) {
        if (ended || !looks_like_option(word))
            PUSH(arena, &request->words, (Word){word->key, word->value, true});
        else if (!word->key && string_equal(word->value, "--"))
            ended = true;
        else if (!read_option(arena, &word, words->items + words->count, options, request, error))
            return false;
    }
    return true;
}
