/* Priorities, redundancy, conflicts, freedom, and changes that must not flip. */
#include "core/design/telling.h"
#include "tests/support/random.h"
#include "tests/unit/design_script.h"

/* Upright on the floor, in the plane y = 0, and centered. */
#define STANDING(name)                                                                   \
    "constraint " name " face on Y | constraint " name " edge-a on Z | constraint " name \
    " center on X | "

static const char *freedom_of(const Job *job, const char *name)
{
    const char *words = tell_freedom(test_arena(), job, posed_named(job, name)->element->record.id);
    return words ? words : "";
}

static Job *with_value(const Job *job, const char *param, double value)
{
    return design_change(job, &param_schema, param, words_of("value=%.9f", value));
}

static void a_hole_stays_below_the_top_of_its_wall(void **state)
{
    (void)state;
    /* The first has no side of its own to keep: only the path keeps it there. */
    static const char *const ways[] = {"distance", "inside"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const Job *job = design_job(words_of(
            "param h 25 | " WALL "wall axis=y length=40 width=h z=12.5 | " STANDING("wall") HOLE
            "hole axis=y z=20 | constraint hole center on wall | constraint hole center on X | "
            "constraint hole center %s wall edge-c value=2.5",
            ways[i]));
        static const double heights[] = {25, 11, 25, 3, 5000, 11};
        for (size_t k = 0; k < COUNT_OF(heights); k++) {
            job = with_value(job, "h", heights[k]);
            assert_vec3(center_of(job, "hole"), vec3(0, 0, heights[k] - 2.5));
        }
    }
}

static void a_wall_that_is_moved_by_hand_takes_its_hole_along(void **state)
{
    (void)state;
    const Job *job = design_job(WALL "wall axis=y width=20 | " HOLE
                                     "hole axis=y | constraint hole center on wall | "
                                     "constraint hole center distance wall edge-c value=2");
    job = design_change(job, &element_schema, "wall", "z=-300");
    assert_vec3(center_of(job, "wall"), vec3(0, 0, -300));
    assert_vec3(center_of(job, "hole"), vec3(0, 0, -292));
    job = design_change(design_job(WALL "w | constraint w center on Z"), &element_schema, "w",
                        "x=7 z=9");
    assert_vec3(center_of(job, "w"), vec3(7, 0, 0));
}

static void an_elbow_keeps_its_side(void **state)
{
    (void)state;
    Random random = {3};
    for (int side = -1; side <= 1; side += 2) {
        const Job *job = design_job(
            words_of("param span 100 | " HOLE "a | " HOLE "b x=100 | " HOLE
                     "c x=50 y=%d | constraint a center fixed | "
                     "constraint b axis on Y | constraint b center on Z | constraint b center "
                     "distance X value=span | "
                     "constraint c center on Z | constraint c center distance a center value=70 | "
                     "constraint c center distance b center value=90",
                     side));
        for (int i = 0; i < 60; i++) {
            double span = i % 3   ? random_uniform(&random, 20.01, 159.99)
                          : i % 2 ? 20.001
                                  : 159.999,
                   x = (span * span + 70 * 70 - 90 * 90) / (2 * span);
            job = with_value(job, "span", span);
            assert_near(distance3(center_of(job, "c"), vec3(x, side * sqrt(70 * 70 - x * x), 0)), 0,
                        1e-4);
        }
        Error error;
        assert_null(design_try_change(job, &param_schema, "span", "value=161", &error));
        assert_holds(error.message, "clash");
    }
}

enum {
    GROUND_BAR,
    CRANK,
    COUPLER,
    ROCKER,
    SWING,
    LINKAGE_VALUES
};

