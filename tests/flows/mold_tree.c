/* Entering and editing a mold's parts and features by command. */
#include "tests/flows/flow.h"

/* Features 1 to 5 are in the core: cavity, its pocket, badge, pin and its hole. Then 6 and 7. */
static void make_mold(void)
{
    run_script(
        "job new m kind=mold\n"
        "part add m plate core-plate length=250 width=200 thickness=50 material=S50C\n"
        "part add m core cavity-core length=140 width=100 thickness=40 material=H13 on=plate\n"
        "feature add m core-cavity cavity part=core length=60 width=40 depth=15\n"
        "feature add m pocket badge parent=cavity length=20 width=14 depth=4 radius=2\n"
        "feature add m eject-pin-hole pin parent=cavity diameter=5 x=20\n"
        "feature add m assembly-bolt-hole bolts part=core side=bottom thread=M8 x=58 y=20 "
        "mirror=both\n");
}

static const char *cell(const char *feature, const char *column)
{
    return run_column(column, "table m features feature=%s", feature);
}

static const char *portrait(void)
{
    return text_of("%s%s%s", run_ok("dump m"), run_ok("table m parts --format json"),
                   run_ok("table m features --format json"));
}

static void assert_dump_rebuilds(void)
{
    const char *before = portrait();
    run_ok("job copy m twin");
    assert_text(run_ok("table twin features"), run_ok("table m features"));
    sandbox_write("m.fitup", run_ok("dump m"));
    run_ok("job delete twin");
    run_ok("job delete m");
    run_ok("run m.fitup");
    assert_text(portrait(), before);
}

static void the_levels_are_in_the_table(void **state)
{
    (void)state;
    make_mold();
    assert_text(
        run_column("type", "table m features"),
        "core-cavity|pocket|pocket|eject-pin-hole|through-hole|assembly-bolt-hole|tapped-hole");
    assert_text(run_column("parent", "table m features"), "|1|2|1|4||6");
    assert_text(run_column("depth", "table m features"), "15|15|4||25||16");
    assert_text(run_column("id", "table m features part=plate"), "");
    assert_text(run_column("feature", "table m tree part=core"), "|1|2|3|4|5|6|7");
    assert_text(sql("shop.db", "SELECT name, material, z FROM parts; SELECT part, thread, side, "
                               "count FROM features WHERE id = 7"),
                "plate|S50C|0.0\ncore|H13|50.0\ncore|M8|bottom|4\n");
}

static void essential_sizes_must_be_given(void **state)
{
    (void)state;
    make_mold();
    run_refused(1, "width: this pocket needs one",
                "feature add m pocket part=plate length=9 depth=2");
    run_refused(1, "depth: this hole needs one", "feature add m hole part=plate diameter=9");
    run_refused(1, "diameter: this guide-pin-hole", "feature add m guide-pin-hole part=plate");
    run_refused(1, "thread: say which", "feature add m eye-bolt-hole part=plate");
    run_refused(1, "diameter: this round-pocket", "feature set m badge type=round-pocket");
}

static void a_depth_may_be_through(void **state)
{
    (void)state;
    make_mold();
    run_ok("feature set m bolts depth=through");
    assert_text(cell("7", "depth"), "40");
    run_ok("feature set m badge depth=Through");
    assert_text(cell("badge", "type"), "passage");
    assert_text(cell("badge", "depth"), "25");
    run_refused(1, "cannot go right through",
                "feature add m slot part=plate width=9 depth=through");
    run_refused(1, "cannot go right through",
                "feature add m o-ring part=plate diameter=18 width=3 depth=through");
    assert_dump_rebuilds();
}

static void it_says_where_an_atomic_child_went(void **state)
{
    (void)state;
    make_mold();
    assert_exit(run("feature add m hole parent=cavity diameter=3 depth=2"), 0,
                "sits on the floor of 1 cavity");
    assert_exit(run("feature add m taper parent=pin diameter=7 angle=90 depth=1"), 0,
                "4 pin has no floor, so it lies beside");
    assert_exit(run("feature add m tapping-hole part=plate side=left follows=bolts"), 0,
                "nothing is cut");
}

