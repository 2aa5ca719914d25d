/* The job card, as text and as a web page. */
#include "core/base/utf8.h"
#include "tests/flows/flow.h"
#include "tests/unit/outside.h"

/* The web runs along x, so its two fillets face the front and the back. */
static const char tee[] =
    "job new tee kind=weldment\n"
    "plate add tee base length=254 width=200 thickness=10\n"
    "plate add tee web length=254 width=100 thickness=8\n"
    "joint add tee tee onto=base plate=web center-line=100\n"
    "groove add tee 1,2 fillet double size=5 current=222 voltage=24 speed=333\n";

/* With each run of spaces and line ends made one space. No line may be too wide for the printer. */
static const char *card_of(const char *job)
{
    Text words = {.arena = test_arena()};
    const char *card = run_ok("export %s sheet", job);
    Strings lines = string_split(test_arena(), card, '\n');
    EACH (const char *, line, &lines)
        assert_that(utf8_cells(*line) <= 80, "too wide: %s", *line);
    assert_text(utf8_harmless(test_arena(), card), card);
    for (; *card; card++)
        if (!is_blank(card[0]) || !is_blank(card[1]))
            text_add_bytes(&words, is_blank(*card) ? " " : card, 1);
    return text_string(&words);
}

static size_t count_of(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void it_says_what_to_cut_and_how_to_weld(void **state)
{
    (void)state;
    run_script(tee);
    const char *card = card_of("tee");
    /* 254 x 100 x 8 mm at 7850 kg/m3 */
    assert_holds(card, "M2 1 web steel 8 254 100 2 flat 1.595");
    assert_holds(card, "A: double fillet, leg 5");
    assert_holds(card, "S1 W1-W2 1 222 24 333");
    assert_holds(card, "2 [ ] Fit 2 (M2)");
    assert_holds(card, "all 2 508 2");
    assert_holds(card, "| Inspected |");
    assert_lacks(card, "Edge preparation");
    assert_lacks(card, "Out of reach");
    run_ok("shop set units=inch");
    assert_holds(card_of("tee"), "all 2 20 2");
    assert_lacks(card_of("tee"), "254");
}

static void directions_agree_with_the_weld_lines(void **state)
{
    (void)state;
    run_script(tee);
    Csv welds = run_csv("table tee welds"), order = run_csv("table tee order");
    for (size_t i = 0; i < 2; i++) {
        const char *way =
            csv_text(&order, csv_find(&order, "weld", text_of("%zu", i + 1)), "direction");
        bool right = (csv_number(&welds, i, "x2") > csv_number(&welds, i, "x1")) ==
                     string_equal(way, "forward");
        assert_holds(card_of("tee"), text_of("[ ] W%zu (1,2) top %s %s 254 PB A S1", i + 1,
                                             csv_number(&welds, i, "ny") > 0 ? "back" : "front",
                                             right ? "right" : "left"));
    }
}

static void it_bears_its_revision_and_its_ticks(void **state)
{
    (void)state;
    run_script(tee);
    setenv("FITUP_OPERATOR", "kim", true);
    run_ok("weld tick tee 1");
    unsetenv("FITUP_OPERATOR");
    Csv history = run_csv("history tee");
    assert_holds(card_of("tee"), text_of("Revision 2, by kim, %s", csv_text(&history, 0, "when")));
    assert_holds(card_of("tee"), "[x] W1 (1,2)");
    Csv order = run_csv("table tee order");
    const char *at = csv_text(&order, csv_find(&order, "weld", "1"), "at");
    assert_holds(card_of("tee"), text_of("S1 kim ticked %.10s %.5s UTC", at, at + 11));
    run_ok("groove set tee 1,2 size=6");
    assert_holds(card_of("tee"), "[?] W1 (1,2)");
    run_ok("undo tee");
    run_ok("undo tee");
    assert_holds(card_of("tee"), "Revision 1,");
    assert_lacks(card_of("tee"), "[x]");
    /* Cards of revisions 2 and 3 may be lying about. */
    assert_holds(run_script("plate set tee web width=90\nexport tee sheet\n"), "Revision 4,");
}

/* A nozzle of 20 cannot enter the 6 between the web and its neighbour, once both are fitted. */
static void what_cannot_be_reached_is_listed(void **state)
{
    (void)state;
    run_script(tee);
    run_ok("plate add tee wall length=254 width=100 thickness=8");
    run_ok("joint add tee tee onto=base plate=wall center-line=114");
    run_ok("groove add tee 1,3 fillet double size=3");
    assert_holds(card_of("tee"), "BEWARE");
    assert_holds(card_of("tee"), "Out of reach ====");
    assert_int_equal(count_of(card_of("tee"), "blocked by 2 web Order of work"), 1);
}

static void every_example_and_template_has_all_its_steps(void **state)
{
    (void)state;
    Csv templates = run_csv("template list");
    for (size_t i = 0; i < templates.rows.count; i++)
        run_ok("job new made-%zu template=%s", i, csv_text(&templates, i, "name"));
    Csv jobs = run_csv("job list");
    for (size_t i = 0; i < jobs.rows.count; i++) {
        const char *job = csv_text(&jobs, i, "name");
        if (!string_equal(csv_text(&jobs, i, "kind"), "weldment"))
            continue;
        size_t steps =
            run_csv("table %s plates", job).rows.count + run_csv("table %s welds", job).rows.count;
        assert_int_equal(count_of(card_of(job), "[ ]"), steps);
        assert_int_equal(count_of(run_ok("export %s sheet as=html", job), "class=\"box\""), steps);
    }
}

static void the_web_page_is_whole_whatever_the_names(void **state)
{
    (void)state;
    run_script(tee);
    run_ok("plate set tee web \"name=<script>&'보강판\"");
    setenv("FITUP_OPERATOR", "</style>\"\033[2J", true);
    run_ok("job rename tee <a>");
    unsetenv("FITUP_OPERATOR");
    assert_holds(card_of("<a>"), "<script>&'보강판");
    run_ok("export <a> sheet -o card.HTML");
    const char *page = sandbox_read("card.HTML");
    assert_holds(page, "&lt;script&gt;&amp;'보강판");
    assert_int_equal(count_of(page, "<svg "), 2);
    assert_int_equal(count_of(page, "src=") + count_of(page, "href=") + count_of(page, "url("), 0);
    run_ok("export <a> sheet as=html -o cards/");
    assert_text(sandbox_read("cards/a.html"), page);
    outside_require("python3 -V", "python3");
    outside_run("python3 -c 'import xml.dom.minidom as m; m.parse(\"card.HTML\")'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(it_says_what_to_cut_and_how_to_weld),
        sandbox_test(directions_agree_with_the_weld_lines),
        sandbox_test(it_bears_its_revision_and_its_ticks),
        sandbox_test(what_cannot_be_reached_is_listed),
        demo_test(every_example_and_template_has_all_its_steps),
        sandbox_test(the_web_page_is_whole_whatever_the_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
