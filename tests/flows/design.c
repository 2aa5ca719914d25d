/* Designs by command: the examples, changes, dumps, and what is made of their parts. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"

#include <stdlib.h>
#include <string.h>

/* Of gear-shaft: a base and two walls, less four bolt holes and two bearings. */
#define BRACKET (120 * 120 * 10 + 2 * 120 * 85 * 10 - M_PI * 10 * (4 * 4.5 * 4.5 + 2 * 8 * 8))
#define SHAFT (M_PI * (8 * 8 * 160 + 2 * 6 * (13 * 13 - 8 * 8)))
#define GEAR (M_PI * 12 * (35 * 35 - 8 * 8))

static double element_number(const char *job, const char *name, const char *key)
{
    Csv table = run_csv("table %s elements", job);
    return csv_number(&table, csv_find(&table, "name", name), key);
}

static Vec3 center(const char *job, const char *name)
{
    Csv table = run_csv("table %s elements", job);
    size_t row = csv_find(&table, "name", name);
    return vec3(csv_number(&table, row, "x"), csv_number(&table, row, "y"),
                csv_number(&table, row, "z"));
}

static void the_gear_shaft_follows_its_parameters(void **state)
{
    (void)state;
    static const char *const on_axis[] = {"shaft", "gear-disk", "gear-hole", "shaft-hole-1",
                                          "shaft-hole-2"};
    static const Vec2 bolts[] = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    run_ok("param set gear-shaft DP3=70 DP1=55 DP2=35");
    for (size_t i = 0; i < COUNT_OF(on_axis); i++)
        assert_near(element_number("gear-shaft", on_axis[i], "z"), 70, 1e-6);
    for (size_t i = 0; i < COUNT_OF(bolts); i++)
        assert_vec3(center("gear-shaft", text_of("bolt-hole-%zu", i + 1)),
                    vec3(35 * bolts[i].x, 55 * bolts[i].y, 0));
    assert_vec3(center("gear-shaft", "right-wall"), vec3(35 + 20 + 10, 0, (70 + 25) / 2.0));
    assert_near(element_number("gear-shaft", "left-wall", "length"), 2 * (55 + 20), 1e-6);
    assert_text(run_ok("check gear-shaft"), "No faults found.\n");
    assert_text(run_column("found", "table gear-shaft motions"), "revolute|fixed");
    assert_text(sql(getenv("FITUP_DB"),
                    "SELECT z FROM elements WHERE job = 'gear-shaft' AND name = 'gear-hole'"),
                "70.0\n");
    run_ok("param set gear-shaft DP3=30");
    assert_holds(assert_exit(run("check gear-shaft"), 1, "1 fault"),
                 "base (in bracket) runs into gear-disk (in gear)");
}

static void the_draft_slides_until_it_has_two_collars(void **state)
{
    (void)state;
    assert_text(run_column("found", "table gear-shaft-draft motions"), "cylindrical|fixed");
    assert_holds(assert_exit(run("check gear-shaft-draft"), 1, "1 fault"),
                 "wanted revolute; the shaft can also slide along X");
    assert_text(sql(getenv("FITUP_DB"), "SELECT wanted, found FROM motions WHERE job = "
                                        "'gear-shaft-draft' AND part_a = 'bracket'"),
                "revolute|cylindrical\n");
    run_ok("element delete gear-shaft collar-2 confirm=yes");
    assert_text(run_column("found", "table gear-shaft motions"), "cylindrical|fixed");
}

static void the_four_bar_has_one_freedom(void **state)
{
    (void)state;
    assert_text(run_ok("table four-bar mobility --format csv") +
                    strlen("parts,mobility,equations,redundant,counted"),
                "\n\"ground, crank, coupler, rocker\",1,20,3,-2\n");
    assert_text(run_ok("check four-bar"), "No faults found.\n");
    /* The crank's pin is then 140 from the rocker's, and the knee is 120 and 80 from the two. */
    run_ok("param set four-bar swing=180");
    double along = (140 * 140 + 120 * 120 - 80 * 80) / 280.0;
    assert_near(distance3(center("four-bar", "pin-c"),
                          vec3(along - 40, sqrt(120 * 120 - along * along), 11.5)),
                0, 1e-5);
    /* Coupler and rocker are at rest against each other there, but only for an instant. */
    assert_text(run_ok("check four-bar"), "No faults found.\n");
    assert_exit(run("view four-bar motion=ground,rocker travel=-170"), 0,
                " deg, and is drawn there");
}

