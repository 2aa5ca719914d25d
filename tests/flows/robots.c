/* Robot programs, read back and held against arithmetic. */
#include "tests/flows/controller.h"
#include "tests/flows/flow.h"

#include <string.h>

#define assert_close(value, expected, tolerance)                                               \
    assert_that(distance3(value, expected) <= (tolerance), #value " is %g, %g, %g", (value).x, \
                (value).y, (value).z)

/* The web stands from y = 45 to 55 on a face at z = 10. Weld 2 is on its +Y side. */
#define TEE                                                \
    "job new j kind=weldment\n"                            \
    "plate add j base length=200 width=100 thickness=10\n" \
    "plate add j web length=200 width=80 thickness=10\n"   \
    "joint add j tee onto=base plate=web center-line=50 match=middle\n"
#define FILLETS TEE "groove add j 1,2 fillet double size=6 speed=360 "
/* The tube's axis is at 150, 150. */
#define POST                                                           \
    "job new j kind=weldment\n"                                        \
    "plate add j base length=300 width=300 thickness=10\n"             \
    "plate add j post shape=tube diameter=100 length=80 thickness=5\n" \
    "joint add j c-tee-2 onto=base plate=post\n"                       \
    "groove add j 1,2 fillet single size=6 "

static Vec3 csv_vector(const Csv *csv, size_t row, const char *x, const char *y, const char *z)
{
    return vec3(csv_number(csv, row, x), csv_number(csv, row, y), csv_number(csv, row, z));
}

static void assert_same_pose(const Frame *a, const Frame *b)
{
    assert_close(a->origin, b->origin, 0.002);
    assert_close(a->x, b->x, 1e-5);
    assert_close(a->y, b->y, 1e-5);
    assert_close(a->z, b->z, 1e-5);
}

static void assert_row_is(const Csv *csv, size_t row, const Target *target)
{
    Frame pose =
        frame_of_quaternion(csv_number(csv, row, "q1"), csv_vector(csv, row, "q2", "q3", "q4"));
    pose.origin = csv_vector(csv, row, "x", "y", "z");
    assert_same_pose(&pose, &target->pose);
    assert_close(csv_vector(csv, row, "dx", "dy", "dz"), pose.z, 1e-5);
    assert_close(csv_vector(csv, row, "tx", "ty", "tz"), pose.x, 1e-5);
    assert_int_equal(string_equal(csv_text(csv, row, "move"), "via"), target->is_via);
    if (target->burning)
        assert_near(csv_number(csv, row, "speed") / 60, target->speed, 0.001);
}

/* All three forms must agree, and no move may turn the torch by much over a quarter turn. */
static Motion motion_of(const char *job, const char *options)
{
    Motion abb = controller_rapid(run_ok("export %s rapid %s", job, options));
    Motion kuka = controller_krl(run_ok("export %s krl %s", job, options));
    Csv csv = csv_parse(run_ok("export %s csv %s", job, options));
    assert_int_equal(abb.targets.count, kuka.targets.count);
    assert_int_equal(abb.targets.count, csv.rows.count);
    assert_int_equal(abb.stops, kuka.stops);
    for (size_t i = 0; i < csv.rows.count; i++) {
        const Target *a = &abb.targets.items[i], *k = &kuka.targets.items[i];
        assert_row_is(&csv, i, a);
        assert_row_is(&csv, i, k);
        assert_int_equal(a->burning, k->burning);
        const Frame *now = &a->pose, *before = &a[-(i > 0)].pose;
        double trace = dot3(now->x, before->x) + dot3(now->y, before->y) + dot3(now->z, before->z);
        assert_that(trace > 1 + 2 * cos(radians(62)), "%s flips at point %zu", job, i + 1);
    }
    return abb;
}

/* From where the arc is struck to where it is put out. */
typedef struct {
    const Target *first, *last;
} Burn;

typedef LIST(Burn) Burns;

static Burns burns_of(Motion motion)
{
    Burns burns = {0};
    EACH (const Target, target, &motion.targets) {
        if (target->burning && !target[-1].burning)
            PUSH(test_arena(), &burns, (Burn){target - 1});
        if (target->burning && burns.count)
            LAST(&burns).last = target;
    }
    assert_that(burns.count, "nothing is welded");
    return burns;
}

static Vec3 middle_of(const Burn *burn)
{
    return between3(burn->first->pose.origin, burn->last->pose.origin, 0.5);
}

