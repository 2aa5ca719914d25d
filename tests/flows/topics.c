/* The lookup command. Expected figures are the published ones, or arithmetic on them. */
#include "tests/flows/flow.h"

#include "core/base/utf8.h"

#define looked_up(column, row, ...) number_in(run_csv("lookup " __VA_ARGS__), row, column)

static double number_in(Csv table, size_t row, const char *column)
{
    return csv_number(&table, row, column);
}

static void needs_no_database_and_makes_none(void **state)
{
    (void)state;
    assert_holds(assert_exit(run("lookup groove thickness=12"), 0, "come with fitup"), "Single V");
    assert_holds(run_ok("--read-only lookup fillet thickness=12"), "leg 5");
    assert_false(sandbox_has("shop.db"));
    run_ok("fillet-size set 2 leg=6");
    assert_holds(run_ok("--read-only lookup fillet thickness=12"), "leg 6");
    sandbox_write("other.db", "not a database");
    run_fails(1, "not a fitup database", "--db other.db lookup groove");
}

static void every_topic_gives_sources_and_fits_the_screen(void **state)
{
    (void)state;
    static const char *const questions[] = {"groove 12",
                                            "groove 40 tee",
                                            "groove series=aws",
                                            "fillet 12",
                                            "filler",
                                            "settings",
                                            "bend 2",
                                            "position",
                                            "tolerance",
                                            "tolerance work=machined",
                                            "heat-input current=1 voltage=1 speed=1",
                                            "carbon-equivalent c=0.1"};
    Strings asked = {0};
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        Csv table = run_csv("lookup %s", questions[i]);
        assert_true(table.rows.count > 0);
        for (size_t row = 0; row < table.rows.count; row++) {
            assert_holds(csv_text(&table, row, "caveat"), "the shop's own procedure rules");
            assert_true(*csv_text(&table, row, "source"));
        }
        const char *text = run_ok("lookup %s", questions[i]);
        assert_holds(text, "Source: ");
        assert_holds(text, "the shop's own procedure rules");
        Strings lines = string_split(test_arena(), text, '\n');
        EACH (const char *, line, &lines)
            assert_that(utf8_cells(*line) < 80, "too wide:\n%s", *line);
        PUSH(test_arena(), &asked, questions[i]);
    }
    Csv topics = run_csv("lookup");
    assert_true(topics.rows.count >= 9);
    for (size_t row = 0; row < 9; row++)
        assert_holds(string_join(test_arena(), &asked, " "), csv_text(&topics, row, "topic"));
}

static void grooves_suit_the_thickness_and_the_joint(void **state)
{
    (void)state;
    assert_text(run_column("name", "lookup groove thickness=12 joint=butt"),
                "Single V|Single bevel|Double V|Double bevel|Y|Single U");
    assert_text(run_column("name", "lookup groove 2 butt"), "Square");
    assert_text(run_column("name", "lookup groove 30 tee"),
                "Double bevel|Single J|Double J|Fillet");
    assert_text(run_column("name", "lookup groove 16 lap"), "Single bevel|Single J|Fillet");
    assert_text(run_column("name", "lookup groove 12 corner-2"), "Fillet");
    assert_text(run_column("angle", "lookup groove 1/2in butt"), "60|50|50|50|60|10");
    assert_text(run_column("root_face", "lookup groove 12 butt series=GB"), "2.5|2|||");
    assert_holds(run_ok("lookup groove 12 --format json"),
                 "\"radius\": 6, \"radius_from\": 4, \"radius_to\": 8");
    const char *text = run_ok("lookup groove 12 butt");
    assert_holds(text, "60 deg (40 to 60 deg)");
    assert_holds(text, "2 x 10 deg, R6");
    assert_holds(text, "\\#####/");
    assert_holds(run_ok("lookup groove 0.5 series=gb"), "No figure");
}