static void a_conflict_keeps_the_last_good_model(void **state)
{
    (void)state;
    run_refused(1, "these constraints clash", "param set four-bar coupler=300");
    run_refused(1, "24 (edge A of crank-bar is at swing (60 deg)", "param set four-bar ground=230");
    run_refused(1,
                "19 (axis of shaft lies DP3 (60 mm) from datum-1); 45 (center of shaft lies 61 mm "
                "from datum-1)",
                "constraint add gear-shaft shaft center distance datum-1 value=61");
    assert_exit(run("constraint add gear-shaft shaft center distance datum-1 value=DP3"), 0,
                "it is redundant: it repeats 19 (");
    assert_holds(
        run_ok("check gear-shaft"),
        "Warning: Constraint 45 (center of shaft lies DP3 (60 mm) from datum-1) is redundant");
}

#define WALL_WITH_HOLE                                               \
    "job new w kind=design\nelement datums w\nparam add w h=25\n"    \
    "element add w rectangular-wall wall axis=y length=40 width=h\n" \
    "constraint add w wall edge-a on datum-1\n"                      \
    "element add w through-hole hole axis=y z=20\n"                  \
    "constraint add w hole center on wall\n"                         \
    "constraint add w hole center distance wall edge-c value=2.5\n"

static void where_things_were_goes_into_dumps_and_undo(void **state)
{
    (void)state;
    run_script(WALL_WITH_HOLE);
    const char *first = run_ok("dump w");
    run_ok("param set w h=11");
    assert_near(element_number("w", "hole", "z"), 8.5, 1e-6);
    const char *low = run_ok("dump w");
    run_ok("undo w");
    assert_text(run_ok("dump w"), first);
    run_ok("job delete w");
    run_script(low);
    assert_text(run_ok("dump w"), low);
    run_ok("param set w h=25");
    assert_text(run_ok("dump w"), first);
    run_ok("job delete w");
    run_script(WALL_WITH_HOLE "param set w h=11\n");
    assert_text(run_ok("dump w"), low);
}

/* The wall is sketched above the hole, and then brought down below it. */
static void a_script_chooses_sides_as_single_commands_would(void **state)
{
    (void)state;
    run_script("job new j kind=design\nelement datums j\nelement add j rectangular-wall w z=50\n"
               "element add j through-hole h z=20\nconstraint add j w face on datum-1\n"
               "constraint add j h center distance w value=5\n");
    assert_vec3(center("j", "h"), vec3(0, 0, 5));
}

static void a_template_of_a_design_keeps_its_sides(void **state)
{
    (void)state;
    run_script("job new j kind=design\nelement datums j\nparam add j up=10\n"
               "element add j rectangular-wall w axis=y z=40\nconstraint add j w edge-a distance "
               "datum-1 value=up side=front\n"
               "element add j through-hole h axis=y z=50\nconstraint add j h center on w\n"
               "constraint add j h center distance w edge-c value=3\n");
    run_ok("template save j board");
    run_ok("job new k template=board up=0.5");
    assert_vec3(center("k", "h"), vec3(0, 0, 0.5 + 60 - 3));
}

static void things_can_come_in_any_order(void **state)
{
    (void)state;
    run_script(
        "job new j kind=design\npart add j frame\npart add j rod\nmotion add j frame rod "
        "cylindrical\n"
        "element add j through-hole h\nelement add j shaft s\nconnection add j bearing h s\n");
    const char *early = assert_exit(run("check j"), 1, "1 fault");
    assert_holds(early, "the rod is held by nothing");
    assert_holds(early, "Warning: Part frame has no elements yet.");
    assert_holds(early, "Warning: h is in no part yet.");
    run_script("element set j h part=frame\nelement set j s part=rod\n");
    assert_text(run_column("found", "table j motions"), "cylindrical");
    assert_exit(run("connection add j bearing s h"), 0, "it repeats connection 1");
    run_refused(1, "missing for h", "export j step");
    run_refused(2, "is not a key here", "part add j block length=20");
    run_refused(1, "is not for j", "feature add j hole");
    assert_text(run_column("name", "table j elements part=rod"), "s");
}

