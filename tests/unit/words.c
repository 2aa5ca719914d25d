/* Splitting a command line into words, and writing them back. */
#include "core/format/words.h"
#include "core/base/decode.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static Words split(const char *line)
{
    Words words;
    Error error;
    assert_that(words_split(test_arena(), line, &words, &error), "%s: %s", line, error.message);
    return words;
}

/* Each word as key<value>. */
static const char *spelled(Words words)
{
    Text text = {.arena = test_arena()};
    EACH (const Word, word, &words)
        text_printf(&text, "%s<%s>", word->key ? word->key : "", word->value);
    return text_string(&text);
}

static void splits_words_keys_and_comments(void **state)
{
    (void)state;
    static const char *const lines[][2] = {
        {" \t\r\n", ""},
        {"job  new\t판 kind=mold\r\n", "<job><new><판>kind<mold>"},
        {"a#1 b=#2 # c \"", "<a#1>b<#2>"},
        {"t=1/2\" it's", "t<1/2\"><it's>"},
        {"a=b=c d= =e", "a<b=c>d<><=e>"},
        {"\"a b\" '' k=\"# c\" \"x=1\"", "<a b><>k<# c><x=1>"},
        {"\"\\\" \\\\ \\x41\\x4 \\n\\x00\"", "<\" \\ A\\x4 \\n>"},
        {"'\\x41 \" \\' c:\\new", "<\\x41 \" \\><c:\\new>"},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        assert_text(spelled(split(lines[i][0])), lines[i][1]);
}

static void remembers_what_was_quoted(void **state)
{
    (void)state;
    Words words = split("-o '-o'");
    assert_that(words.count == 2, "%s", spelled(words));
    assert_false(words.items[0].quoted);
    assert_true(words.items[1].quoted);
}

static void refuses_broken_quotes(void **state)
{
    (void)state;
    static const char *const lines[][2] = {
        {"a \"b", "never closed"}, {"k='b", "never closed"},       {"\"b\\\"", "never closed"},
        {"\"b\\", "never closed"}, {"\"a\"b", "space is missing"}, {"k=“a b”", "curly quote"},
        {"‘a’", "curly quote"},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Words words;
        Error error;
        assert_that(!words_split(test_arena(), lines[i][0], &words, &error), "%s", lines[i][0]);
        assert_holds(error.message, lines[i][1]);
        assert_true(error.usage);
    }
}

static void an_argument_is_not_unquoted_twice(void **state)
{
    (void)state;
    static const char *const arguments[] = {"name=\"a\" b", "a b=c", "#1", ""};
    Words words = {0};
    for (size_t i = 0; i < COUNT_OF(arguments); i++)
        PUSH(test_arena(), &words, word_from_argument(test_arena(), arguments[i]));
    assert_text(spelled(words), "name<\"a\" b><a b=c><#1><>");
}

static void quotes_only_where_it_must(void **state)
{
    (void)state;
    Words words = split("'판' x='-5' '-5' 'a b' t=1/2\" '\033'");
    assert_text(words_join(test_arena(), &words), "판 x=-5 \"-5\" \"a b\" t=\"1/2\\\"\" \"\\x1b\"");
}

static Word random_word(Random *random)
{
    static const char *const keys[] = {NULL, NULL, "name", "두께"};
    static const char *const pieces[] = {
        "a", "x41", " ", "\t", "\r",   "\n",   "\"",   "'",    "\\",     "#",      "=",
        "-", "판",  "“", "‘",  "\033", "\x1A", "\xFF", "\xC2", "\u00A0", "\uFEFF",
    };
    Text value = {.arena = test_arena()};
    for (int length = random_int(random, 0, 5); length > 0; length--)
        text_add(&value, RANDOM_PICK(random, pieces));
    return (Word){.key = RANDOM_PICK(random, keys), .value = text_string(&value)};
}

/* By way of the decoder, as a dump comes back when it is run. */
static void any_words_survive_a_script(void **state)
{
    (void)state;
    Random random = {1};
    for (int round = 0; round < 5000; round++) {
        Words words = {0};
        for (int count = random_int(&random, 1, 4); count > 0; count--)
            PUSH(test_arena(), &words, random_word(&random));
        Text file = {.arena = test_arena()};
        text_printf(&file, "# dump\n%s", words_join(test_arena(), &words));
        const char *inferred;
        Error error;
        const char *script =
            decode_text(test_arena(), (Bytes){file.bytes, file.length}, "UTF-8", &inferred, &error);
        assert_that(script, "%s: %s", file.bytes, error.message);
        Strings lines = string_split(test_arena(), script, '\n');
        assert_int_equal(lines.count, 2);
        assert_text(spelled(split(LAST(&lines))), spelled(words));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splits_words_keys_and_comments),
        cmocka_unit_test(remembers_what_was_quoted),
        cmocka_unit_test(refuses_broken_quotes),
        cmocka_unit_test(an_argument_is_not_unquoted_twice),
        cmocka_unit_test(quotes_only_where_it_must),
        cmocka_unit_test(any_words_survive_a_script),
    };
    return cmocka_run_group_tests_name("words", tests, NULL, NULL);
}
