/* A mold's check: for each kind of finding, designs that just fail and just pass, by arithmetic. */
#include "tests/flows/flow.h"
#include "tests/support/random.h"

/* A is 100 x 80 x 30, and B lies on it. */
#define ONE "part add m A length=100 width=80 thickness=30 material=S50C\n"
#define TWO ONE "part add m B length=100 width=80 thickness=20 material=S50C on=A\n"
#define BAR "part add m A stock=round diameter=80 thickness=30 material=S50C\n"
#define ADD "\nfeature add m "
#define POCKET ADD "primary-pocket seat part=A length=40 width=30 depth=10 radius=5"
#define CAVITY ADD "core-cavity cavity length=40 width=30 depth=10 radius=6 "
#define CORE ADD "inner core length=40 width=30 height=15 radius=4 draft=0"
#define WATER ADD "cooling-channel water diameter=8 "
#define SEAL ADD "o-ring side=bottom diameter=18 width=3 "
#define BOLT ADD "assembly-bolt-hole bolt part=B holds=head thread=M10 x=20"
#define INSERT "\npart add m I thickness=10 material=S50C on=A "

/* How far a drill's point of 118 degrees goes beyond its full diameter. */
#define POINT(diameter) ((diameter) / 2.0 / tan(radians(59)))

typedef struct {
    const char *script;     /* with a ? */
    const char *bad, *good; /* each in place of that */
    const char *kind;
    double gap;
    const char *message;
} Case;

static Csv faults_of(const Case *tried, const char *filling)
{
    static int made;
    Strings halves = string_split(test_arena(), tried->script, '?');
    run_script(text_of("job new m kind=mold\n%s\n", string_join(test_arena(), &halves, filling)));
    Csv all = run_csv("table m check"), faults = all;
    faults.rows.count = 0;
    for (size_t i = 0; i < all.rows.count; i++)
        if (string_equal(csv_text(&all, i, "severity"), "fault"))
            faults.rows.items[faults.rows.count++] = all.rows.items[i];
    assert_int_equal(run("check m").status, faults.rows.count > 0);
    run_ok("job rename m tried-%d", ++made);
    return faults;
}

static void try_cases(const Case *cases, size_t count)
{
    for (const Case *tried = cases; tried < cases + count; tried++) {
        Csv good = faults_of(tried, tried->good), bad = faults_of(tried, tried->bad);
        assert_that(!good.rows.count, "%s\nwith %s:\n%s", tried->script, tried->good, good.source);
        assert_that(
            bad.rows.count == 1 && string_equal(csv_text(&bad, 0, "kind"), tried->kind) &&
                (isnan(tried->gap) || fabs(csv_number(&bad, 0, "gap") - tried->gap) < 0.005),
            "%s\nwith %s, for a gap of %g:\n%s", tried->script, tried->bad, tried->gap, bad.source);
        assert_holds(csv_text(&bad, 0, "message"), tried->message);
    }
}

