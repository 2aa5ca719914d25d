#include "core/job/script.h"

#include "core/job/param.h"

#include <string.h>

enum {
    MOST_ASKS = 32,
    DECIMALS = 9
};

typedef struct {
    const char *name;
    double value;
} Variable;

typedef struct {
    size_t head; /* the index of its "for" */
    double last;
} Loop;

typedef struct {
    Arena *arena;
    const Words *given;
    Script *script;
    Strings texts; /* of the lines */
    LIST(Words) lines;
    size_t *ends; /* of the loop that begins on each line */
    size_t at;
    LIST(Variable) variables; /* the asks, then a counter for each open loop */
    LIST(Loop) loops;
} Reader;

#define WHOLE                                             \
    {                                                     \
        .low = -FARTHEST, .high = FARTHEST, .whole = true \
    }

static const Field ask_fields[] = {
    {FIELD(Ask, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "Say ask NAME=DEFAULT."},
    {FIELD(Ask, count, "value", "Default", FIELD_NUMBER), .flags = REQUIRED | POSITIONAL,
     .range = WHOLE, .help = "Say ask NAME=DEFAULT."},
    {FIELD(Ask, least, "least", "Least", FIELD_NUMBER), .range = WHOLE, .fallback = "0"},
    {FIELD(Ask, most, "most", "Most", FIELD_NUMBER), .range = WHOLE, .fallback = "1000"},
    {FIELD(Ask, note, "note", "Note", FIELD_TEXT), .if_empty = "none"},
};

static bool begins(const Words *words, const char *keyword)
{
    return words->count && !words->items[0].key &&
           string_equal_folded(words->items[0].value, keyword);
}

static const Variable *variable_named(const Reader *reader, const char *name)
{
    EACH (const Variable, variable, &reader->variables)
        if (string_equal_folded(variable->name, name))
            return variable;
    return NULL;
}

static bool find_variable(void *reader, const char *name, double *value, Error *error)
{
    const Variable *variable = variable_named(reader, name);
    if (!variable)
        return FAIL(error, "\"%s\" is neither asked for nor the counter of a loop", name);
    *value = variable->value;
    return true;
}

static bool declare(Reader *reader, const char *name, double value, Error *error)
{
    if (!expression_check_name(name, error))
        return false;
    if (variable_named(reader, name))
        return FAIL(error, "the name \"%s\" is taken", name);
    PUSH(reader->arena, &reader->variables, (Variable){name, value});
    return true;
}

static bool calculate(Reader *reader, const char *text, double *value, Error *error)
{
    Quantity result = {0};
    bool known =
        expression_evaluate(text, UNIT_NONE, &(Scope){find_variable, reader}, &result, error);
    *value = result.value;
    return known;
}

/* NULL on failure. */
static const char *substitute(Reader *reader, const char *text, Error *error)
{
    Text result = {.arena = reader->arena};
    for (const char *open; (open = strchr(text, '{'));) {
        const char *close = open[1] == '{' ? open + 1 : strchr(open, '}');
        double value;
        text_add_bytes(&result, text, (size_t)(open - text));
        if (!close) {
            error_set(error, true, "", "%s is never closed; put quotes round a value with spaces",
                      open);
            return NULL;
        }
        if (*close == '{')
            text_add(&result, "{");
        else if (calculate(reader,
                           string_slice(reader->arena, open + 1, (size_t)(close - open - 1)),
                           &value, error))
            text_add(&result, figure(value, DECIMALS).text);
        else
            return NULL;
        text = close + 1;
    }
    text_add(&result, text);
    return text_string(&result);
}

static bool substitute_all(Reader *reader, Statement *statement, Error *error)
{
    Words *words = &statement->words;
    UNSHARE(reader->arena, words);
    EACH (Word, word, words) {
        if (!strchr(word->value, '{'))
            continue;
        statement->computed = true;
        word->value = substitute(reader, word->value, error);
        if (!word->value)
            return false;
    }
    return true;
}

Range ask_range(const Ask *ask)
{
    return (Range){ask->least.value, ask->most.value, .whole = true};
}

static bool read_ask(Reader *reader, const Statement *statement, Error *error)
{
    static const Fields fields = FIELDS(ask_fields, Ask);
    if (reader->loops.count)
        return FAIL(error, "an ask cannot stand in a loop");
    if (reader->script->asks.count == MOST_ASKS)
        return FAIL(error, "a script asks for at most %d counts", MOST_ASKS);
    Ask ask = {.line = statement->line};
    Words words = param_words(reader->arena,
                              &(Words){statement->words.items + 1, statement->words.count - 1});
    if (!fields_fill(reader->arena, &fields, NULL, &ask, NULL, &words, error) ||
        !fields_evaluate(&fields, NULL, &ask, error))
        return false;
    if (ask.least.value >= ask.most.value)
        return FAIL(error, "most must be more than least");
    EACH (const Word, word, reader->given)
        if (string_equal_folded(word->key, ask.name))
            ask.count.text = word->value;
    Field answer = {FIELD(Ask, count, ask.name, NULL, FIELD_NUMBER), .range = ask_range(&ask)};
    if (!fields_evaluate(&(Fields){&answer, 1}, NULL, &ask, error))
        return false;
    PUSH(reader->arena, &reader->script->asks, ask);
    return declare(reader, ask.name, ask.count.value, error);
}

static bool read_bound(Reader *reader, const Word *word, double *bound, Error *error)
{
    const char *text = substitute(reader, word->value, error);
    return text && calculate(reader, text, bound, error) &&
           (*bound == round(*bound) ||
            FAIL(error, "a loop counts in whole numbers, not %s", figure(*bound, DECIMALS).text));
}

static bool open_loop(Reader *reader, const Words *words, Error *error)
{
    const Word *word = words->items;
    double first, last;
    if (words->count != 4 || word[1].key || word[2].key || word[3].key)
        return FAIL_USAGE(error, "say for NAME FROM TO; put quotes round arithmetic with spaces");
    if (!read_bound(reader, &word[2], &first, error) || !read_bound(reader, &word[3], &last, error))
        return false;
    if (first > last) {
        reader->at = reader->ends[reader->at];
        return true;
    }
    PUSH(reader->arena, &reader->loops, (Loop){reader->at, last});
    return declare(reader, word[1].value, first, error);
}

static void close_round(Reader *reader)
{
    if (++LAST(&reader->variables).value <= LAST(&reader->loops).last) {
        reader->at = LAST(&reader->loops).head;
    } else {
        reader->variables.count--;
        reader->loops.count--;
    }
}

static bool count_repeat(Reader *reader, Error *error)
{
    Script *script = reader->script;
    script->bytes += strlen(reader->texts.items[reader->at]);
    if (++script->lines <= MOST_REPEATED_LINES && script->bytes <= (size_t)MOST_REPEATED_MB << 20)
        return true;
    reader->at = reader->loops.items[0].head;
    return FAIL(error, "the loops would run more than %d lines or %d MB", MOST_REPEATED_LINES,
                MOST_REPEATED_MB);
}

static bool read_line(Reader *reader, Error *error)
{
    Statement statement = {reader->lines.items[reader->at], (int)reader->at + 1,
                           reader->loops.count > 0};
    if (reader->loops.count && !count_repeat(reader, error))
        return false;
    if (begins(&statement.words, "for"))
        return open_loop(reader, &statement.words, error);
    if (reader->loops.count && begins(&statement.words, "end")) {
        close_round(reader);
        return true;
    }
    if (reader->variables.count && !substitute_all(reader, &statement, error))
        return false;
    if (begins(&statement.words, "ask"))
        return read_ask(reader, &statement, error);
    if (statement.words.count)
        PUSH(reader->arena, &reader->script->statements, statement);
    return true;
}

/* Splits each line once, however often it will run, and pairs each "for" with its "end". */
static bool split_lines(Reader *reader, const char *text, Error *error)
{
    Strings lines = reader->texts = string_split(reader->arena, text, '\n');
    size_t heads[DEEPEST_LOOP], depth = 0;
    reader->ends = NEW_ARRAY(reader->arena, size_t, lines.count);
    for (; reader->at < lines.count; reader->at++) {
        Words words;
        if (!words_split(reader->arena, lines.items[reader->at], &words, error))
            return false;
        PUSH(reader->arena, &reader->lines, words);
        if (begins(&words, "for")) {
            if (depth == DEEPEST_LOOP)
                return FAIL(error, "loops are nested more than %d deep", DEEPEST_LOOP);
            heads[depth++] = reader->at;
        } else if (begins(&words, "end")) {
            if (!depth || words.count > 1)
                return FAIL_USAGE(error, "\"end\" stands alone on its line, and closes a \"for\"");
            reader->ends[heads[--depth]] = reader->at;
        }
    }
    reader->at = depth ? heads[depth - 1] : 0;
    return !depth || FAIL_USAGE(error, "this \"for\" has no \"end\"");
}

bool script_read(Arena *arena, const char *text, const Words *given, Script *script, Error *error)
{
    Reader reader = {arena, given, script};
    *script = (Script){0};
    bool read = split_lines(&reader, text, error);
    while (read && reader.at < reader.lines.count) {
        read = read_line(&reader, error);
        reader.at += read;
    }
    if (!read)
        error->line = (int)reader.at + 1;
    script->lines += reader.texts.count;
    script->bytes += strlen(text);
    return read;
}