static void a_shaft_and_its_holes_share_the_last_diameter(void **state)
{
    (void)state;
    assert_exit(run("element set gear-shaft shaft-hole-2 diameter=20"), 0,
                "shaft was 16, and now follows shaft-hole-2");
    assert_near(element_number("gear-shaft", "shaft", "diameter"), 20, 0);
    assert_near(element_number("gear-shaft", "gear-hole", "diameter"), 20, 0);
    run_refused(1, "connected as shaft and hole",
                "connection add gear-shaft bearing shaft bolt-hole-1");
}

static void parts_have_their_masses_and_their_solids(void **state)
{
    (void)state;
    const double volumes[] = {BRACKET, SHAFT, GEAR};
    Csv parts = run_csv("table gear-shaft parts");
    for (size_t i = 0; i < COUNT_OF(volumes); i++)
        assert_near(csv_number(&parts, i, "mass"), volumes[i] * 7850e-9, volumes[i] * 7850e-12);
    need_kernel();
    run_ok("export gear-shaft step -o all.step");
    assert_near(step_volume("all.step"), BRACKET + SHAFT + GEAR, 0.01);
    const char *stl = run_ok("export gear-shaft stl part=bracket");
    Vec3 corners[3];
    double volume = 0;
    for (int n = 0; (stl = strstr(stl, "vertex ")); n++) {
        char *end;
        corners[n % 3].x = strtod(stl + strlen("vertex "), &end);
        corners[n % 3].y = strtod(end, &end);
        corners[n % 3].z = strtod(end, &end);
        volume += n % 3 == 2 ? dot3(corners[0], cross3(corners[1], corners[2])) / 6 : 0;
        stl = end;
    }
    assert_near(volume, BRACKET, BRACKET / 1000);
    run_ok("part to-job gear-shaft bracket");
    assert_text(run_column("type", "table gear-shaft-bracket features sort=type"),
                "slot|through-hole|through-hole");
    assert_true(run_csv("table gear-shaft-bracket operations").rows.count > 3);
}

static void walls_become_plates(void **state)
{
    (void)state;
    run_ok("part to-weldment gear-shaft bracket frame");
    assert_text(run_column("holes", "table frame plates"), "4|1|1");
    assert_text(run_column("plate_b", "table frame joints"), "2|3");
    Csv mass = run_csv("table frame mass");
    assert_near(csv_number(&mass, 0, "mass"), BRACKET * 7850e-9, 1e-5);
    assert_text(run_ok("check frame"), "No faults found.\n");
    run_refused(1, "there is a job \"frame\" already", "part to-weldment gear-shaft bracket frame");
}

/* Each stands on the floor's sheet, which is in the middle of the floor. */
static void walls_that_overlap_are_cut_back(void **state)
{
    (void)state;
    run_script(
        "job new j kind=design\npart add j p\n"
        "element add j rectangular-wall floor part=p length=300 width=200 front=5 back=5\n"
        "element add j rectangular-wall rib part=p axis=x length=100 width=50 front=6 x=-90 z=25 "
        "turn-z=30\n"
        "element add j cylindrical-wall pipe part=p length=80 diameter=60 inside=4 x=60 z=40\n"
        "element add j through-hole slant part=p diameter=8 y=80 turn-x=20\n");
    assert_exit(run("part to-weldment j p w"), 0, "slant is left out of floor");
    assert_text(run_ok("check w"), "No faults found.\n");
    assert_int_equal(run_csv("table w joints").rows.count, 2);
    Csv mass = run_csv("table w mass");
    double floor = 300 * 200 * 10, rib = 100 * 45 * 6, pipe = M_PI * (30 * 30 - 26 * 26) * 75;
    assert_near(csv_number(&mass, 0, "z"), (rib * 27.5 + pipe * 42.5) / (floor + rib + pipe), 0.01);
}