static void faults_are_refused_with_their_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"feature set m cavity parent=pin", "cycle, since 4 pin sits on 1 cavity"},
        {"feature move m badge parent=badge", "cannot sit on itself"},
        {"feature set m bolts follows=bolts", "cannot follow itself"},
        {"feature set m cavity follows=badge", "cycle"},
        {"part set m plate on=core", "lie on itself"},
        {"feature set m badge radius=8", "radius"},
        {"feature set m badge depth=-1", "more than 0"},
        {"feature set m badge side=bottom", "a parent has a floor"},
        {"feature set m badge part=plate parent=cavity", "is in part core"},
        {"feature add m general-hole parent=pin diameter=2", "has no floor"},
        {"feature set m cavity type=pocket", "only an atomic one can sit on it"},
        {"feature set m pin pattern=row count=3", "all would be in one place"},
        {"feature set m pin pattern=grid count=9000 rows=9000 step-x=1 step-y=1", "50000 places"},
        {"feature move m 2 part=plate", "move that instead"},
        {"feature set m 2 parent=bolts", "move that instead"},
        {"feature copy m 5", "copy that instead"},
        {"feature delete m 7", "6 bolts is made of"},
        {"feature set m pin name=badge", "is there already"},
    };
    make_mold();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        run_refused(1, cases[i][1], "%s", cases[i][0]);
}

static void a_tree_has_a_greatest_depth(void **state)
{
    (void)state;
    Text script = {.arena = test_arena()};
    make_mold();
    for (int id = 8; id < 8 + 64; id++)
        text_printf(&script,
                    "feature add m round-pocket diameter=9 depth=0.1 part=plate parent=%s\n",
                    id > 8 ? text_of("%d", id - 1) : "");
    run_script(text_string(&script));
    run_refused(1, "64 features deep", "feature add m hole parent=71 diameter=1 depth=1");
}

static void a_move_takes_the_children_along(void **state)
{
    (void)state;
    make_mold();
    const char *before = portrait();
    run_ok("feature move m cavity part=plate x=30");
    assert_text(run_column("id", "table m features part=plate"), "1|2|3|4|5");
    assert_text(cell("5", "depth"), "35");
    run_ok("feature move m pin part=core");
    assert_text(cell("pin", "parent"), "");
    run_ok("feature move m bolts parent=badge x=0 y=0");
    assert_text(text_of("%s %s", cell("7", "part"), cell("7", "side")), "plate top");
    for (int i = 0; i < 3; i++)
        run_ok("undo m");
    assert_text(portrait(), before);
}

static void an_override_moves_with_its_feature(void **state)
{
    (void)state;
    make_mold();
    run_ok("override add m part=core feature=badge stage=rough run=7");
    run_ok("feature move m cavity part=plate");
    assert_text(sql("shop.db", "SELECT part, feature FROM override"), "1|3\n");
}

static void a_copy_has_children_of_its_own(void **state)
{
    (void)state;
    make_mold();
    run_ok("feature copy m cavity part=plate name=second depth=10");
    assert_text(run_column("name", "table m features part=plate"),
                "second|pocket|badge 2|pin 2|through-hole");
    assert_text(run_column("parent", "table m features part=plate"), "|8|9|8|11");
    assert_text(run_column("depth", "table m features part=plate"), "10|10|4||40");
    assert_exit(run("feature copy m pin"), 0, "lies where the original does");
    run_ok("part copy m plate spare x=300");
    assert_text(run_column("parent", "table m features part=spare"), "|15|16|15|18");
    assert_dump_rebuilds();
}

static void a_copy_may_follow_its_original(void **state)
{
    (void)state;
    make_mold();
    run_ok("feature copy m bolts part=plate follows=bolts holds=head");
    run_ok("feature set m bolts thread=M10 mirror=x");
    assert_text(text_of("%s %s %s", cell("9", "type"), cell("9", "diameter"), cell("9", "count")),
                "counterbore 11 2");
    run_refused(2, "x has no meaning", "feature set m 8 x=5");
    run_refused(1, "feature 8 bolts 2", "feature delete m bolts");
    run_ok("feature delete m bolts confirm=yes");
    assert_text(run_column("id", "table m features"), "1|2|3|4|5");
}

