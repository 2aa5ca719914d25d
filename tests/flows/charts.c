/* The shop's charts: editing them, CSV, and the jobs that follow them. */
#include "tests/flows/flow.h"

#include "core/job/chart.h"
#include "core/kinds.h"
#include "store/rows.h"

static const char *listed(const char *chart)
{
    return run_ok("%s list --format csv", chart);
}

/* Job "t": a tee with a fillet, and a butt, all of 10 mm in A36. */
static void make_job(void)
{
    run_script("material add A36 density=7850\njob new t kind=weldment\n"
               "plate add t a length=200 width=100 thickness=10 material=A36\n"
               "plate add t b length=200 width=100 thickness=10 material=A36\n"
               "plate add t c length=200 width=100 thickness=10 material=A36\n"
               "joint add t tee onto=a plate=b center-line=50\njoint add t butt onto=a plate=c\n"
               "groove add t 1,2 fillet single\ngroove add t 1,3 v single\n");
}

static const char *stored(const char *column, const char *type)
{
    return sql("shop.db", text_of("SELECT %s FROM grooves WHERE type = '%s'", column, type));
}

static void every_chart_comes_back_from_its_own_csv(void **state)
{
    (void)state;
    for (const TableKind *kind = shop_kind.tables; kind->word; kind++) {
        if (!kind->chart)
            continue;
        const char *word = kind->chart->word, *before = listed(word);
        assert_true(csv_parse(before).rows.count > 2);
        assert_lacks(before, SHOPS_OWN);
        sandbox_write("chart.csv", before);
        assert_exit(run("%s import chart.csv", word), 0, "as they were");
        run_ok("%s delete 1", word);
        assert_exit(run("%s import chart.csv", word), 0, "shop undo");
        assert_text(listed(word), before);
        run_ok("%s delete 2", word);
        run_ok("%s reset", word);
        assert_text(listed(word), before);
    }
}

static void odd_texts_and_figures_come_back_too(void **state)
{
    (void)state;
    run_ok("groove-shape add '=V; \"측\", #1' type=v angle=45 gap=3/16in note='-5, +5'");
    run_ok("fillet-size add up-to=3/8in leg=4");
    for (int i = 0; i < 2; i++) {
        const char *chart = i ? "fillet-size" : "groove-shape", *before = listed(chart);
        sandbox_write("chart.csv", before);
        run_ok("%s reset", chart);
        run_ok("%s import chart.csv", chart);
        assert_text(listed(chart), before);
    }
    assert_text(run_column("gap", "lookup groove series=shop"), "4.7625");
    assert_holds(run_ok("lookup groove series=shop"), "\n  -5, +5\n");
}

static void a_spreadsheets_file_is_read_or_refused_whole(void **state)
{
    (void)state;
    sandbox_write(
        "ours.csv",
        "\xEF\xBB\xBFOur fillets\r\n\r\nLeg (in);Up to (in);Checked\r\n0,125;0,25;x\r\n0,25;;\r\n");
    assert_exit(run("fillet-size import ours.csv"), 0, "Left out the column Checked");
    assert_text(run_column("leg", "fillet-size list"), "3.175|6.35");
    assert_text(run_column("source", "fillet-size list"), SHOPS_OWN "|" SHOPS_OWN);
    sandbox_write("bad.csv", "up_to,leg\n6,3\n12,-5\n");
    run_refused(1, "line 3: leg: it must be more than 0", "fillet-size import bad.csv");
    sandbox_write("bad.csv", "up_to,leg\n6,3\n6,5\n");
    run_refused(1, "line 3: up-to: row 1 has", "fillet-size import bad.csv");
    sandbox_write("bad.csv", "up_to,leg\n");
    run_refused(1, "no rows", "fillet-size import bad.csv");
    run_ok("shop undo");
    assert_text(run_column("leg", "fillet-size list"), "3|5|6|8|3|5|6|8");
    run_ok("shop redo");
    assert_text(run_column("leg", "fillet-size list"), "3.175|6.35");
}

