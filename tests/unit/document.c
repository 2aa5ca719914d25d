/* Documents as text and as web pages. */
#include "core/format/document.h"
#include "tests/support/check.h"

static const Column columns[] = {{"name"},
                                 {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                 {"mass", COLUMN_NUMBER, UNIT_MASS},
                                 {"bore", COLUMN_NUMBER, UNIT_LENGTH},
                                 {"note"}};
static const Wanted wanted[] = {
    {"name"}, {"length"}, {"bore"}, {"mass", "weight"}, {"note", "", USE_BENEATH}, {0}};

static Document parts_list(const char *name, Display display)
{
    Document document = {test_arena(), display, "List", name, "First issue"};
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    table_add(table,
              (Row){.cells = (Cell[]){TEXT_CELL(name), NUMBER_CELL(123456.25), NUMBER_CELL(2),
                                      NUMBER_CELL(NAN), TEXT_CELL("deburr")}});
    table_add(table, (Row){.cells = (Cell[]){TEXT_CELL("web"), NUMBER_CELL(254), NUMBER_CELL(0.5),
                                             NUMBER_CELL(NAN), TEXT_CELL(NULL)}});
    document_table(&document, table, wanted);
    return document;
}

static const char *laid_out(Document document, int width)
{
    Text text = {.arena = test_arena()};
    ProseLines lines = document_lay_out(test_arena(), &document, width);
    EACH (const ProseLine, line, &lines) {
        assert_that(utf8_cells(line->text) <= width, "wider than %d: %s", width, line->text);
        text_printf(&text, "%s\n", line->text);
    }
    return text_string(&text);
}

static const char *as_html(Document document)
{
    Text text = {.arena = test_arena()};
    document_write_html(&text, &document);
    return text_string(&text);
}

static void wide_letters_keep_columns_straight(void **state)
{
    (void)state;
    assert_holds(laid_out(parts_list("보강판", DISPLAY_MM), 80), "name       length  weight\n"
                                                                 "               mm      kg\n"
                                                                 "-------------------------\n"
                                                                 "보강판  123456.25     2.0\n"
                                                                 "        deburr\n"
                                                                 "web        254.00     0.5\n");
    assert_holds(laid_out(parts_list("rib", DISPLAY_INCH), 80), "web     10.0000   1.102\n");
}

static void texts_wrap_before_columns_fold(void **state)
{
    (void)state;
    Document list = parts_list("left inner wall", DISPLAY_MM);
    assert_holds(laid_out(list, 29), "left inner  123456.25     2.0\nwall\n");
    assert_holds(laid_out(list, 23), "web              254.00\n              weight");
}

static void no_width_cuts_a_number(void **state)
{
    (void)state;
    Text name = {.arena = test_arena()};
    text_repeat(&name, 'w', 200);
    for (int width = 26; width <= 100; width++) {
        const char *text = laid_out(parts_list(text_string(&name), DISPLAY_MM), width);
        assert_holds(text, "123456.25");
        assert_holds(text, "254.00");
        assert_holds(text, "0.5");
        assert_lacks(text, "~");
    }
}

static void a_name_stays_text(void **state)
{
    (void)state;
    Document list = parts_list("</style><b>&'\033[2J\xff", DISPLAY_MM);
    const char *html = as_html(list);
    assert_holds(laid_out(list, 80), "</style><b>&'?[2J?  123456.25");
    assert_holds(html, "<h1>List: &lt;/style&gt;&lt;b&gt;&amp;'?[2J?</h1>");
    assert_holds(html, "content:'\\3c \\2f style\\3e \\3c b\\3e \\26 \\27 \\3f ");
    assert_lacks(html, "<b>");
    assert_lacks(html, "\033");
    assert_true(utf8_valid(html));
}

/* The paper is 58 x 42 with margins of 3, so 20 x 10 is drawn 52 x 26, about (29, 21). */
static void a_sketch_is_drawn_in_proportion_with_y_up(void **state)
{
    (void)state;
    Illustration wedge = {"A", "wedge", {test_arena()}};
    sketch_area(&wedge.sketch, (Vec2[]){{0, 0}, {20, 0}, {0, 10}}, 3, FILL_WELD);
    Document document = {test_arena(), DISPLAY_MM, "List", "x", ""};
    document_add(&document, (Block){BLOCK_ILLUSTRATIONS, .illustrations = {&wedge, 1}});
    assert_holds(as_html(document), "class=\"solid\" d=\"M3 34L55 34L3 8\"");
    assert_lacks(as_html(document), "<?xml");
    assert_holds(laid_out(document, 80), "####");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_letters_keep_columns_straight),
        cmocka_unit_test(texts_wrap_before_columns_fold),
        cmocka_unit_test(no_width_cuts_a_number),
        cmocka_unit_test(a_name_stays_text),
        cmocka_unit_test(a_sketch_is_drawn_in_proportion_with_y_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