static void a_job_gets_the_groove_that_was_looked_up(void **state)
{
    (void)state;
    for (int thickness = 3; thickness < 20; thickness += 8) {
        run_script(
            text_of("job new j%d kind=weldment\nplate add j%d a length=99 width=99 thickness=%d\n"
                    "plate add j%d b length=99 width=99 thickness=%d\njoint add j%d butt onto=a "
                    "plate=b\ngroove add j%d 1,2 v single\n",
                    thickness, thickness, thickness, thickness, thickness, thickness, thickness));
        Csv rows = run_csv("lookup groove %d butt", thickness);
        double root_face = fmin(2, thickness / 2.0);
        assert_near(csv_number(&rows, csv_find(&rows, "name", "Single V"), "root_face"), root_face,
                    0);
        assert_near(number_in(run_csv("table j%d grooves", thickness), 0, "root_face"), root_face,
                    0);
    }
}

static void fillets_have_their_limits(void **state)
{
    (void)state;
    static const struct {
        const char *question;
        double least, greatest;
    } cases[] = {{"2", 2, 2},
                 {"5", 3, 5},
                 {"6", 3, 4},
                 {"12", 5, 10},
                 {"12.1", 6, 10.1},
                 {"20", 6, 18},
                 {"21", 8, 19},
                 {"13 series=aisc", 5, 11},
                 {"20 series=aisc", 8, 18},
                 {"25 other=10", 8, 8},
                 {"4 other=25", 4, 4}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Csv rules = run_csv("lookup fillet %s", cases[i].question);
        assert_near(csv_number(&rules, 0, "least_leg"), cases[i].least, 1e-6);
        assert_near(csv_number(&rules, 0, "greatest_leg"), cases[i].greatest, 1e-6);
        assert_near(csv_number(&rules, 0, "least_throat"), cases[i].least / sqrt(2), 1e-6);
        assert_near(csv_number(&rules, 0, "least_length"), 4 * cases[i].least, 1e-6);
    }
    assert_text(run_column("least_throat", "lookup fillet 10 other=16"), "4.242641|3|3.5");
    assert_text(run_column("greatest_throat", "lookup fillet 10 other=16"), "5.656854||7");
    assert_holds(run_ok("lookup fillet 6.5"), "no fillet keeps both");
}

static void fillers_and_settings_go_by_the_material(void **state)
{
    (void)state;
    assert_text(run_column("filler", "lookup filler 316L"), "ER316L");
    assert_text(run_column("filler", "lookup filler S355"), "ER70S-6");
    assert_text(run_column("filler", "lookup filler S355 304"), "309L");
    assert_text(run_column("filler", "lookup filler stainless"), "ER308L|ER316L|ER347");
    assert_holds(run_ok("lookup filler 6061 steel"), "No figure");
    assert_text(run_column("current_from", "lookup settings 6"), "250|220");
    assert_text(run_column("speed_to", "lookup settings 3.2"), "550|500|300");
    assert_text(run_column("voltage_to", "lookup settings 4 5083"), "24|24");
    assert_holds(run_ok("lookup settings 20"), "thicker plate borrows this row");
    assert_holds(run_ok("lookup settings 20"), "No figure for a square butt in 20 mm steel");
    assert_text(assert_exit(run("lookup settings 3 304 --format json"), 0, "No figure"), "[]\n");
    assert_holds(run_ok("lookup settings 10 aluminium"), "No figure for a fillet");
}

static void heat_and_carbon_match_the_worked_examples(void **state)
{
    (void)state;
    assert_near(looked_up("heat_input", 0, "heat-input voltage=24 current=180 speed=300"), 0.691,
                5e-4);
    assert_near(25.4 *
                    looked_up("arc_energy", 0, "heat-input voltage=29 current=325 speed=12.5*25.4"),
                45.24, 5e-3);
    assert_text(
        run_column("heat_input", "lookup heat-input voltage=24 current=180 speed=300 process=mcaw"),
        "");
    assert_near(looked_up("value", 0, "carbon-equivalent c=0.26 mn=1.0 cr=0.04 mo=0.01"), 0.437,
                5e-4);
    Csv all =
        run_csv("lookup carbon-equivalent c=.1 mn=1.2 si=.3 cr=.4 mo=.15 v=.05 ni=.6 cu=.2 b=.002");
    double cev = .1 + 1.2 / 6 + (.4 + .15 + .05) / 5 + (.6 + .2) / 15;
    assert_near(csv_number(&all, 0, "value"), cev, 1e-6);
    assert_near(csv_number(&all, 1, "value"), cev + .3 / 6, 1e-6);
    assert_near(csv_number(&all, 2, "value"), .1 + (1.2 + .15) / 10 + (.4 + .2) / 20 + .6 / 40,
                1e-6);
    assert_near(csv_number(&all, 3, "value"),
                .1 + .3 / 30 + (1.2 + .2 + .4) / 20 + .6 / 60 + .15 / 15 + .05 / 10 + 5 * .002,
                1e-6);
}