static void headings_may_be_few_and_name_their_units(void **state)
{
    (void)state;
    sandbox_write("v.csv", "Name,Type,Angle (deg),Gap from,Gap to\nOurs,V,50,1,4\n");
    run_ok("groove-shape import v.csv");
    assert_text(run_column("gap", "lookup groove"), "2.5");
    sandbox_write(
        "s.csv",
        "family,weld,thickness,Current from (A),Speed from (mm/min)\nsteel,butt,3,120,400\n");
    run_ok("weld-setting import s.csv");
    assert_text(run_column("speed_from", "lookup settings 3"), "400");
    sandbox_write("s.csv", "family,weld,thickness,Speed from (cm/min)\nsteel,butt,3,40\n");
    run_refused(1, "it is to be in mm/min", "weld-setting import s.csv");
}

static void senseless_rows_are_refused_at_their_field(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"groove-shape set 2 thickness-to=2", "thickness-to: it must be at least 3"},
        {"groove-shape set 2 gap=-1", "gap: it must be at least 0"},
        {"groove-shape set 2 angle=70", "angle: it must be at most 60"},
        {"groove-shape set 2 type=u", "radius: a U or a J needs one"},
        {"groove-shape add x type=v", "angle: a prepared groove needs one"},
        {"groove-shape add x type=bevel angle=80", "angle: a wall can slope"},
        {"groove-shape add x type=v angle=60 thickness-to=4 root-face=4",
         "root-face: it leaves nothing"},
        {"weld-setting set 1 current-from=200", "current-to: it must be at least 200"},
        {"weld-setting set 1 speed-from=0", "speed-from: it must be more than 0"},
        {"weld-process add gmaw k=0.7", "process: row 1 has"},
        {"weld-process set 1 deposition-to=101", "deposition-to: it must be at most 100"},
        {"filler set 1 processes=gmaw,mig", "processes: \"mig\" is no process"},
        {"tolerance set 2 coarse=1", "coarse: it must be at least 2"},
        {"tolerance set 2 classes=AB", "classes: give four"},
    };
    listed("filler");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        run_refused(1, cases[i][1], "%s", cases[i][0]);
}

static void a_changed_row_loses_its_borrowed_source(void **state)
{
    (void)state;
    run_ok("weld-process set 1 k=0.8");
    assert_lacks(listed("weld-process"), SHOPS_OWN);
    run_ok("weld-process set 1 k=0.7");
    run_ok("weld-process set 2 k=0.7 source='WPS 12'");
    assert_holds(run_column("source", "weld-process list"), SHOPS_OWN "|WPS 12|trade");
    sandbox_write("k.csv",
                  text_of("%s,,9,0.45,\"air-bending table, medium material; two sources\"\n",
                          listed("k-factor")));
    run_ok("k-factor import k.csv");
    assert_holds(run_column("source", "k-factor list"), "two sources|" SHOPS_OWN);
    run_ok("material set steel name=S235");
    run_ok("least-radius set 1 times=3");
    assert_holds(run_column("source", "least-radius list"), SHOPS_OWN "|for A36");
}

/* This is what follows the scripts of any new format. */
static void upgrade(void)
{
    Error error;
    Store *store = store_open(sandbox_path("shop.db"), ACCESS_WRITE, &error);
    assert_that(store && store_begin(store, ACCESS_WRITE, NULL, &error) &&
                    rows_stock_charts(store, &error) && store_commit(store, &error),
                "%s", error.message);
    store_close(store);
}

static void an_upgrade_stocks_only_charts_that_are_new(void **state)
{
    (void)state;
    const char *positions = listed("weld-position");
    run_script("groove-shape set 2 gap=3\ngroove-shape delete 1\nk-factor delete 1\nk-factor "
               "delete 2\nk-factor delete 3\n");
    const char *grooves = listed("groove-shape");
    sql("shop.db",
        "DELETE FROM weld_position; DELETE FROM stocked_chart WHERE name = 'weld-positions'");
    upgrade();
    assert_text(listed("groove-shape"), grooves);
    assert_text(run_column("k", "k-factor list"), "");
    assert_text(listed("weld-position"), positions);
    run_ok("shop undo");
    assert_text(run_column("k", "k-factor list"), "0.38|0.43|0.5");
}