static void every_constraint_of_the_paper_can_be_looked_up(void **state)
{
    (void)state;
    static const char *const figure_8[] = {"VERTEX_ON_GPFACE",
                                           "SEDGE_RIGHT_GPFACE",
                                           "VERTEX_DIST_GPFACE",
                                           "SEDGE_ON_GPFACE",
                                           "SEDGE_PARALLEL_DIST_GPFACE",
                                           "CEDGE_ON_GPFACE",
                                           "VERTEX_ON_GEDGE",
                                           "SEDGE_ON_GSEDGE",
                                           "PFACE_ON_GPFACE",
                                           "VERTEX_GPFACE_MIRROR_VERTEX",
                                           "VERTEX_ON_GVERTEX",
                                           "PFACE_PARALLEL_GPFACE"};
    Csv all = run_csv("lookup constraints");
    assert_holds(run_ok("help constraints"), text_of("all %zu ways", all.rows.count));
    for (size_t i = 0; i < COUNT_OF(figure_8); i++)
        assert_holds(column_of(all, "paper"), figure_8[i]);
    assert_text(run_column("equations", "lookup constraints search=line-on-"), "4|2");
}

static void the_skeleton_is_drawn_without_thickness(void **state)
{
    (void)state;
    assert_holds(run_ok("view gear-shaft"), "160 x 120 x 105 mm");
    assert_holds(run_ok("view gear-shaft skeleton=yes"), "160 x 120 x 95 mm");
    assert_holds(run_ok("view gear-shaft part=gear"), "12 x 70 x 70 mm");
    /* The base is then too thin for two rims, but its foot must still close the picture. */
    assert_holds(run_ok("view gear-shaft size=79x18"), "'-._  |  _.-'\n");
    run_ok("element set gear-shaft base back=");
    assert_holds(run_ok("view gear-shaft"), "160 x 120 x 95 mm");
    assert_holds(run_ok("search collar"), "gear-shaft");
}

#define ROLLER                                                                                \
    "job new j kind=design\nparam add j up=60\nparam add j span=120\n"                        \
    "element add j shaft s axis=x length=span+40 diameter=16 z=up\nelement hold j s\n"        \
    "element add j rectangular-wall base length=span width=80 back=10\nelement hold j base\n" \
    "element stand j base b height=up+25 thickness=10\n"                                      \
    "element stand j base d height=up+25 thickness=10 in=15\n"

static void ready_made_steps_follow_what_they_are_built_on(void **state)
{
    (void)state;
    run_script(ROLLER
               "element drill j base corners along=40 across=12 diameter=9\nelement bore j s\n"
               "element collar j s\nelement wheel j s diameter=50 thickness=8 from-start=span/2\n"
               "part make j base frame\npart make j s axle\npart make j wheel-1 pulley\n");
    assert_text(run_column("name", "table j elements part=axle"), "s|collar-1|collar-2");
    assert_text(run_column("name", "table j elements part=pulley"), "wheel-1|bore-3");
    assert_text(run_column("found", "table j motions"), "revolute|fixed");
    run_ok("param set j up=90 span=300");
    const struct {
        const char *name;
        Vec3 at;
    } places[] = {{"wall-1", {150, 0, 57.5}},  {"wall-2", {-135, 0, 57.5}},
                  {"hole-1", {110, -28, 0}},   {"hole-3", {-110, 28, 0}},
                  {"bore-2", {-135, 0, 90}},   {"collar-1", {140, 0, 90}},
                  {"collar-2", {-125, 0, 90}}, {"bore-3", {-20, 0, 90}}};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        assert_vec3(center("j", places[i].name), places[i].at);
    assert_text(run_ok("check j"), "No faults found.\n");
    Csv parts = run_csv("table j parts");
    assert_near(csv_number(&parts, 0, "volume"),
                10 * (300 * 80 + 2 * 80 * 115 - M_PI * (4 * 4.5 * 4.5 + 2 * 8 * 8)), 0.01);
    const char *dump = run_ok("dump j");
    run_ok("job delete j");
    run_script(dump);
    assert_text(run_ok("dump j"), dump);
}

static void a_bracket_is_built_round_a_shaft_that_runs_any_way(void **state)
{
    (void)state;
    static const char *const ways[] = {"axis=x", "axis=y", "axis=z", "axis=x turn-y=20 turn-z=50"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        run_script(text_of("job new j kind=design\nparam add j up=60\n"
                           "element add j shaft s length=160 diameter=16 x=7 %s\nelement hold j s\n"
                           "element bracket j s below=up\nelement collar j s\n"
                           "param set j up=200\n",
                           ways[i]));
        assert_text(run_ok("check j"), "No faults found.\n");
        assert_text(run_column("found", "table j motions"), "revolute");
        assert_vec3(center("j", "s"), vec3(7, 0, 0));
        assert_near(distance3(center("j", "base-1"), center("j", "s")), 200, 1e-5);
        assert_near(distance3(center("j", "bore-1"), center("j", "bore-2")), 120, 1e-5);
        Csv parts = run_csv("table j parts");
        assert_near(csv_number(&parts, 0, "volume"),
                    10 * (120 * 80 + 2 * 80 * (200 + 25) - 2 * M_PI * 8 * 8), 400);
        run_ok("job delete j");
    }
}