static void bends_match_the_worked_examples(void **state)
{
    (void)state;
    Csv first = run_csv("lookup bend thickness=2 radius=2 legs=50+50");
    size_t din = csv_find(&first, "basis", "DIN formula");
    assert_near(csv_number(&first, din, "allowance"), 4.16, 5e-3);
    assert_near(csv_number(&first, din, "deduction"), 3.84, 5e-3);
    assert_near(csv_number(&first, din, "flat_length"), 96.16, 5e-3);
    assert_near(csv_number(&first, 0, "allowance"), M_PI / 2 * (2 + 0.38 * 2), 1e-6);
    assert_near(looked_up("allowance", 0, "bend thickness=0.090in radius=0.125in k=0.44") / 25.4,
                0.2585, 1e-4);
    assert_near(looked_up("radius", 0, "bend 10"), 15, 0);
    assert_holds(run_ok("lookup bend 10 radius=5"), "may crack");
    assert_holds(run_ok("lookup bend 3 material=stainless"), "no figure for the least radius");
}

static void positions_and_tolerances_are_found(void **state)
{
    (void)state;
    assert_text(run_column("position", "lookup position 3G"), "PF|PG");
    assert_text(run_column("medium", "lookup tolerance 1000"), "3|3|30");
    assert_text(run_column("medium", "lookup tolerance 1000.1"), "4|4.5|20");
    assert_text(run_column("coarse", "lookup tolerance 30 machined"), "0.5|2|60");
    assert_holds(run_ok("lookup tolerance 25m"), "G no figure");
    assert_holds(run_ok("lookup tolerance 5m machined"), "No figure for length");
}

static void an_inch_shop_reads_inches(void **state)
{
    (void)state;
    run_ok("shop set units=inch");
    assert_holds(run_ok("lookup heat-input voltage=29 current=325 speed=317.5"), "45.24 kJ/in");
    assert_holds(run_ok("lookup groove 1/2in series=aws"), "0.1875 in");
    assert_near(looked_up("greatest_leg", 0, "fillet 1in"), 23.4, 1e-6);
}

static void bad_questions_are_refused(void **state)
{
    (void)state;
    run_fails(2, "Did you mean \"groove\"", "lookup grove");
    run_fails(2, "the topic comes first", "lookup thickness=12");
    run_fails(2, "thickness is missing", "lookup fillet");
    run_fails(2, "is not a key here", "lookup groove thick=12");
    run_fails(1, "more than 0", "lookup groove thickness=-3");
    run_fails(1, "it has iso, gb, aws", "lookup groove series=jis");
    run_fails(1, "no known grade", "lookup filler cheese");
    run_fails(1, "speed: it must be more than 0", "lookup heat-input voltage=1 current=1 speed=0");
    run_fails(1, "the bend alone takes 8 mm", "lookup bend 2 legs=5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(needs_no_database_and_makes_none),
        sandbox_test(every_topic_gives_sources_and_fits_the_screen),
        sandbox_test(grooves_suit_the_thickness_and_the_joint),
        sandbox_test(a_job_gets_the_groove_that_was_looked_up),
        sandbox_test(fillets_have_their_limits),
        sandbox_test(fillers_and_settings_go_by_the_material),
        sandbox_test(heat_and_carbon_match_the_worked_examples),
        sandbox_test(bends_match_the_worked_examples),
        sandbox_test(positions_and_tolerances_are_found),
        sandbox_test(an_inch_shop_reads_inches),
        sandbox_test(bad_questions_are_refused),
    };
    return cmocka_run_group_tests_name("topics", tests, NULL, NULL);
}