/* Anywhere on the move that ends at `to`, for an arc by the circle through its three points. */
static Vec3 point_on(const Target *to, double share)
{
    if (!to[-1].is_via)
        return between3(to[-1].pose.origin, to->pose.origin, share);
    Vec3 a = to[-2].pose.origin, via = to[-1].pose.origin, b = to->pose.origin;
    double half = acos(dot3(unit3(sub3(via, a)), unit3(sub3(b, via))));
    Vec3 along = unit3(sub3(b, a)),
         out = unit3(step3(sub3(via, a), along, -dot3(sub3(via, a), along)));
    double radius = distance3(a, b) / 2 / sin(half), angle = (2 * share - 1) * half;
    return step3(step3(between3(a, b, 0.5), along, radius * sin(angle)), out,
                 radius * (cos(angle) - cos(half)));
}

static void the_wire_bisects_a_fillet_and_pushes_either_way(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1\n");
    const struct {
        double push, ahead, across;
    } cases[] = {{0, 0, 0.7071}, {10, 0.1736, 0.6964}};
    const char *const sides[] = {"side=double", "side=single on=top", "side=single on=bottom"};
    bool seen[2][2] = {0};
    for (size_t i = 0; i < COUNT_OF(sides) * COUNT_OF(cases); i++) {
        run_ok("welding set j travel-angle=%g", cases[i % 2].push);
        run_ok("groove set j 1,2 %s", sides[i / 2]);
        Burns burns = burns_of(motion_of("j", ""));
        assert_int_equal(burns.count, i < 2 ? 2 : 1);
        EACH (const Burn, burn, &burns) {
            const Frame *start = &burn->first->pose, *end = &burn->last->pose;
            double way = end->origin.x > start->origin.x ? 1 : -1,
                   side = start->origin.y > 50 ? 1 : -1;
            Vec3 wire =
                vec3(way * cases[i % 2].ahead, -side * cases[i % 2].across, -cases[i % 2].across);
            seen[way > 0][side > 0] = true;
            assert_int_equal(burn->last - burn->first, 1);
            assert_close(start->origin, vec3(100 - way * 100, 50 + side * 5, 10), 0.001);
            assert_close(end->origin, vec3(100 + way * 100, 50 + side * 5, 10), 0.001);
            assert_close(start->z, wire, 1e-4);
            assert_close(end->z, wire, 1e-4);
            assert_near(start->x.x * way, cos(radians(cases[i % 2].push)), 1e-5);
            assert_close(burn->first[-1].pose.origin, step3(start->origin, wire, -50), 0.01);
            assert_close(burn->last[1].pose.origin, step3(end->origin, wire, -50), 0.01);
            assert_near(burn->last->speed, 6, 1e-9);
            /* The web's top, the approach, and the torch's 15 + 150 + 20. */
            assert_near(burn->last[2].pose.origin.z, 90 + 50 + 185, 0.001);
        }
    }
    assert_true(seen[1][1] && (seen[0][0] || seen[0][1]));
}

static void a_work_angle_leans_toward_the_web(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1 work-angle=5\n");
    Burns burns = burns_of(motion_of("j", "weld=2"));
    assert_int_equal(burns.count, 1);
    assert_close(burns.items->first->pose.z, vec3(0, -cos(radians(50)), -sin(radians(50))), 1e-5);
}

static void an_upright_seam_locks_the_gimbal_and_keeps_its_frame(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1\nplate set j base plane=xy turn-y=90\n");
    assert_holds(run_ok("export j krl"), "A 0, B -90, C ");
    motion_of("j", "");
    run_ok("welding set j down=top");
    assert_holds(run_ok("export j krl"), "A 0, B 90, C ");
    Burns burns = burns_of(motion_of("j", ""));
    EACH (const Burn, burn, &burns) {
        Vec3 way = unit3(sub3(burn->last->pose.origin, burn->first->pose.origin));
        assert_near(fabs(way.z), 1, 1e-9);
        assert_close(burn->first->pose.x, way, 1e-5);
    }
    run_ok("plate set j base turn-y=89.9999 turn-z=25");
    motion_of("j", "");
}

/* The root fills a third of the triangle, and so legs of 6 / sqrt(3). The others aim at its toes.
 */
static void later_passes_are_offset_and_the_lower_comes_first(void **state)
{
    (void)state;
    run_script(FILLETS "passes=3\n");
    Burns burns = burns_of(motion_of("j", "weld=2"));
    assert_int_equal(burns.count, 3);
    assert_close(middle_of(&burns.items[0]), vec3(100, 55, 10), 0.001);
    assert_close(middle_of(&burns.items[1]), vec3(100, 55 + 6 / sqrt(3), 10), 0.002);
    assert_close(middle_of(&burns.items[2]), vec3(100, 55, 10 + 6 / sqrt(3)), 0.002);
}