static void jobs_use_the_rows_that_the_shop_adds(void **state)
{
    (void)state;
    make_job();
    run_ok("groove-shape add thick type=v thickness-from=20 angle=40");
    assert_text(stored("angle", "v"), "60.0\n");
    run_ok("groove-shape add ours type=v thickness-to=15 angle=50");
    assert_text(stored("angle", "v"), "50.0\n");
    assert_holds(run_column("name", "lookup groove 10"), "ours|Single V");
    run_ok("shop undo");
    assert_text(stored("angle", "v"), "60.0\n");
    run_ok("fillet-size add up-to=12 leg=7");
    assert_text(stored("size", "fillet"), "7.0\n");
    run_ok("weld-setting add family=steel weld=fillet thickness=9 leg-to=7 current-from=222");
    assert_text(run_column("current", "table t settings"), "222|222");
    run_ok("weld-setting add family=steel weld=fillet thickness=15 current-from=333");
    assert_text(run_column("current_from", "lookup settings 15"), "333");
    assert_text(run_column("current_from", "lookup settings 30"), "300");
}

static void the_filler_suits_the_process(void **state)
{
    (void)state;
    make_job();
    assert_text(run_column("filler", "table t settings"), "ER70S-6|ER70S-6");
    run_ok("filler add family=steel welded-to=steel filler=G3Si1");
    assert_text(run_column("filler", "table t settings"), "G3Si1|G3Si1");
    run_ok("welding set t process=smaw");
    assert_text(run_column("filler", "table t settings"), "E7018|E7018");
}

static void jobs_are_solved_again_only_for_what_they_rely_on(void **state)
{
    (void)state;
    make_job();
    sql("shop.db", "UPDATE result_groove SET passes = 99");
    run_script("tolerance delete 1\nmaterial add brass density=8500\nmaterial set A36 "
               "density=7800\nshop set units=inch\nk-factor set 1 k=0.3\n");
    run_ok("shop undo");
    assert_text(stored("passes", "fillet"), "99\n");
    run_ok("weld-setting add family=other weld=fillet thickness=10 leg-to=3");
    assert_text(stored("passes", "fillet"), "1\n");
    /* A leg of 5 in runs with a leg of 3: 25 / 9, rounded up. */
    run_ok("material set A36 family=other");
    assert_text(stored("passes", "fillet"), "3\n");
    run_ok("shop undo");
    assert_text(stored("passes", "fillet"), "1\n");
}

static void a_script_sees_its_own_change_to_a_chart(void **state)
{
    (void)state;
    make_job();
    assert_holds(
        run_script("check t\ngroove-shape set 2 angle=47\ntable t grooves --format json\n"),
        "\"angle\": 47");
}

static void a_change_that_would_break_a_job_is_refused(void **state)
{
    (void)state;
    make_job();
    sandbox_write("square.csv", "name,type\nSquare,i\n");
    run_refused(1, "that would break job t", "groove-shape import square.csv");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(every_chart_comes_back_from_its_own_csv),
        sandbox_test(odd_texts_and_figures_come_back_too),
        sandbox_test(a_spreadsheets_file_is_read_or_refused_whole),
        sandbox_test(headings_may_be_few_and_name_their_units),
        sandbox_test(senseless_rows_are_refused_at_their_field),
        sandbox_test(a_changed_row_loses_its_borrowed_source),
        sandbox_test(an_upgrade_stocks_only_charts_that_are_new),
        sandbox_test(jobs_use_the_rows_that_the_shop_adds),
        sandbox_test(the_filler_suits_the_process),
        sandbox_test(jobs_are_solved_again_only_for_what_they_rely_on),
        sandbox_test(a_script_sees_its_own_change_to_a_chart),
        sandbox_test(a_change_that_would_break_a_job_is_refused),
    };
    return cmocka_run_group_tests_name("charts", tests, NULL, NULL);
}