/* Of a four-bar that can be put together, of any size. Gives where its crank ends. */
static Vec2 random_linkage(Random *random, double values[LINKAGE_VALUES])
{
    for (;;) {
        double size = exp(random_uniform(random, log(20), log(3000)));
        for (int i = 0; i < SWING; i++)
            values[i] = size * exp(random_uniform(random, -1, 1));
        values[SWING] = random_uniform(random, 1, 179);
        Vec2 pin = turn2(vec2(values[CRANK], 0), radians(values[SWING]));
        double gap = distance2(pin, vec2(values[GROUND_BAR], 0));
        if (gap > 1.01 * fabs(values[COUPLER] - values[ROCKER]) &&
            gap < 0.99 * (values[COUPLER] + values[ROCKER]))
            return pin;
    }
}

/* On the straight way from one such linkage to the next, it often cannot be put together. */
static void a_knee_keeps_its_side_when_all_changes_at_once(void **state)
{
    (void)state;
    Random random = {2};
    Job *job = design_job(
        "param ground 100 | param crank 40 | param coupler 120 | param rocker 80 | "
        "param swing 60 measure=angle | " SHAFT "rail axis=x | " SHAFT
        "arm axis=x length=40 x=10 y=17 turn-z=60 | " HOLE "knee x=130 y=75 | " HOLE "foot x=100 | "
        "constraint rail center fixed | constraint arm start on rail center | "
        "constraint arm end on Z | constraint arm axis length value=crank | "
        "constraint arm axis angle rail axis value=swing | constraint foot center on rail axis | "
        "constraint foot center distance X value=ground | constraint knee center on Z | "
        "constraint knee center distance arm end value=coupler | "
        "constraint knee center distance foot center value=rocker");
    for (int jump = 0; jump < 200; jump++) {
        double values[LINKAGE_VALUES];
        Vec2 pin = random_linkage(&random, values), span = sub2(vec2(values[GROUND_BAR], 0), pin);
        Error error;
        job = design_reloaded(job);
        for (int i = 0; i < LINKAGE_VALUES; i++)
            assert_true(edit_change(job, &param_schema, i + 1,
                                    &(Words){&(Word){"value", words_of("%.9f", values[i])}, 1}, 0,
                                    &error));
        assert_that(job_solve(job, &error), "jump %d: %s", jump, error.message);
        double gap = length2(span), coupler = values[COUPLER], rocker = values[ROCKER],
               along = (gap * gap + coupler * coupler - rocker * rocker) / (2 * gap);
        Vec2 knee = step2(step2(pin, unit2(span), along), left2(unit2(span)),
                          sqrt(coupler * coupler - along * along));
        assert_that(distance3(center_of(job, "knee"), lift(knee, 0)) < 1e-3, "jump %d flipped",
                    jump);
    }
}

/* An open chain has a solution for any lengths, but its free end may have to come along. */
static void a_chain_is_pulled_along(void **state)
{
    (void)state;
    Random random = {11};
    for (int chain = 0; chain < 20; chain++) {
        int links = random_int(&random, 2, 5);
        Text script = {.arena = test_arena()};
        for (int i = 0; i <= links; i++)
            text_printf(&script, SHAFT "p%d x=%d y=%d z=%d | ", i, 60 * i,
                        random_int(&random, -50, 50), random_int(&random, 0, 10));
        for (int i = 1; i <= links; i++)
            text_printf(&script,
                        "param d%d 90 | constraint p%d axis distance p%d axis value=d%d | ", i, i,
                        i - 1, i);
        const Job *job =
            design_job(words_of("%s constraint p%d center fixed", text_string(&script), links));
        for (int change = 0; change < 3; change++) {
            int i = random_int(&random, 1, links);
            double length = exp(random_uniform(&random, log(20), log(3000)));
            job = with_value(job, words_of("d%d", i), length);
            Vec3 link =
                sub3(center_of(job, words_of("p%d", i)), center_of(job, words_of("p%d", i - 1)));
            assert_near(length2(flat(link)), length, 1e-5);
        }
    }
}