static void each_stitch_is_a_run(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1 stitch=40 pitch=80 staggered=yes\n");
    Burns burns = burns_of(motion_of("j", ""));
    unsigned places = 0;
    assert_int_equal(burns.count, 5);
    EACH (const Burn, burn, &burns) {
        unsigned place = (unsigned)(middle_of(burn).x / 40);
        places |= 1U << place;
        assert_near(middle_of(burn).x, 20 + 40.0 * place, 0.001);
        assert_near(distance3(burn->first->pose.origin, burn->last->pose.origin), 40, 0.001);
    }
    assert_int_equal(places, 31);
}

static void a_ring_is_arcs_and_the_wrist_unwinds(void **state)
{
    (void)state;
    run_script(POST "passes=3\n");
    Motion motion = motion_of("j", "");
    Burns burns = burns_of(motion);
    const Vec2 rings[] = {{50, 10}, {50 + 6 / sqrt(3), 10}, {50, 10 + 6 / sqrt(3)}};
    assert_int_equal(burns.count, COUNT_OF(rings));
    for (size_t pass = 0; pass < COUNT_OF(rings); pass++) {
        Burn burn = burns.items[pass];
        assert_int_equal(burn.last - burn.first, 8);
        assert_close(burn.last->pose.origin, burn.first->pose.origin, 0.001);
        for (const Target *at = burn.first; at <= burn.last; at++) {
            Vec2 spoke = sub2(flat(at->pose.origin), vec2(150, 150));
            assert_int_equal(at->is_via, (at - burn.first) % 2);
            assert_near(length2(spoke), rings[pass].x, 0.01);
            assert_near(at->pose.origin.z, rings[pass].y, 0.01);
            assert_close(at->pose.z, scale3(lift(unit2(spoke), 1), -M_SQRT1_2), 0.001);
        }
    }
    double wound = 0;
    for (const Target *at = motion.targets.items; at < &LAST(&motion.targets); at++) {
        Vec2 from = flat(at->pose.x), to = flat(at[1].pose.x);
        wound += degrees(atan2(cross2(from, to), dot2(from, to)));
        assert_true(fabs(wound) < 361);
    }
    assert_near(wound, 0, 0.01);
}

static double off_axis(Vec3 point, Vec3 through, Vec3 axis)
{
    return length3(cross3(sub3(point, through), axis));
}

/* A saddle is where two cylinders meet. The pipe's axis is Z, and the branch's crosses it at 200.
 */
static void a_saddle_keeps_within_its_tolerance(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\n"
               "plate add j pipe shape=tube diameter=200 length=400 thickness=6\n"
               "plate add j branch shape=tube diameter=100 length=250 thickness=0.01\n"
               "joint add j c-tee-2 onto=pipe plate=branch center-line=200 around=0\n"
               "groove add j 1,2 fillet single size=4 passes=1 speed=400\n");
    Burns burns = burns_of(motion_of("j", ""));
    Burn burn = burns.items[0];
    size_t arcs = 0;
    assert_int_equal(burns.count, 1);
    assert_close(burn.last->pose.origin, burn.first->pose.origin, 0.001);
    for (const Target *to = burn.first + 1; to <= burn.last; to++) {
        arcs += to->is_via;
        for (int i = 0; i <= 20 && !to->is_via; i++) {
            Vec3 point = point_on(to, i / 20.0);
            assert_near(hypot(off_axis(point, vec3(0, 0, 0), vec3(0, 0, 1)) - 100,
                              off_axis(point, vec3(0, 0, 200), vec3(1, 0, 0)) - 50),
                        0, 0.2);
        }
    }
    assert_in_range(arcs, 4, 24);
    assert_in_range(burn.last - burn.first, 8, 48);
}

/* The wall stands across the end of the web, from x = 200. */
static void the_torch_leans_in_good_time_for_a_corner(void **state)
{
    (void)state;
    run_script(FILLETS
               "passes=1\n"
               "plate set j base length=260\n"
               "plate add j wall length=100 width=80 thickness=10\n"
               "joint add j tee onto=base plate=wall onto-edge=B center-line=55 match=middle\n"
               "pin add j plate=wall step=3\n");
    Outcome outcome = run("export j csv weld=2");
    assert_text(outcome.err, "");
    Burn burn = burns_of(motion_of("j", "weld=2")).items[0];
    assert_true(burn.last - burn.first >= 3);
    for (const Target *at = burn.first; at <= burn.last; at++) {
        const Frame *pose = &at->pose;
        /* The rim of the nozzle, 15 back and 10 out. */
        assert_true(pose->origin.x - 15 * pose->z.x + 10 * sqrt(1 - pose->z.x * pose->z.x) <=
                    200.001);
        if (pose->origin.x < 100)
            assert_close(pose->z, vec3(0, -M_SQRT1_2, -M_SQRT1_2), 1e-5);
        if (at > burn.first)
            assert_true(degrees(acos(lesser(dot3(pose->z, at[-1].pose.z), 1))) <=
                        1.05 * distance3(pose->origin, at[-1].pose.origin));
    }
    assert_true(greater(burn.first->pose.origin.x, burn.last->pose.origin.x) >= 197);
}