static void a_shaft_goes_through_the_walls_in_line_and_follows_them(void **state)
{
    (void)state;
    static const struct {
        const char *words;
        double x, z;
    } places[] = {
        {"", 0, 45}, {"height=up", 0, 70}, {"along=30", 70, 45}, {"height=up along=30", 70, 70}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        run_script(text_of("job new j kind=design\nparam add j up=20\nparam add j size=100\n"
                           "param add j t=5\n"
                           "element add j rectangular-wall base length=size width=size/2 back=t\n"
                           "element hold j base\n"
                           "element stand j base height=90 thickness=t name=near\n"
                           "element stand j base height=90 thickness=t name=far\n"
                           "element axle j near diameter=12 out=7 name=s %s\n",
                           places[i].words));
        run_ok("param set j up=70 size=200 t=8");
        assert_vec3(center("j", "s"), vec3(places[i].x, 0, places[i].z));
        assert_vec3(center("j", "bore-2"), vec3(places[i].x, 50, places[i].z));
        assert_near(element_number("j", "s", "length"), 100 + 2 * 7, 1e-6);
        assert_text(run_ok("check j"), "No faults found.\n");
        assert_text(run_column("name", "table j parts"), "frame|s");
        assert_text(run_column("found", "table j motions"), "cylindrical");
        run_ok("element axle j far height=10 diameter=4 out=1 alone=yes fit=press-fit name=peg");
        assert_near(element_number("j", "peg", "length"), 8 + 2 * 1, 1e-6);
        assert_text(run_column("found", "table j motions"), "cylindrical|fixed");
        run_ok("job delete j");
    }
}

static void walls_take_the_free_edges_in_pairs(void **state)
{
    (void)state;
    run_script("job new j kind=design\nelement add j rectangular-wall base\nelement hold j base\n"
               "element stand j base b in=10\nelement stand j base name=second\n"
               "element stand j base name=third\nelement stand j base name=fourth\n"
               "element stand j base back=yes name=under\n");
    assert_vec3(center("j", "second"), vec3(-50, 0, 30));
    assert_vec3(center("j", "third"), vec3(0, -30, 30));
    assert_vec3(center("j", "fourth"), vec3(0, 30, 30));
    assert_vec3(center("j", "under"), vec3(0, -30, -30));
    assert_exit(run("element stand j base"), 1, "each edge of base has a wall");
}

static void a_wall_stands_on_any_edge_of_a_turned_one(void **state)
{
    (void)state;
    static const Vec2 middles[] = {{0, -30}, {50, 0}, {0, 30}, {-50, 0}};
    run_script("job new j kind=design\nelement add j rectangular-wall base turn-z=30 z=-7\nelement "
               "hold j base\n");
    for (int i = 0; i < 8; i++) {
        run_ok("element stand j base %c height=40 name=w%d %s", 'a' + i % 4, i,
               i < 4 ? "" : "back=yes in=5");
        Vec2 middle = step2(middles[i % 4], unit2(middles[i % 4]), i < 4 ? 0 : -5);
        assert_near(distance3(center("j", text_of("w%d", i)),
                              lift(turn2(middle, radians(30)), i < 4 ? 13 : -27)),
                    0, 1e-5);
    }
    assert_text(run_column("freedoms", "table j elements"), "0|0|0|0|0|0|0|0|0|0|0|0");
    assert_null(strstr(run_ok("check j"), "redundant"));
}

