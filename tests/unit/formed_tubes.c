/* Tubes, shells and cones, worked from help/tubes.md. */
#include "tests/unit/formed_worked.h"

/* The first stands on the origin, with radii of 50 and 45. */
#define MAIN "plate main shape=tube diameter=100 length=300 thickness=5 "
#define DECK "plate deck length=300 width=200 thickness=10 "
#define PIPE(diameter) "| plate pipe shape=tube length=120 thickness=4 diameter=" #diameter " "
#define CONE(foot, top) \
    "| plate cone shape=cone length=43 thickness=5 diameter=" #foot " top-diameter=" #top " "
#define BRANCH "| joint c-tee-2 onto=1 plate=2 "
#define BUTT "| joint c-butt onto=1 plate=2 "
#define ON_WALL "| joint c-tee-1 onto=1 plate=2 "
#define FIN "| plate fin length=80 width=30 thickness=6 " ON_WALL
#define RING "| plate ring shape=ring diameter=160 bore=100 thickness=8 "
#define DISC "| plate disc shape=disc diameter=90 thickness=8 "
/* Its edge A is a sixth of the wall's circle. */
#define CRADLE \
    "| plate cradle thickness=8 shape=outline points=\"0,0; arc -50; 50,0; 50,40; 0,40\" " ON_WALL
#define FILLET "| groove 1,2 fillet single on=top "
#define FILLETS "| groove 1,2 fillet double "
#define SQUARE_GROOVE "| groove 1,2 i double force=yes "
#define ROUND(radius) (2 * M_PI * (radius))

static void blank_sizes(Numbers *out, const Job *job)
{
    add_cells(out, job, "plates", "area length width");
}

/* The cones' walls are 3-4-5 triangles: 50 long, with middles of radius 78 and 48. */
static void developed_blanks(void **state)
{
    (void)state;
    const Worked shells[] = {
        {"plate s shape=shell diameter=500 length=300 thickness=10",
         GIVES(ROUND(245) * 300, ROUND(245), 300)},
        {CONE(160, 100), GIVES(ROUND(63) * 50, 130 * (1 + sin(0.2 * M_PI)), 260)},
        {CONE(100, 160), GIVES(ROUND(63) * 50, 130 * (1 + sin(0.2 * M_PI)), 260)},
    };
    assert_worked("", shells, blank_sizes, 1e-3);
}

static void places(void **state)
{
    (void)state;
    double sunk = 45 - sqrt(45 * 45 - 9), chord = 25 * sqrt(3), horn = sqrt(50 * 50 - 26 * 26);
    const Worked rows[] = {
        {CONE(160, 100), GIVES(-80, -80, 0, 80, 80, 43)},
        {CONE(100, 160), GIVES(-80, -80, 0, 80, 80, 43)},
        {MAIN FIN, GIVES(50, -3, 0, 80, 3, 80)},
        {MAIN FIN "around=90 shear=20 gap=2", GIVES(-3, 52, 20, 3, 82, 100)},
        {MAIN FIN "align=end match=near", GIVES(50, -6, 220, 80, 0, 300)},
        {MAIN FIN "align=center match=far direction=opposite", GIVES(50, 0, 110, 80, 6, 190)},
        {MAIN FIN "face=bottom", GIVES(15 - sunk, -3, 0, 45 - sunk, 3, 80)},
        {MAIN FIN "lean=30 match=far", GIVES(50, -15, 0, 53 + 15 * sqrt(3), 3 * sqrt(3), 80)},
        {MAIN RING ON_WALL, GIVES(-80, -80, 146, 80, 80, 154)},
        {MAIN RING ON_WALL "center-line=20 match=near", GIVES(-80, -80, 20, 80, 80, 28)},
        {MAIN RING ON_WALL "center-line=20 match=far direction=opposite around=70",
         GIVES(-80, -80, 12, 80, 80, 20)},
        {MAIN DISC ON_WALL "face=bottom center-line=0 match=near", GIVES(-45, -45, 0, 45, 45, 8)},
        {MAIN "| plate r shape=ring diameter=160 bore=102 thickness=8" ON_WALL "gap=1",
         GIVES(-80, -80, 146, 80, 80, 154)},
        {MAIN "| plate d shape=disc diameter=88 thickness=8" ON_WALL "face=bottom gap=1",
         GIVES(-44, -44, 146, 44, 44, 154)},
        {MAIN CRADLE "run=round", GIVES(chord, -25, 146, chord + 40, 25, 154)},
        {DECK PIPE(60) BRANCH, GIVES(120, 70, 10, 180, 130, 130)},
        {DECK PIPE(60) BRANCH "face=bottom edge=C gap=2 center-line=50 shear=20",
         GIVES(140, 20, -122, 200, 80, -2)},
        {MAIN PIPE(60) BRANCH, GIVES(horn, -30, 120, 170, 30, 180)},
        {MAIN PIPE(60) BRANCH "around=90 center-line=50 edge=C", GIVES(-30, horn, 20, 30, 170, 80)},
        {MAIN PIPE(100) BUTT "gap=3", GIVES(-50, -50, 303, 50, 50, 423)},
        {MAIN PIPE(100) BUTT "onto-edge=A edge=C spin=90", GIVES(-50, -50, -120, 50, 50, 0)},
        {MAIN CONE(160, 100) BUTT "edge=C", GIVES(-80, -80, 300, 80, 80, 343)},
    };
    assert_worked("", rows, last_box, 0.05);
}