/* A block stands 2 from the web's +Y side, from x = 80 to 120. */
static void a_hidden_stretch_is_left_out_and_named(void **state)
{
    (void)state;
    run_script(FILLETS
               "passes=1\n"
               "plate add j block length=40 width=80 thickness=30\n"
               "joint add j tee onto=base plate=block center-line=72 match=middle shear=80\n"
               "pin add j plate=block step=2\n");
    Outcome outcome = run("export j rapid weld=2");
    assert_holds(assert_exit(outcome, 0, "Warning: Weld 2 is left out from "),
                 "! WARNING: Weld 2 is left out");
    assert_holds(outcome.err, "plate 3 block is in the way");
    Burns burns = burns_of(motion_of("j", "weld=2"));
    assert_int_equal(burns.count, 2);
    EACH (const Burn, burn, &burns) {
        double a = burn->first->pose.origin.x, b = burn->last->pose.origin.x;
        assert_true(greater(a, b) < 85 || lesser(a, b) > 115);
        assert_true(fabs(a - b) > 60);
    }
}

/* The root is 28 deep, and the nozzle ends 15 from it. */
static void a_pass_that_is_not_clear_is_flagged_and_stopped_for(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\n"
               "plate add j a length=200 width=100 thickness=30\n"
               "plate add j b length=200 width=100 thickness=30\n"
               "joint add j butt onto=a plate=b\n"
               "groove add j 1,2 v single root-face=2 angle=60 passes=6 speed=300\n");
    Outcome outcome = run("export j krl");
    assert_exit(outcome, 0, "Weld 1, pass 1 is not clear: the torch touches plate");
    assert_lacks(outcome.err, "pass 6");
    assert_int_equal(burns_of(motion_of("j", "")).items->first->stops, 2);
    run_ok("welding set j stick-out=30");
    assert_text(run("export j krl").err, "");
    assert_int_equal(motion_of("j", "").stops, 1);
}

static void the_way_up_goes_round_a_flange(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1\n"
                       "plate set j web width=300\n"
                       "plate add j roof length=200 width=300 thickness=10 plane=xy y=-100 z=310\n"
                       "pin add j plate=roof step=2\n");
    assert_text(run("export j csv weld=2").err, "");
    Burn burn = burns_of(motion_of("j", "weld=2")).items[0];
    Vec3 aside = burn.last[2].pose.origin;
    assert_near(aside.z, burn.last[1].pose.origin.z, 0.001);
    assert_true(aside.y > 200);
    assert_close(burn.last[3].pose.origin, lift(flat(aside), 320 + 50 + 185), 0.001);
}

static void the_safe_height_follows_how_the_job_lies(void **state)
{
    (void)state;
    run_script(FILLETS "passes=1\nwelding set j down=front\n");
    const Frame *first = &motion_of("j", "weld=2").targets.items->pose;
    assert_near(first->origin.y, 100 + 50 + 185, 0.001);
    assert_close(first->z, vec3(0, -1, 0), 1e-6);
    run_fails(0, "the torch goes below the job", "export j csv weld=1");
}

static void site_welds_and_missing_speeds_are_not_guessed_at(void **state)
{
    (void)state;
    run_script(TEE);
    run_refused(1, "nothing for a robot to weld", "export j rapid");
    run_ok("groove add j 1,2 fillet double size=6 place=site");
    run_refused(1, "it is made on site", "export j krl");
    run_script("groove set j 1,2 place=shop\nwelding set j process=smaw\n");
    run_refused(1, "give groove 1,2 a Speed", "export j rapid");
    run_refused(1, "no speed for weld", "export j krl");
    assert_text(column_of(csv_parse(run_ok("export j csv weld=1")), "speed"), "|||||||");
    run_refused(1, "there is no weld line 3", "export j csv weld=3");
    run_refused(1, "no column of weld ids", "table j plates weld=1");
    run_script("groove set j 1,2 speed=200 place=site\n"
               "plate add j lug length=60 width=20 thickness=6\n"
               "joint add j tee onto=base plate=lug center-line=10\n"
               "groove add j 1,3 fillet double size=4 passes=1 speed=200\n");
    const char *program = run_fails(0, "Weld 2 is left out: it is made on site.", "export j krl");
    assert_holds(program, "WARNING: Weld 1 is left out");
    assert_holds(program, "Fit and tack: 1 base, 3 lug.");
    assert_int_equal(burns_of(motion_of("j", "")).count, 2);
}