static void twice_is_redundant_and_unequal_is_a_conflict(void **state)
{
    (void)state;
    const Job *job = design_job(WALL "w axis=y length=30 width=30 | " STANDING(
        "w") "constraint w edge-a length value=40 | constraint w edge-b length value=20 | "
             "constraint w edge-c length value=40 | constraint w edge-d length value=20");
    assert_vec3(center_of(job, "w"), vec3(0, 0, 10));
    assert_near(posed_named(job, "w")->mover->sizes[0], 40, 1e-9);
    for (int id = 1; id <= 5; id++)
        assert_null(tell_repetition(test_arena(), job, id));
    assert_text(tell_repetition(test_arena(), job, 6), "repeats 4 (edge A of w is 40 mm long)");
    assert_text(tell_repetition(test_arena(), job, 7), "repeats 5 (edge B of w is 20 mm long)");
    Error error;
    assert_null(design_try_change(job, &constraint_schema, "6", "value=41", &error));
    assert_text(
        error.message,
        "these constraints clash: 4 (edge A of w is 40 mm long); 6 (edge C of w is 41 mm long)");
}

static const char *chain_of_shafts(int count)
{
    Text script = {.arena = test_arena()};
    text_add(&script, "param pitch 10 | " SHAFT "s0 | constraint s0 center fixed | ");
    for (int i = 1; i < count; i++)
        text_printf(
            &script,
            SHAFT
            "s%d | constraint s%d start-face distance s%d start-face value=pitch side=front | "
            "constraint s%d center on s0 axis | ",
            i, i, i - 1, i);
    return text_string(&script);
}

static void a_conflict_in_a_long_chain_names_only_its_own_loop(void **state)
{
    (void)state;
    const char *chain = chain_of_shafts(300);
    const char *refusal = design_refusal(
        words_of("%s constraint s152 start distance s150 start-face value=21", chain));
    assert_text(refusal, "these constraints clash: "
                         "302 (start face of s151 lies pitch (10 mm) from start face of s150); "
                         "304 (start face of s152 lies pitch (10 mm) from start face of s151); "
                         "600 (start of s152 lies 21 mm from start face of s150)");
    const Job *job = design_job(
        words_of("%s constraint s152 start distance s150 start-face value=2*pitch", chain));
    assert_holds(tell_repetition(test_arena(), job, 600), "repeats 302 (");
    assert_vec3(center_of(with_value(job, "pitch", 25), "s299"), vec3(0, 0, 299 * 25));
}

/* A zigzag of joints, 100 apart; the even ones lie along X. */
static const char *truss_of(int joints)
{
    Text script = {.arena = test_arena()};
    for (int i = 0; i < joints; i++) {
        text_printf(&script, HOLE "j%d x=%d y=%.9f | constraint j%d center on Z | ", i, 50 * i,
                    i % 2 * sqrt(7500), i);
        for (int back = 1; back <= MIN(i, 2); back++)
            text_printf(&script, "constraint j%d center distance j%d center value=100 | ", i,
                        i - back);
    }
    return text_string(&script);
}

static void a_large_truss_names_a_conflict_among_neighbours(void **state)
{
    (void)state;
    Job *job = design_job(
        words_of("%s constraint j0 center distance j998 center value=49900", truss_of(1000)));
    assert_text(tell_repetition(test_arena(), job, 2998), "follows from a long row of others");
    Error error;
    job = design_reloaded(job);
    assert_false(script_run(job, "constraint j500 center distance j503 center value=10", &error));
    assert_holds(error.message, "these constraints clash");
    assert_holds(error.message, "(center of j500 lies 10 mm from center of j503)");
}