static void holding_takes_only_what_is_free(void **state)
{
    (void)state;
    run_script(
        "job new j kind=design\nparam add j off=8\nelement datums j\n"
        "element add j shaft s axis=x y=-off z=3\nconstraint add j s center on datum-3\n"
        "element add j rectangular-wall askew turn-x=20 turn-y=-35 turn-z=110 x=5 y=-6 z=7\n");
    const char *before = run_column("nx", "table j elements");
    run_ok("element hold j s");
    run_ok("element hold j askew");
    assert_text(run_column("freedoms", "table j elements"), "0|0|0|0|0");
    assert_text(run_column("nx", "table j elements"), before);
    assert_int_equal(run_csv("table j constraints").rows.count, 1 + 3 + 6);
    run_ok("param set j off=11");
    assert_vec3(center("j", "s"), vec3(0, -11, 3));
    assert_vec3(center("j", "askew"), vec3(5, -6, 7));
    assert_exit(run("element set j s z=9"), 0,
                "z stays at 3 mm. To move it, change constraint 3 (center of s lies 3 mm");
    run_refused(1, "fully placed already", "element hold j s");
}

static void a_step_that_does_not_fit_says_why(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"element axle j s", "needs a flat wall, and s is a shaft"},
        {"element axle j base along=500", "along: that is off the wall"},
        {"element stand j s", "needs a rectangular wall, and s is a shaft"},
        {"element bracket j s span=181", "too short to reach both walls"},
        {"element bracket j s span=20", "no room between the walls"},
        {"element bracket j s above=8", "no wall round the shaft"},
        {"element bore j base", "needs a shaft"},
        {"element bore j s base", "s does not pass through base"},
        {"element collar j s", "has no bearing yet"},
        {"element collar j s wall-1 diameter=16", "larger than its shaft"},
        {"element wheel j s from-start=161", "past the end"},
        {"element drill j base corner-ab along=120", "off the wall"},
        {"element stand j base a in=81", "past the other edge"},
        {"part make j datum-1 p", "belongs to no part"}};
    run_script(ROLLER);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        run_refused(1, cases[i][1], "%s", cases[i][0]);
    run_ok("element bore j s");
    run_refused(1, "already", "element bore j s");
    run_ok("element collar j s");
    run_refused(1, "already", "element collar j s");
}

static void elements_outlive_their_part(void **state)
{
    (void)state;
    run_ok("part delete gear-shaft gear confirm=yes");
    assert_holds(run_ok("check gear-shaft"), "gear-disk is in no part yet");
    run_ok("undo gear-shaft");
    assert_text(run_column("name", "table gear-shaft elements part=gear"), "gear-disk|gear-hole");
    run_ok("param set gear-shaft head=40");
    run_ok("element add gear-shaft rectangular-wall lid part=bracket z=100.1 length=120 front=2");
    assert_holds(run_ok("check gear-shaft"), "lid does not touch the rest of bracket");
    run_ok("element set gear-shaft lid z=100");
    assert_null(strstr(run_ok("check gear-shaft"), "does not touch"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(the_gear_shaft_follows_its_parameters),
        demo_test(the_draft_slides_until_it_has_two_collars),
        demo_test(the_four_bar_has_one_freedom),
        demo_test(a_conflict_keeps_the_last_good_model),
        sandbox_test(where_things_were_goes_into_dumps_and_undo),
        sandbox_test(a_script_chooses_sides_as_single_commands_would),
        sandbox_test(a_template_of_a_design_keeps_its_sides),
        sandbox_test(things_can_come_in_any_order),
        demo_test(a_shaft_and_its_holes_share_the_last_diameter),
        demo_test(parts_have_their_masses_and_their_solids),
        demo_test(walls_become_plates),
        sandbox_test(walls_that_overlap_are_cut_back),
        sandbox_test(every_constraint_of_the_paper_can_be_looked_up),
        sandbox_test(ready_made_steps_follow_what_they_are_built_on),
        sandbox_test(a_bracket_is_built_round_a_shaft_that_runs_any_way),
        sandbox_test(a_shaft_goes_through_the_walls_in_line_and_follows_them),
        sandbox_test(walls_take_the_free_edges_in_pairs),
        sandbox_test(a_wall_stands_on_any_edge_of_a_turned_one),
        sandbox_test(holding_takes_only_what_is_free),
        sandbox_test(a_step_that_does_not_fit_says_why),
        demo_test(elements_outlive_their_part),
        demo_test(the_skeleton_is_drawn_without_thickness),
    };
    return cmocka_run_group_tests_name("design", tests, NULL, NULL);
}
