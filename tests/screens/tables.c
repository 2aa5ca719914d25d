/* Looking things up: search, sort, filter, save and the matrix. */
#include "tests/screens/operator.h"

static void a_search_narrows_as_it_is_typed(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "/sl", "1 of 2");
    assert_shows(terminal, "5 lower slope");
    assert_hides(terminal, "left side");
    press_and_see(terminal, "x", "No row holds that");
    press_and_see(terminal, BACKSPACE ARROW_DOWN ENTER, "> 6 upper slope");
    press_and_see(terminal, ESCAPE, "6 of 7");
    quit_job(terminal);
}

static void a_list_to_pick_from_takes_the_search_key_too(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "2f/upper", "Search: upper");
    press_and_see(terminal, ENTER, "plate 6 only");
    quit_job(terminal);
}

static void a_scanned_name_opens_the_job_that_has_it_whole(void **state)
{
    (void)state;
    run_script("job new 1-frame kind=weldment\njob new frame kind=weldment\n");
    Terminal *terminal = open_menus(VT100);
    terminal_press(terminal, "/frame\r\n");
    assert_true(string_starts(terminal_row(terminal, 0), "frame > Plates"));
}

static void rows_are_filtered_sorted_and_saved_as_shown(void **state)
{
    (void)state;
    const double lengths[] = {260, hypot(150, 150), 180, 80};
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "3fright" ENTER, "plate 3 only");
    assert_shows(terminal, "1 of 6");
    terminal_press(terminal, "slength, g" ENTER);
    assert_holds(row_words(terminal, FIRST_ROW + 2), "3 5 480 100 110 480 200 350");
    press_and_see(terminal, "wc" ENTER "welds.csv" SAVE, "Saved welds.csv");
    Csv saved = csv_parse(sandbox_read("welds.csv"));
    assert_int_equal(saved.rows.count, 6);
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        assert_near(csv_number(&saved, 2 + i, "length"), lengths[i], 0.01);
    press_and_see(terminal, "fall" ENTER, "1 of 12");
    quit_job(terminal);
}

static void a_file_is_written_over_only_when_confirmed(void **state)
{
    (void)state;
    sandbox_write("tee-plates.json", "mine");
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "wj" SAVE, "There is a file tee-plates.json already");
    terminal_press(terminal, ENTER);
    assert_text(sandbox_read("tee-plates.json"), "mine");
    terminal_press(terminal, "wj" SAVE);
    press_and_see(terminal, CONFIRM, "Saved");
    assert_holds(sandbox_read("tee-plates.json"), "\"web\"");
    press_and_see(terminal, "w" ENTER "no/such/folder" SAVE, "no/such/folder");
    assert_hides(terminal, "Saved");
    quit_job(terminal);
}

static void the_matrix_scrolls_both_ways_under_fixed_headers(void **state)
{
    (void)state;
    make_deck();
    Terminal *terminal = open_job(VT100, "deck");
    press_and_see(terminal, "5", "plate 1 2 3 ");
    assert_holds(row_words(terminal, FIRST_ROW), "> 1 0 2 2 2");
    press_times(terminal, ARROW_DOWN, 59);
    assert_holds(row_words(terminal, HEADING_ROW), "plate 1 2 3 ");
    assert_shows(terminal, "> 60 2 0 0");
    press_times(terminal, ARROW_RIGHT, 59);
    assert_holds(row_words(terminal, HEADING_ROW), "< plate ");
    assert_holds(row_words(terminal, HEADING_ROW), " 59 60");
    assert_shows(terminal, "> 60 0 0 0");
    press_and_see(terminal, "<", "> 1 2 2 2");
    Cursor cell = terminal_cursor(terminal);
    assert_true(terminal_is_reverse(terminal, cell.row, cell.column));
    press_and_see(terminal, ENTER, "Change joint");
    assert_shows(terminal, "New plate < 60 ");
    assert_shows(terminal, "- 2950 -"); /* its center line: 50 + 58 * 50 */
}

static void an_empty_cell_starts_its_joint(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "5" ARROW_RIGHT, "1 base and 2 web: no joint");
    press_and_see(terminal, ENTER SAVE, "New groove");
    press_and_see(terminal, ESCAPE, "> 1 0 1\n");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_search_narrows_as_it_is_typed),
        terminal_test(a_list_to_pick_from_takes_the_search_key_too),
        terminal_test(a_scanned_name_opens_the_job_that_has_it_whole),
        terminal_test(rows_are_filtered_sorted_and_saved_as_shown),
        terminal_test(a_file_is_written_over_only_when_confirmed),
        terminal_test(the_matrix_scrolls_both_ways_under_fixed_headers),
        terminal_test(an_empty_cell_starts_its_joint),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