/* The paper's figure 9: a wall between two others, of another size than theirs. */
static void a_wall_stretches_to_keep_meeting_its_neighbours(void **state)
{
    (void)state;
    const Job *job = design_job(
        "param gap 150 | " WALL "left axis=x length=80 width=50 | " WALL
        "right axis=x length=80 width=50 x=150 | " WALL
        "between axis=y length=33 width=44 x=60 y=-20 turn-z=160 turn-x=10 | constraint left "
        "center fixed | "
        "constraint right face distance left face value=gap | constraint right center on left axis "
        "| "
        "constraint right edge-a parallel left edge-a | "
        "constraint between edge-d on left edge-d | constraint between edge-b on right edge-d | "
        "constraint between edge-a through left corner-da | constraint between edge-a through "
        "right corner-da | "
        "constraint between edge-c through left corner-cd | constraint between edge-c through "
        "right corner-cd");
    static const double gaps[] = {150, 400, 12};
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        job = with_value(job, "gap", gaps[i]);
        const Mover *wall = posed_named(job, "between")->mover;
        assert_vec3(wall->frame.origin, vec3(gaps[i] / 2, -40, 0));
        assert_vec2(vec2(wall->sizes[0], wall->sizes[1]), vec2(gaps[i], 50));
    }
}

static void a_size_is_kept_wherever_something_else_can_give(void **state)
{
    (void)state;
    const Job *job = design_job(
        HOLE "a | " HOLE "b x=10 | " SHAFT "s axis=x length=70 | constraint a center fixed | "
             "constraint s start on a center | constraint s end on b center");
    assert_vec3(center_of(job, "b"), vec3(70, 0, 0));
    job = design_job(DISK "a diameter=30 | " DISK "b diameter=50 | constraint b rim equal a rim");
    assert_near(posed_named(job, "b")->mover->sizes[1], 30, 1e-9);
    assert_text(tell_stretch(test_arena(), job, 5), "constraints make its diameter 30 mm");
}

static void a_size_that_cannot_reach_gives_way(void **state)
{
    (void)state;
    const Job *job = design_job(
        SHAFT "s length=50 turn-x=40 | constraint s start on X | constraint s start on Y | "
              "constraint s start on Z | constraint s end distance Z value=80 side=front");
    const Mover *shaft = posed_named(job, "s")->mover;
    assert_near(shaft->sizes[0] * shaft->frame.z.z, 80, 1e-6);
    assert_near(shaft->frame.origin.z, 40, 1e-6);
}

static void a_wall_is_never_turned_inside_out(void **state)
{
    (void)state;
    const Job *job = design_job(
        "param foot 10 | " WALL "w axis=y z=30 | constraint w face on Y | "
        "constraint w edge-a distance Z value=foot | constraint w edge-c distance Z value=50");
    Error error;
    assert_null(design_try_change(job, &param_schema, "foot", "value=70", &error));
    assert_holds(error.message, "w would shrink to nothing");
}