/* A branch on the main tube, or with no radius, on the deck. */
typedef struct {
    const char *script;
    double onto, radius, lean, offset, gap, spin;
} Fitted;

/* From the center point along the branch, to where a line of its wall is `gap` off the face. */
static double reach_of(const Fitted *fit, double radius, double round)
{
    double lean = radians(fit->lean), aside = fit->offset + radius * cos(round), rise = fit->gap;
    if (fit->onto > 0)
        rise = sqrt(pow(fit->onto + fit->gap, 2) - aside * aside) -
               sqrt(fit->onto * fit->onto - fit->offset * fit->offset);
    return (rise + radius * sin(round) * sin(lean) - fit->gap) / cos(lean);
}

static const Fitted fitted[] = {
    {MAIN PIPE(60) BRANCH, 50, 30},
    {MAIN PIPE(100) BRANCH, 50, 50},
    {MAIN PIPE(60) BRANCH "lean=30", 50, 30, 30},
    {MAIN PIPE(100) BRANCH "lean=-45 around=200", 50, 50, -45},
    {MAIN PIPE(60) BRANCH "shear=15", 50, 30, 0, 15},
    {MAIN PIPE(60) BRANCH "shear=-20", 50, 30, 0, -20},
    {MAIN PIPE(60) BRANCH "gap=2", 50, 30, 0, 0, 2},
    {MAIN PIPE(60) BRANCH "lean=20 shear=10 gap=1 spin=40", 50, 30, 20, 10, 1, 40},
    {DECK PIPE(60) BRANCH "lean=45", 0, 30, 45},
    {DECK PIPE(60) BRANCH "lean=30 gap=2 angle=70 spin=90", 0, 30, 30, 0, 2, 90},
};

static void saddles_and_mitres(void **state)
{
    (void)state;
    for (const Fitted *fit = fitted; fit < fitted + COUNT_OF(fitted); fit++) {
        Numbers cells = {0};
        const Job *job = script_job(fit->script);
        add_cells(&cells, job, "saddles", "round length");
        assert_that(cells.count == 48, "%s: %zu cells", fit->script, cells.count);
        for (size_t i = 0; i < 24; i++) {
            double angle = radians(15 * (double)i), round = angle + radians(fit->spin);
            double cut =
                greater(reach_of(fit, fit->radius, round), reach_of(fit, fit->radius - 4, round));
            assert_near(cells.items[2 * i], fit->radius * angle, 1e-6);
            assert_that(fabs(cells.items[2 * i + 1] - (120 - cut)) < 1e-4, "%s: %g, not %g, at %zu",
                        fit->script, cells.items[2 * i + 1], 120 - cut, 15 * i);
        }
        assert_true(case_holds(fit->script, "", faults));
    }
}

/* Each point lies on both outer faces, and its torch halves the angle between them. */
static void weld_points_of_a_branch(void **state)
{
    (void)state;
    for (const Fitted *fit = fitted; fit < fitted + COUNT_OF(fitted); fit++) {
        const Job *job = script_job(string_printf(test_arena(), "%s" FILLET, fit->script));
        const Frame *pipe = &last_member(job)->piece.frame;
        const Seams *welds = &assembly_link(job, 1, 2)->welds;
        assert_that(welds->count == 1, "%s: %zu welds", fit->script, welds->count);
        assert_vec3(LAST(&welds->items[0].stations).at, welds->items[0].stations.items[0].at);
        EACH (const Station, station, &welds->items[0].stations) {
            Vec2 out = flat(frame_local_point(pipe, station->at));
            Vec3 face = fit->onto > 0 ? lift(unit2(flat(station->at)), 0) : vec3(0, 0, 1);
            assert_near(length2(out), fit->radius, 1e-4);
            assert_near(fit->onto > 0 ? length2(flat(station->at)) - fit->onto : station->at.z - 10,
                        0, 1e-4);
            assert_vec3(station->torch,
                        unit3(add3(face, frame_direction(pipe, lift(unit2(out), 0)))));
        }
    }
}

