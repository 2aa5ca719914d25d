/* Text files in every encoding. The legacy bytes are those that Python's codecs give. */
#include "core/base/decode.h"
#include "tests/support/check.h"

#define BYTES(literal) ((Bytes){literal, sizeof(literal) - 1})

static void assert_decodes(Bytes file, const char *encoding, const char *expected,
                           const char *expected_page)
{
    const char *inferred;
    Error error;
    const char *text = decode_text(test_arena(), file, encoding, &inferred, &error);
    assert_that(text, "\"%s\" is refused: %s", expected, error.message);
    assert_text(text, expected);
    assert_that(string_equal(inferred, expected_page), "the wrong code page for \"%s\"", text);
}

static void assert_refused(Bytes file, const char *encoding, const char *message)
{
    const char *inferred;
    Error error;
    assert_null(decode_text(test_arena(), file, encoding, &inferred, &error));
    assert_holds(error.message, message);
}

static void a_byte_order_mark_decides(void **state)
{
    (void)state;
    assert_decodes(BYTES("\xEF\xBB\xBF판"), "CP949", "판", NULL);
    assert_decodes(BYTES("\xFF\xFE\x10\xD3"), NULL, "판", NULL);
    assert_decodes(BYTES("\xFE\xFF\xD3\x10"), NULL, "판", NULL);
    assert_decodes(BYTES("\xFF\xFE\0\0\x10\xD3\0\0"), NULL, "판", NULL);
    assert_decodes(BYTES("\0\0\xFE\xFF\0\0\xD3\x10"), NULL, "판", NULL);
    assert_decodes(BYTES("\xFF\xFE\x3D\xD8\x27\xDD"), NULL, "🔧", NULL);
}

static void a_named_encoding_is_obeyed(void **state)
{
    (void)state;
    assert_decodes(BYTES("\xEB\xE8\xF1\xF2"), "CP1251", "лист", NULL);
    assert_decodes(BYTES("\x94\xC2"), "SHIFT_JIS", "板", NULL);
    /* Its converter holds each letter back, in case an accent follows. */
    assert_decodes(BYTES("han"), "CP1258", "han", NULL);
}

static void the_bytes_give_themselves_away(void **state)
{
    (void)state;
    assert_decodes(BYTES("Größe 판"), NULL, "Größe 판", NULL);
    assert_decodes(BYTES("r\0i\0b\0"), NULL, "rib", NULL);
    assert_decodes(BYTES("\0r\0i\0b"), NULL, "rib", NULL);
    assert_decodes(BYTES("\xB9\xD9\xB4\xDA\xC6\xC7 1"), NULL, "바닥판 1", "CP949");
    assert_decodes(BYTES("\xB9\xD9\xB4\xDA\xF7\xF9"), NULL, "바닥板", "CP949");
    assert_decodes(BYTES("Tr\xE4ger 45\xB0"), NULL, "Träger 45°", "WINDOWS-1252");
    assert_decodes(BYTES("Gr\xF6\xDF\x65"), NULL, "Größe", "WINDOWS-1252");
    assert_decodes(BYTES("Fura\xE7\xE3o"), NULL, "Furação", "WINDOWS-1252");
}

static void line_ends_become_plain(void **state)
{
    (void)state;
    assert_decodes(BYTES("a\r\nb\rc\nd\r\r\ne"), NULL, "a\nb\nc\nd\ne", NULL);
    assert_decodes(BYTES("a\r\rb\r\n\r\n"), NULL, "a\n\nb\n\n", NULL);
    assert_decodes(BYTES("12\xC2\xA0mm\r\n\x1A"), NULL, "12 mm\n", NULL);
}

static void an_empty_file_is_empty_text(void **state)
{
    (void)state;
    assert_decodes((Bytes){0}, NULL, "", NULL);
    assert_decodes((Bytes){0}, "CP949", "", NULL);
    assert_decodes(BYTES("\xFF\xFE"), NULL, "", NULL);
}

static void refuses_what_is_not_text(void **state)
{
    (void)state;
    assert_refused(BYTES("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"), NULL, "not a text file");
    assert_refused(BYTES("\0\0\0\0"), NULL, "not a text file");
    assert_refused(BYTES("\xFF\xFEr\0i"), NULL, "as UTF-16LE");
    assert_refused(BYTES("Tr\xE4ger"), "UTF-8", "as UTF-8");
    assert_refused(BYTES("rib"), "no-such-page", "as no-such-page");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_byte_order_mark_decides),
        cmocka_unit_test(a_named_encoding_is_obeyed),
        cmocka_unit_test(the_bytes_give_themselves_away),
        cmocka_unit_test(line_ends_become_plain),
        cmocka_unit_test(an_empty_file_is_empty_text),
        cmocka_unit_test(refuses_what_is_not_text),
    };
    return cmocka_run_group_tests_name("decode", tests, NULL, NULL);
}