static void what_is_still_free_is_told(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {WALL "e", "slide any way, and turn any way"},
        {HOLE "e", "slide any way, and turn about X and Y"},
        {WALL "e | constraint e face on X", "slide along Y and Z, and turn about X"},
        {WALL "e axis=y | constraint e edge-a on Z | constraint e edge-a on Y",
         "slide along X, and turn about X"},
        {SHAFT "e axis=x | constraint e axis on Y | constraint e axis on Z", "slide along X"},
        {SHAFT "s turn-y=45 | " DISK "e | constraint e rim concentric s axis",
         "slide along (0.707, 0, 0.707)"},
        {DISK "e | constraint e rim on Z | constraint e center on X | constraint e center on Y",
         ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(freedom_of(design_job(cases[i][0]), "e"), cases[i][1]);
}

static void a_wall_that_is_stood_up_comes_out_square(void **state)
{
    (void)state;
    const Job *job = design_job(WALL "w | constraint w face parallel X face");
    const Frame *frame = &posed_named(job, "w")->mover->frame;
    assert_vec3(frame->z, vec3(1, 0, 0));
    assert_vec3(frame->y, vec3(0, 1, 0));
    assert_vec3(frame->origin, vec3(0, 0, 0));
}

static void assert_sound(const Job *job)
{
    Job *again = design_reloaded(job);
    assert_true(job_solve(again, &(Error){0}));
    for (size_t i = 0; i < layout_of(job)->posed.count; i++) {
        const Mover *first = layout_of(job)->posed.items[i].mover,
                    *second = layout_of(again)->posed.items[i].mover;
        assert_near(distance3(first->frame.origin, second->frame.origin), 0, 1e-4);
        assert_near(first->sizes[0] + first->sizes[1], second->sizes[0] + second->sizes[1], 1e-4);
        assert_near(dot3(first->frame.z, second->frame.z), 1, 1e-9);
    }
}

/* Any constraint that the form would offer, sensible or not. */
static const char *any_constraint(Random *random, const Job *job)
{
    for (;;) {
        Constraint constraint = {.relation = (Relation)random_int(random, 0, RELATION_FIXED)};
        const Grammar *grammar = relation_grammar(constraint.relation);
        Text text = {.arena = test_arena()};
        for (int i = 0; i < grammar->spots; i++) {
            Operand operand = {random_int(random, i ? 1 : 4, 8),
                               (Spot)random_int(random, 0, SPOTS - 1)};
            constraint.operands[i] = operand;
            text_printf(&text, i == 2 ? " third=%d third-spot=%s%s" : " %d %s %s", operand.element,
                        spots[operand.spot].word, i ? "" : relations[constraint.relation].word);
        }
        if (constraint_kind(job, &constraint, NULL) &&
            constraint_kind(job, &constraint, &(Error){0}))
            return words_of("constraint%s %s", text_string(&text),
                            grammar->unit ? words_of("value=%d", 15 * random_int(random, 0, 6))
                                          : "");
    }
}

static void nonsense_is_solved_or_refused_and_stays_put(void **state)
{
    (void)state;
    Random random = {5};
    int taken = 0, refused = 0;
    for (int design = 0; design < 25; design++) {
        const Job *job = design_job(WALL "w | " DISK "d x=30 | " SHAFT "s diameter=8 axis=x | " HOLE
                                         "h diameter=5 y=9 | element cylindrical-wall t z=40");
        for (int i = 0; i < 16; i++) {
            Job *next = design_reloaded(job);
            Error error;
            bool holds = script_run(next, any_constraint(&random, job), &error);
            job = holds ? next : job;
            taken += holds;
            refused += !holds;
            if (holds)
                assert_sound(job);
            else
                assert_holds(error.message, "constraint");
        }
    }
    assert_that(taken > 200 && refused > 20, "%d were taken and %d refused", taken, refused);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hole_stays_below_the_top_of_its_wall),
        cmocka_unit_test(a_wall_that_is_moved_by_hand_takes_its_hole_along),
        cmocka_unit_test(an_elbow_keeps_its_side),
        cmocka_unit_test(a_knee_keeps_its_side_when_all_changes_at_once),
        cmocka_unit_test(a_chain_is_pulled_along),
        cmocka_unit_test(twice_is_redundant_and_unequal_is_a_conflict),
        cmocka_unit_test(a_conflict_in_a_long_chain_names_only_its_own_loop),
        cmocka_unit_test(a_large_truss_names_a_conflict_among_neighbours),
        cmocka_unit_test(a_wall_stretches_to_keep_meeting_its_neighbours),
        cmocka_unit_test(a_size_is_kept_wherever_something_else_can_give),
        cmocka_unit_test(a_size_that_cannot_reach_gives_way),
        cmocka_unit_test(a_wall_is_never_turned_inside_out),
        cmocka_unit_test(what_is_still_free_is_told),
        cmocka_unit_test(a_wall_that_is_stood_up_comes_out_square),
        cmocka_unit_test(nonsense_is_solved_or_refused_and_stays_put),
    };
    return cmocka_run_group_tests_name("design solver", tests, NULL, NULL);
}