static void a_feature_keeps_to_its_face_and_the_stock(void **state)
{
    (void)state;
    const Case cases[] = {
        {ONE POCKET ADD "general-hole pin parent=seat diameter=6 x=?", "18", "17", "off-face", -1,
         "3 pin in A reaches 1 mm off the face of its parent 1 seat"},
        {ONE POCKET ADD "general-hole parent=seat diameter=6 y=10 x=?", "40", "15", "off-face", -23,
         "off the face"},
        {ONE POCKET ADD "general-hole parent=seat diameter=6 depth=5 side=back y=?", "-3", "-2",
         "off-face", -1, "off the face"},
        {ONE ADD "runner-gate run length=40 width=6" ADD "eject-pin-hole parent=run diameter=8 y=?",
         "5", "0", "off-face", -6, "1 run"},
        {ONE POCKET ADD "round-boss stud parent=seat diameter=10 height=4" ADD
                        "general-hole parent=seat diameter=4 x=?",
         "0", "10", "off-face", -4, "under the island 3 stud"},
        {ONE ADD "general-hole pin diameter=10 mirror=x x=?", "47", "45", "outside", -2,
         "1 pin in A reaches 2 mm outside the stock, at 47,0,30 (the worst of 2 places)"},
        {ONE ADD "general-hole diameter=10 tilt=60 x=?", "-42", "-40", "outside", -2, "outside"},
        {BAR ADD "general-hole diameter=10 x=? y=24", "32", "18", "outside", -5, "outside"},
        {ONE ADD "slot width=10 depth=5 y=?", "48", "40", "outside", -3, "outside"},
        {ONE POCKET ADD "boss pad parent=seat length=10 width=10 height=?", "12", "10", "outside",
         -2, "Island 3 pad in A stands 2 mm above"},
        {ONE POCKET ADD "hole pin diameter=6 depth=?", "10", "10.5", "in-air", NAN,
         "within 1 seat"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void a_blind_feature_stays_blind(void **state)
{
    (void)state;
    const Case cases[] = {
        {ONE ADD "general-hole pin diameter=10 depth=?", "28", "26.9", "break-through",
         2 - POINT(10), "1 pin in A breaks through the bottom by 1.004 mm"},
        {ONE ADD "pocket length=20 width=20 depth=?", "30", "29.9", "break-through", 0, "bottom"},
        {ONE ADD "hole diameter=10 tilt=30 depth=?", "33", "31", "break-through",
         30 - 33 * cos(radians(30)) - 2.5, "bottom"},
        {ONE ADD "tapping-hole thread=M10 x=?", "45.5", "44.9", "break-through", -0.5, "right"},
        {BAR ADD "hole diameter=12 side=left depth=?", "80", "79", "break-through",
         40 - hypot(40, 6), "round side"},
        {ONE POCKET ADD "general-hole pin diameter=10 side=bottom depth=?", "18", "16.9",
         "break-through", 2 - POINT(10), "3 pin in A breaks into 1 seat, being 1.004 mm too deep"},
        {ONE POCKET ADD "hole diameter=6 side=left y=10 depth=?", "32", "29", "break-through", -2,
         "into 1 seat"},
        {ONE CORE ADD "hole diameter=6 side=bottom x=? depth=20", "30", "0", "break-through", -5,
         "into 1 core"},
        {ONE ADD "eject-pin-hole diameter=4" ADD "hole diameter=5 side=bottom depth=10 x=?", "1",
         "0", "break-through", -10, "into"},
        {ONE ADD "general-hole diameter=20" ADD "? thread=M8 side=back depth=35", "eye-bolt-hole",
         "tapping-hole", "break-through", -5 - POINT(6.8), "into"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void coolant_has_a_wall_all_round(void **state)
{
    (void)state;
    const Case cases[] = {
        {ONE WATER ADD "eject-pin-hole ejector diameter=6 y=?", "10", "11", "cooling", 3,
         "1 water in A has a wall of 3 mm to 3 ejector, where 4 mm is the least"},
        {ONE WATER ADD "eject-pin-hole ejector diameter=6 y=?", "0", "-11", "cooling", 0,
         "no wall to 3 ejector"},
        {ONE WATER ADD "eject-pin-hole diameter=6 y=10\nmachining set m wall=?", "3.01", "3",
         "cooling", 3, "3.01 mm is the least"},
        {ONE WATER ADD "tapping-hole thread=M10 y=?", "12.5", "13", "cooling", 3.5, "3.5 mm"},
        {ONE WATER ADD "general-hole diameter=6 y=12 depth=? side=bottom\nmachining set m wall=5.5",
         "20", "8", "cooling", 5, "5 mm"},
        {ONE WATER "depth=40" ADD "general-hole diameter=6 x=?", "-1", "0", "cooling", 6 - POINT(8),
         "wall"},
        {ONE WATER "y=?", "8", "7", "cooling", 3, "3 mm to the top"},
        {ONE WATER "depth=?", "95", "93", "cooling", 5 - POINT(8), "to the right"},
        {BAR WATER "side=top x=?", "33", "32", "cooling", 3, "round side"},
        {ONE WATER ADD "cooling-channel other diameter=8 x=?", "11", "12", "cooling", 3, "3 other"},
        {ONE WATER "y=?" CAVITY "draft=0", "-2", "-3", "cooling", 3, "3 cavity"},
        /* Past the rounded edge of a floor, whose center is at y 11 and z 24. */
        {ONE WATER "x=?" CAVITY "draft=0 floor-radius=4", "18", "19.1", "cooling", hypot(7, 9) - 8,
         "cavity"},
        /* Past the foot of a drafted wall. */
        {ONE WATER "x=?" CAVITY "draft=10", "19", "20", "cooling",
         hypot(4 + 10 * tan(radians(10)), 5) - 4, "cavity"},
        /* Up inside a core, which stands in what was cut away round it. */
        {ONE CORE WATER "side=bottom depth=20 y=?", "8", "7", "cooling", 3, "1 core"},
        {ONE POCKET ADD "boss pad parent=seat length=30 width=20 height=6" WATER
                        "side=bottom depth=?",
         "21", "19", "cooling", 5 - POINT(8), "3 pad"},
        {ONE ADD "outline-pocket depth=25 points=\"-20,-20; 20,-20; 20,20; 10,20; 10,0; -10,0; "
                 "-10,20; -20,20\"" WATER "side=top y=12 x=?",
         "3", "2", "cooling", 3, "outline-pocket"},
        /* A circuit with its plug, nipple, recess and seal; and a seal that is not its own. */
        {ONE WATER "depth=80" ADD "stopping-hole thread=M10" ADD
                   "cooling-channel diameter=8 side=bottom x=-29 depth=15" ADD
                   "cooling-channel diameter=8 side=back x=20 depth=40" ADD
                   "tapping-hole side=back x=20 thread=M12 depth=12" ADD
                   "round-pocket side=back x=20 diameter=20 depth=3" SEAL "x=-29 depth=2" SEAL
                   "depth=?",
         "8", "7", "cooling", 3, "o-ring"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void holes_go_on_into_the_next_part(void **state)
{
    (void)state;
    const Case cases[] = {
        {TWO BOLT ADD "assembly-bolt-hole thread thread=M10 part=A x=?", "20.5", "20.02", "line-up",
         0.5, "3 thread in A and 1 bolt in B are 0.5 mm out of line"},
        {TWO ADD "general-hole diameter=10 part=A x=3" ADD "general-hole diameter=10 part=B ?",
         "x=3.3 y=0.4", "x=30", "line-up", 0.5, "out of line"},
        {TWO ADD "guide-pin-hole diameter=20 part=A holds=head side=bottom" ADD
                 "guide-bush-hole diameter=30 part=B x=?",
         "0.1", "0", "line-up", 0.1, "out of line"},
        {TWO BOLT ADD "assembly-bolt-hole part=A thread=M10 x=?", "-20 side=bottom", "20",
         "no-hole", NAN, "1 bolt in B is for M10, but meets solid steel in A"},
        {TWO BOLT ADD "tapping-hole part=A x=20 thread=?", "M8", "M10", "wrong-size", NAN,
         "is tapped M8"},
        {TWO BOLT ADD "assembly-bolt-hole part=A follows=bolt ?", "thread=M12", "", "wrong-size",
         NAN, "is for M10"},
        {TWO BOLT ADD "general-hole part=A x=20 diameter=?", "9", "11", "wrong-size", NAN,
         "only 9 mm wide"},
        {TWO BOLT ADD "general-hole part=A diameter=40 x=?", "3", "6", "line-up", 17,
         "out of line"},
        {TWO ADD "precise-hole part=B diameter=8" ADD "precise-hole part=A depth=15 diameter=?",
         "10", "8", "wrong-size", NAN, "is for 8 mm"},
        {TWO "part set m B z=25" ADD "eject-pin-hole diameter=6 part=A side=bottom holds=head" ADD
             "general-hole part=B diameter=7 x=?",
         "20", "0", "no-hole", NAN, "solid steel in B"},
        {TWO ADD "general-hole pin diameter=10 part=A x=40\npart set m B length=?" ADD
                 "general-hole next part=B follows=pin",
         "60", "100", "no-leader", NAN, "3 next in B is nowhere: it follows 1 pin in A"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void parts_do_not_run_into_each_other(void **state)
{
    (void)state;
    const Case cases[] = {
        {TWO "part set m B z=?", "-2", "0", "clash", -2,
         "Parts A and B run into each other by 2 mm"},
        {ONE POCKET INSERT "length=30 width=20 z=?", "-10.5", "-10", "clash", -0.5, "A and I"},
        {ONE POCKET INSERT "z=-10 width=20 length=?", "40.2", "40", "clash", -0.1, "A and I"},
        {ONE POCKET INSERT "z=-10 length=40 width=30" ADD
                           "blind-fillet part=I depth=through mirror=both radius=?",
         "2", "5", "clash", NAN, "A and I"},
        {ONE ADD "general-hole diameter=20" INSERT "z=-10 stock=round diameter=?", "21", "20",
         "clash", -0.5, "A and I"},
        {TWO "part set m B z=?" ADD "inner part=A length=36 width=26 height=8 radius=4" ADD
             "core-cavity part=B side=bottom length=40 width=30 depth=10",
         "-9", "-8", "clash", -1, "A and B"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void the_plan_only_warns(void **state)
{
    (void)state;
    run_script("job new m kind=mold\n" ONE ADD "general-hole pin diameter=10\n");
    assert_text(run_ok("check m"), "No faults found.\n");
    run_ok("override add m part=A feature=2 stage=thread rpm=100");
    run_ok("part set m A length=5000");
    Csv findings = run_csv("table m check");
    assert_holds(csv_text(&findings, csv_find(&findings, "kind", "missing"), "message"),
                 "no machine for sawing");
    assert_holds(csv_text(&findings, csv_find(&findings, "kind", "override"), "message"),
                 "1 pin in A has no operation");
    assert_lacks(column_of(findings, "severity"), "fault");
    run_ok("check m");
}

static void the_example_is_sound_and_follows_its_parameters(void **state)
{
    (void)state;
    assert_int_equal(run_csv("table two-plate-mold parts").rows.count, 10);
    assert_text(run_ok("check two-plate-mold"), "No faults found.\n");
    run_ok("param set two-plate-mold length=350 width=280 stroke=50 insert_length=180 "
           "insert_width=130 insert_height=40");
    assert_text(run_ok("check two-plate-mold"), "No faults found.\n");
    /* The ejector pins of 4 are at y 12, and the channel is of 8. */
    run_ok("param set two-plate-mold water=21");
    assert_holds(run_fails(1, "fault", "check two-plate-mold"),
                 "core water in K02 has a wall of 3 mm to 8 ejectors");
}

static const char *parent_type(const Csv *features, const char *name)
{
    const char *parent = csv_text(features, csv_find(features, "name", name), "parent");
    return csv_text(features, csv_find(features, "id", parent), "type");
}

static void the_cavity_core_has_its_families_and_a_whole_plan(void **state)
{
    (void)state;
    Csv features = run_csv("table two-plate-mold features part=K02"),
        plan = run_csv("table two-plate-mold operations part=K02");
    assert_text(parent_type(&features, "sprue puller"), "runner-gate");
    assert_text(parent_type(&features, "badge"), "pocket");
    int processes = 0;
    for (size_t i = 0; i < plan.rows.count; i++) {
        processes += csv_find(&plan, "process", csv_text(&plan, i, "process")) == i;
        assert_text(csv_text(&plan, i, "missing"), "");
    }
    assert_in_range(processes, 9, 12);
}

static void the_mold_base_is_sound_whatever_the_answers(void **state)
{
    (void)state;
    Random random = {5};
    run_ok("job new usual template=mold-base");
    assert_text(run_ok("check usual"), "No faults found.\n");
    for (int round = 0; round < 24; round++) {
        int width = 150 + 175 * random_int(&random, 0, 2), length = round % 2 ? width : 900,
            cavity = 30 + 45 * random_int(&random, 0, 2),
            core = 30 + 45 * random_int(&random, 0, 2),
            stroke = 10 + 90 * random_int(&random, 0, 1);
        double pin = round % 3 ? fmin(width / 8.0, 40) : fmax(12, MAX(cavity, core) / 8.0);
        const char *answers =
            text_of("length=%d width=%d cavity_plate=%d core_plate=%d stroke=%d guide_pin=%g",
                    length, width, cavity, core, stroke, pin);
        run_ok("job new b%d template=mold-base %s", round, answers);
        Csv findings = run_csv("table b%d check", round), parts = run_csv("table b%d parts", round);
        assert_that(!findings.rows.count, "%s:\n%s", answers, findings.source);
        assert_near(csv_number(&parts, csv_find(&parts, "name", "top plate"), "z") -
                        csv_number(&parts, csv_find(&parts, "name", "core plate"), "z"),
                    cavity + core, 1e-9);
    }
    run_refused(1, "length: it must be at least 150 mm", "job new a template=mold-base length=100");
    run_refused(1, "width: it must be at most 300 mm", "job new a template=mold-base width=400");
    run_refused(1, "guide_pin: it must be at most 31.25 mm",
                "job new a template=mold-base guide_pin=35");
    run_refused(1, "core_plate: it must be at least 30 mm",
                "job new a template=mold-base core_plate=5");
}

static void holes_are_listed_as_each_side_is_seen(void **state)
{
    (void)state;
    run_script("job new m kind=mold\n" ONE POCKET ADD
               "counterbore parent=seat x=8 y=3 diameter=6 bore=10 bore-depth=4 fit=H7" ADD
               "tapping-hole side=back x=30 y=5 thread=M8 depth=20" ADD
               "cooling-channel diameter=8 side=left x=-25 y=-4" ADD
               "slant-hole diameter=8 side=top x=30 y=20 tilt=45\n");
    Csv holes = run_csv("table m holes");
    /* The slanted hole has 20 to go to the right side, and comes out 20 down that. */
    const char *const expected[][2] = {
        {"side", "top|top|bottom|back|left|right|right"},
        {"x", "8|30|-8|-30|25|-25|20"},
        {"y", "3|20|3|5|-4|-4|-5"},
        {"start", "10|0|0|0|0|0|0"},
        {"diameter", "6|8|6|6.8|8|8|8"},
        {"depth", "20|28.284271|20|20|100|100|28.284271"},
        {"through_to", "bottom|right|top||right|left|top"},
        {"bore", "10||||||"},
        {"bore_depth", "4||||||"},
        {"thread", "|||M8|||"},
        {"thread_depth", "|||16.25|||"},
        {"fit", "H7||H7||||"},
        {"slant", "|45|||||45"},
        {"toward", "|0|||||90"},
        {"end", "mouth|mouth|exit|mouth|mouth|exit|exit"},
    };
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_text(column_of(holes, expected[i][0]), expected[i][1]);
    assert_text(csv_text(&holes, 3, "function"), "tapping-hole");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_feature_keeps_to_its_face_and_the_stock),
        sandbox_test(a_blind_feature_stays_blind),
        sandbox_test(coolant_has_a_wall_all_round),
        sandbox_test(holes_go_on_into_the_next_part),
        sandbox_test(parts_do_not_run_into_each_other),
        sandbox_test(the_plan_only_warns),
        demo_test(the_example_is_sound_and_follows_its_parameters),
        demo_test(the_cavity_core_has_its_families_and_a_whole_plan),
        sandbox_test(the_mold_base_is_sound_whatever_the_answers),
        sandbox_test(holes_are_listed_as_each_side_is_seen),
    };
    return cmocka_run_group_tests_name("mold checks", tests, NULL, NULL);
}