static const Worked welded[] = {
    {MAIN FIN "shear=20" FILLETS, GIVES(80, 80)},
    {MAIN FIN "shear=20 around=33 lean=20 gap=1" FILLETS, GIVES(80, 80)},
    {MAIN FIN "face=bottom shear=250" FILLETS, GIVES(50, 50)},
    {MAIN RING ON_WALL FILLETS, GIVES(ROUND(50), ROUND(50))},
    {MAIN RING ON_WALL "around=50" FILLETS, GIVES(ROUND(50), ROUND(50))},
    {MAIN DISC ON_WALL "face=bottom" FILLETS, GIVES(ROUND(45), ROUND(45))},
    {MAIN CRADLE "run=round" FILLETS, GIVES(ROUND(50) / 6, ROUND(50) / 6)},
    {DECK PIPE(60) BRANCH FILLETS, GIVES(ROUND(26), ROUND(30))},
    {DECK PIPE(60) BRANCH "size-tolerance=0" FILLETS, GIVES(ROUND(26), ROUND(30))},
    {MAIN "| job tolerance=0" RING ON_WALL FILLETS, GIVES(ROUND(50), ROUND(50))},
    {DECK PIPE(12) BRANCH FILLETS, GIVES(ROUND(2), ROUND(6))},
    {DECK PIPE(60) BRANCH "center-line=0" FILLET, GIVES(ROUND(15))},
    {DECK PIPE(60) BRANCH "| hole deck x=150 y=100 diameter=54" FILLETS, GIVES(ROUND(30))},
    {DECK CONE(160, 100) BRANCH FILLET, GIVES(ROUND(82.25))},
    {MAIN PIPE(100) BUTT "gap=2" SQUARE_GROOVE, GIVES(ROUND(45.5), ROUND(50))},
    {MAIN PIPE(100) "plane=xy z=300 | joint c-butt onto=1 plate=2 fit=touch" SQUARE_GROOVE,
     GIVES(ROUND(46), ROUND(50))},
    {DECK PIPE(60) "plane=xy x=99 y=99 z=10" BRANCH "fit=touch" FILLETS,
     GIVES(ROUND(26), ROUND(30))},
    {DECK "| plate d shape=disc diameter=40 thickness=5 | joint lap onto=1 plate=2 match=middle "
          "align=center | groove 1,2 fillet single on=plate-edge",
     GIVES(ROUND(20))},
    {"plate s shape=shell diameter=500 length=300 thickness=10 | joint butt onto=s plate=s "
     "| groove 1,1 i double force=yes",
     GIVES(300, 300)},
    {CONE(160, 100) "| joint butt onto=1 plate=1 | groove 1,1 i double force=yes", GIVES(50, 50)},
};

static void lengths_of_welds(void **state)
{
    (void)state;
    assert_worked("", welded, weld_lengths, 0.01);
}

/* Whatever is welded is also sound, and the same wherever it lies. */
static void a_rigid_motion_changes_no_length(void **state)
{
    (void)state;
    for (const Worked *row = welded; row < welded + COUNT_OF(welded); row++) {
        const char *rest = strchr(row->script + 1, '|');
        const char *moved =
            string_printf(test_arena(), "%.*s plane=yz x=900 y=-70 turn-x=17 turn-z=123 %s",
                          (int)(rest - row->script), row->script, rest);
        assert_true(case_holds(row->script, "", faults));
        if (!strstr(row->script, "plane="))
            assert_true(worked_holds(moved, row, weld_lengths, 0.01) &&
                        case_holds(moved, "", faults));
    }
}

static void assert_close_points(const char *script)
{
    const Seams *welds = &assembly_of(script_job(script))->links.items[0].welds;
    EACH (const Seam, weld, welds) {
        for (const Station *from = weld->stations.items; from < &LAST(&weld->stations); from++) {
            double chord = distance3(from->at, from[1].at), arc = from[1].along - from->along;
            double turn = acos(lesser(1, dot3(from->torch, from[1].torch))),
                   bulge = sqrt(greater(0, 3 * chord * (arc - chord) / 8));
            assert_that(turn < radians(5.0001) && bulge < 0.0501, "%s: turns %g, bulges %g", script,
                        turn / radians(1), bulge);
        }
    }
}

static void points_are_as_close_as_promised(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(welded); i++)
        assert_close_points(welded[i].script);
    for (size_t i = 0; i < COUNT_OF(fitted); i++)
        assert_close_points(string_printf(test_arena(), "%s" FILLETS, fitted[i].script));
}