static void another_type_gets_its_own_atomic_features(void **state)
{
    (void)state;
    make_mold();
    run_ok("feature set m cavity type=inner height=10");
    assert_text(run_column("type", "table m features search=atomic"),
                "face|boss|pocket|through-hole|tapped-hole");
    assert_text(cell("badge", "parent"), "8");
    run_ok("feature move m badge parent=8");
    assert_dump_rebuilds();
    run_ok("feature set m cavity type=symmetrical-pocket diameter=70 depth=10");
    assert_text(run_column("id", "table m features"), "1|2|3|4|5|6|7");
    assert_text(cell("2", "type"), "round-pocket");
    run_ok("feature set m bolts type=hole diameter=6 depth=9");
    assert_text(run_column("id", "table m features"), "1|2|3|4|5|6");
    run_ok("feature set m bolts type=general-hole");
    assert_text(run_column("level", "table m features search=bolts"), "functional");
    assert_dump_rebuilds();
}

static void a_dump_names_younger_parents_and_leaders_later(void **state)
{
    (void)state;
    make_mold();
    run_script("feature add m cooling-channel water part=core diameter=4\n"
               "feature add m primary-pocket seat part=plate length=90 width=80 depth=5 radius=0\n"
               "feature add m tapping-hole screws part=plate thread=M6 x=50\n"
               "feature move m water parent=seat side=top\n"
               "feature set m cavity follows=seat length= width= radius= draft=\n"
               "feature set m bolts follows=screws thread=usual\n");
    assert_text(cell("2", "length"), "90");
    assert_dump_rebuilds();
}

static void the_stack_comes_down_onto_what_is_left(void **state)
{
    (void)state;
    make_mold();
    run_ok("part add m lid length=140 width=100 thickness=10 on=core");
    assert_holds(run_refused(1, "holds in place: part lid", "part delete m core"),
                 "feature 3 badge");
    run_ok("part delete m core confirm=yes");
    assert_text(run_column("z", "table m parts"), "0|50");
    run_ok("undo m");
    assert_text(run_column("z", "table m parts"), "0|50|90");
}

static void commands_keep_to_their_kind_of_job(void **state)
{
    (void)state;
    static const char *const welding[] = {
        "plate add m a",      "weld tick m 1",    "joint touching m",     "order tidy m",
        "subassembly make m", "job set m note=a", "import m plates a.dxf"};
    make_mold();
    run_ok("job new w kind=weldment");
    for (size_t i = 0; i < COUNT_OF(welding); i++)
        run_refused(1, "is not for m, which is a mold", "%s", welding[i]);
    run_refused(1, "a mold has no plates", "view m blank=1");
    run_refused(1, "a mold has no grooves", "view m groove=1,2");
    run_refused(1, "no weld line", "view m weld=1");
    run_refused(1, "a mold has no krl export", "export m krl");
    run_refused(1, "which is a weldment", "feature move w 1 x=1");
    run_refused(1, "a weldment has no parts", "table w plates part=1");
}

static void a_mold_can_be_a_template(void **state)
{
    (void)state;
    make_mold();
    run_script("param add m deep=15\nfeature set m cavity depth=deep\ntemplate save m ours\n");
    run_ok("job new next template=ours deep=10");
    assert_text(run_column("depth", "table next features feature=5"), "30");
}

static void search_looks_into_molds(void **state)
{
    (void)state;
    make_mold();
    assert_text(run_ok("--format csv search badge"), "job,what,matched\nm,feature,badge\n");
    assert_text(run_column("what", "search h13"), "material");
    assert_text(run_column("what", "search plate"), "part|kind of part");
    assert_text(run_column("matched", "search eject"), "eject-pin-hole");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(the_levels_are_in_the_table),
        sandbox_test(essential_sizes_must_be_given),
        sandbox_test(a_depth_may_be_through),
        sandbox_test(it_says_where_an_atomic_child_went),
        sandbox_test(faults_are_refused_with_their_cause),
        sandbox_test(a_tree_has_a_greatest_depth),
        sandbox_test(a_move_takes_the_children_along),
        sandbox_test(an_override_moves_with_its_feature),
        sandbox_test(a_copy_has_children_of_its_own),
        sandbox_test(a_copy_may_follow_its_original),
        sandbox_test(another_type_gets_its_own_atomic_features),
        sandbox_test(a_dump_names_younger_parents_and_leaders_later),
        sandbox_test(the_stack_comes_down_onto_what_is_left),
        sandbox_test(commands_keep_to_their_kind_of_job),
        sandbox_test(a_mold_can_be_a_template),
        sandbox_test(search_looks_into_molds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