static void names_are_made_safe(void **state)
{
    (void)state;
    const char *const names[][2] = {
        {"END", "job_END"},
        {"2 Träger; \"x\"!", "job_2_Tr_ger_x"},
        {"梁", "job"},
        {"a very long name that goes on and on", "job_a_very_long_name_tha"}};
    run_script(FILLETS "passes=1\n");
    run_ok("plate set j web name=\"%0190d ENDFOLD\"", 0);
    const char *job = "j";
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_exit(run_argv(NULL, (const char *[]){"job", "rename", job, names[i][0], NULL}), 0,
                    "");
        job = names[i][0];
        assert_text(
            controller_rapid(run_argv(NULL, (const char *[]){"export", job, "rapid", NULL}).out)
                .name,
            names[i][1]);
        assert_text(
            controller_krl(run_argv(NULL, (const char *[]){"export", job, "krl", NULL}).out).name,
            names[i][1]);
    }
    run_ok("export \"%s\" krl weld=2 -o cell/", job);
    assert_text(controller_krl(sandbox_read("cell/job_a_very_long_name_w2.src")).name,
                "job_a_very_long_name_w2");
}

/* Each weld comes in its turn, and a stop lies between two exactly where the order fits a plate. */
static void assert_follows_order(const char *job)
{
    Csv order = run_csv("table %s order", job), poses = run_csv("table %s poses", job);
    Text wanted = {.arena = test_arena()}, got = {.arena = test_arena()};
    const char *all = text_of("|%s|", column_of(poses, "weld"));
    bool fitted = false;
    for (size_t i = 0; i < order.rows.count; i++) {
        const char *weld = csv_text(&order, i, "weld");
        if (*weld && strstr(all, text_of("|%s|", weld)))
            text_printf(&wanted, "%s%s ", fitted ? "fit " : "", weld), fitted = false;
        fitted = fitted || !*weld;
    }
    for (size_t i = 0; i < poses.rows.count; i++) {
        if (strstr(csv_text(&poses, i, "note"), "Fit and tack")) {
            assert_text(csv_text(&poses, i, "stop"), "yes");
            text_add(&got, "fit ");
        }
        if (!i || !string_equal(csv_text(&poses, i, "weld"), csv_text(&poses, i - 1, "weld")))
            text_printf(&got, "%s ", csv_text(&poses, i, "weld"));
    }
    assert_text(text_string(&got), text_string(&wanted));
}

static void the_examples_read_back_in_their_order(void **state)
{
    (void)state;
    const char *const jobs[] = {"center-frame", "four-plates", "pipe-stand", "box"};
    run_ok("job new box template=box-girder");
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        assert_true(motion_of(jobs[i], "").stops >= 1);
        assert_follows_order(jobs[i]);
    }
    /* An ear's weld passes close by the post, and is leaned away from it on either side. */
    assert_lacks(run("export pipe-stand csv").err, "mm along");
    assert_text(run_ok("--format csv table box poses"), run_ok("export box csv"));
    assert_text(run_column("weld", "table box poses weld=1 search=approach"), "1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(the_wire_bisects_a_fillet_and_pushes_either_way),
        sandbox_test(a_work_angle_leans_toward_the_web),
        sandbox_test(an_upright_seam_locks_the_gimbal_and_keeps_its_frame),
        sandbox_test(later_passes_are_offset_and_the_lower_comes_first),
        sandbox_test(each_stitch_is_a_run),
        sandbox_test(a_ring_is_arcs_and_the_wrist_unwinds),
        sandbox_test(a_saddle_keeps_within_its_tolerance),
        sandbox_test(the_torch_leans_in_good_time_for_a_corner),
        sandbox_test(a_hidden_stretch_is_left_out_and_named),
        sandbox_test(a_pass_that_is_not_clear_is_flagged_and_stopped_for),
        sandbox_test(the_way_up_goes_round_a_flange),
        sandbox_test(the_safe_height_follows_how_the_job_lies),
        sandbox_test(site_welds_and_missing_speeds_are_not_guessed_at),
        sandbox_test(names_are_made_safe),
        demo_test(the_examples_read_back_in_their_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