static void plates_that_touch(void **state)
{
    (void)state;
    static const Case cases[] = {
        {MAIN PIPE(100) "plane=xy z=300", "c-butt main pipe"},
        {MAIN PIPE(100) "plane=xy z=305", ""},
        {MAIN RING "plane=xy z=100", "c-tee-1 main ring"},
        {MAIN DISC "plane=xy z=100", "c-tee-1 main disc"},
        {DECK PIPE(60) "plane=xy x=99 y=99 z=10", "c-tee-2 deck pipe"},
        {CONE(160, 100), "butt cone cone"},
    };
    assert_cases("", cases, touching);
}

#define RUNG                                                                           \
    MAIN PIPE(60) BRANCH "| plate far shape=tube diameter=100 length=300 thickness=5 " \
                         "| joint c-tee-2 onto=far plate=pipe edge=C "

static void a_rung_is_cut_at_both_ends(void **state)
{
    (void)state;
    const Worked rows[] = {{"", GIVES(170, -50, 0, 270, 50, 300)}};
    assert_worked(RUNG, rows, last_box, 0.05);
    assert_true(case_holds(RUNG, "", faults));
    double back = 50 - sqrt(50 * 50 - 26 * 26);
    const Blank *rung = &assembly_member(script_job(RUNG), 2)->blank;
    assert_near(box2_size(rung->profile.items[0].bounds).y, 120 + 2 * back, 0.005);
}

/* A disc's rim is a true circle, and the facets of the tube round it are not. */
static void facets_are_no_clash(void **state)
{
    (void)state;
    static const Case cases[] = {
        {MAIN DISC ON_WALL "face=bottom", ""},
        {MAIN PIPE(60) BRANCH "lean=35 shear=12", ""},
        {MAIN "| plate disc shape=disc diameter=91 thickness=8 plane=xy z=99",
         "clash 1 2; loose 1; loose 2"},
    };
    assert_cases("job tolerance=0 |", cases, faults);
}

static void faults_and_refusals(void **state)
{
    (void)state;
    static const Case cases[] = {
        {MAIN "| plate d shape=disc diameter=96 thickness=8 plane=xy z=99",
         "clash 1 2; loose 1; loose 2"},
        {MAIN PIPE(60) "plane=yz z=99", "clash 1 2; loose 1; loose 2"},
        {MAIN PIPE(90) "plane=xy z=99", "loose 1; loose 2"},
        {MAIN "| plate f length=80 width=99 thickness=6" ON_WALL "face=bottom", "clash 1 2"},
        {MAIN PIPE(60) BUTT, "apart 1 2"},
        {MAIN PIPE(60) BRANCH "center-line=400", "apart 1 2"},
        {PIPE(8), REFUSED "too thick"},
        {MAIN PIPE(102) BRANCH, REFUSED "too large"},
        {MAIN PIPE(60) BRANCH "shear=21", REFUSED "off center"},
        {MAIN PIPE(60) BRANCH "face=bottom", REFUSED "only on the outside"},
        {MAIN PIPE(60) BRANCH "edge=B", REFUSED "its seam"},
        {MAIN PIPE(100) BUTT "onto-edge=D", REFUSED "its seam"},
        {DECK PIPE(160) BRANCH "lean=60", REFUSED "other end"},
        {MAIN PIPE(60) ON_WALL, REFUSED "cannot be"},
        {MAIN DISC BRANCH, REFUSED "must be"},
        {DECK PIPE(60) BUTT, REFUSED "goes onto a tube"},
        {DECK PIPE(60) "| joint tee onto=1 plate=2", REFUSED "takes a C-Tee"},
        {MAIN "| joint butt onto=1 plate=1", REFUSED "no seam"},
        {RUNG "| plate third length=99 width=99 thickness=5 "
              "| joint c-tee-2 onto=third plate=pipe lean=10",
         REFUSED "cut to fit another"},
    };
    assert_cases("", cases, faults);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(developed_blanks),
        cmocka_unit_test(places),
        cmocka_unit_test(saddles_and_mitres),
        cmocka_unit_test(weld_points_of_a_branch),
        cmocka_unit_test(lengths_of_welds),
        cmocka_unit_test(a_rigid_motion_changes_no_length),
        cmocka_unit_test(points_are_as_close_as_promised),
        cmocka_unit_test(plates_that_touch),
        cmocka_unit_test(a_rung_is_cut_at_both_ends),
        cmocka_unit_test(facets_are_no_clash),
        cmocka_unit_test(faults_and_refusals),
    };
    return cmocka_run_group_tests_name("formed tubes", tests, NULL, NULL);
}
