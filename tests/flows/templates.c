/* The built-in templates against masses and weld lengths that are worked out here, and the shop's
 * own templates. */
#include "tests/flows/flow.h"
#include "tests/support/random.h"

#define STEEL 7850e-9

enum {
    QUESTIONS = 6,
    SPREAD = 12
};

typedef struct {
    double plates, volume, weld_length;
    double unwelded_joints;
} Worked;

static double disc(double diameter)
{
    return M_PI / 4 * diameter * diameter;
}

static Worked t_beam(const double *answer)
{
    double length = answer[0], width = answer[1], height = answer[2], flange = answer[3],
           web = answer[4];
    return (Worked){2, length * (width * flange + (height - flange) * web), 2 * length};
}

static Worked i_girder(const double *answer)
{
    double length = answer[0], width = answer[1], height = answer[2], flange = answer[3],
           web = answer[4];
    return (Worked){3, length * (2 * width * flange + (height - 2 * flange) * web), 4 * length};
}

static Worked box_girder(const double *answer)
{
    double length = answer[0], width = answer[1], flange = answer[3], web = answer[4],
           count = answer[5];
    double across = width - 2 * (fmin(2 * web, 25) + web), up = answer[2] - 2 * flange;
    double diaphragm = across * up - disc(fmin(across, up) / 2);
    return (Worked){4 + count, 2 * length * (width * flange + up * web) + count * diaphragm * web,
                    4 * length + 2 * count * (across + 2 * up), count};
}

static Worked gusset_bracket(const double *answer)
{
    double width = answer[0], reach = answer[1], t = answer[3], bolt = answer[4], count = answer[5];
    double back = answer[2] - t, foot = reach - 2 * t, rise = back - 3 * bolt;
    return (Worked){
        2 + count,
        t * (width * (reach + back) - 2 * disc(bolt) + count * (foot * rise - t * t) / 2),
        width + 2 * count * (foot + rise - 2 * t)};
}

static Worked pipe_support(const double *answer)
{
    double pipe = answer[0], post = answer[2], wall = answer[3], t = answer[4], bolt = answer[5];
    double base = pow(post + 8 * bolt, 2) - 4 * disc(bolt),
           cap = (fmax(pipe, post) + 2 * t) * (post + 2 * t);
    double seat = pipe * pipe / 8 * (2 * M_PI / 3 - sqrt(3) / 2),
           saddle = pipe * (3 * t + pipe / 4) - seat;
    return (Worked){4,
                    t * (base + cap + saddle) + M_PI * (post - wall) * wall * (answer[1] - 5 * t),
                    2 * M_PI * post + 2 * pipe};
}

/* The nozzle is taken as cut square. */
static Worked tank(const double *answer)
{
    double diameter = answer[0], height = answer[1], t = answer[2], slope = radians(answer[3]),
           nozzle = answer[4];
    double slant = 7 * diameter / 16 / cos(slope),
           roof = M_PI * (9 * diameter / 16 - t * sin(slope)) * slant;
    double shell = M_PI * (diameter - t) * height - disc(nozzle - 2 * t);
    return (Worked){
        4, t * (disc(diameter + 8 * t) + shell + roof + M_PI * (nozzle - t) * (nozzle / 2 + 100)),
        M_PI * (3 * diameter - 2 * t + nozzle) + height + slant};
}

static Worked stiffened_panel(const double *answer)
{
    double stiffeners = answer[0], spacing = answer[2], height = answer[4], t = answer[5];
    double ribs = (stiffeners - 1) * answer[1], length = fmax(answer[1], 1) * answer[3];
    return (Worked){1 + stiffeners + ribs,
                    t * (stiffeners * length * (spacing + height) +
                         ribs * ((spacing - t) * 0.8 * height - t * t)),
                    2 * stiffeners * length +
                        2 * ribs * (spacing - 3 * t + 2 * (0.8 * height - t))};
}

typedef struct {
    const char *key;
    double usual, low, high; /* any mix of answers between these two makes sense */
    bool is_count;
} Asked;

typedef struct {
    const char *name;
    Worked (*work_out)(const double *answer);
    double share; /* by which the figures may differ */
    Asked asked[QUESTIONS];
} Case;

static const Case cases[] = {
    {"t-beam",
     t_beam,
     1e-5,
     {{"length", 2000, 50, 12000},
      {"width", 200, 60, 900},
      {"height", 300, 90, 1500},
      {"flange_thickness", 15, 2, 60},
      {"web_thickness", 10, 2, 30}}},
    {"i-girder",
     i_girder,
     1e-5,
     {{"length", 3000, 50, 20000},
      {"width", 300, 60, 900},
      {"height", 600, 180, 2500},
      {"flange_thickness", 20, 2, 60},
      {"web_thickness", 10, 2, 30}}},
    {"box-girder",
     box_girder,
     1e-5,
     {{"length", 3000, 600, 20000},
      {"width", 500, 150, 2000},
      {"height", 600, 150, 2500},
      {"flange_thickness", 20, 3, 50},
      {"web_thickness", 10, 3, 25},
      {"diaphragms", 3, 0, 8, true}}},
    {"gusset-bracket",
     gusset_bracket,
     1e-5,
     {{"width", 200, 240, 900},
      {"reach", 150, 80, 600},
      {"height", 200, 150, 800},
      {"thickness", 10, 2, 20},
      {"bolt_hole", 14, 5, 30},
      {"gussets", 2, 1, 4, true}}},
    {"pipe-support",
     pipe_support,
     1e-4,
     {{"pipe_diameter", 219.1, 30, 900},
      {"height", 500, 150, 3000},
      {"post_diameter", 114.3, 48, 300},
      {"post_wall", 6, 2, 12},
      {"thickness", 12, 4, 25},
      {"bolt_hole", 18, 8, 33}}},
    {"tank",
     tank,
     2e-3,
     {{"diameter", 1500, 1000, 9000},
      {"height", 2000, 1000, 9000},
      {"thickness", 6, 2, 16},
      {"roof_slope", 20, 5, 60},
      {"nozzle_diameter", 168.3, 64, 250},
      {"nozzle_height", 300, 160, 840}}},
    {"stiffened-panel",
     stiffened_panel,
     1e-5,
     {{"stiffeners", 4, 1, 6, true},
      {"ribs", 3, 0, 5, true},
      {"spacing", 500, 100, 1200},
      {"rib_spacing", 600, 75, 2000},
      {"height", 150, 50, 600},
      {"thickness", 10, 2, 25}}},
};

static double column_sum(Csv table, const char *column)
{
    double sum = 0;
    for (size_t i = 0; i < table.rows.count; i++)
        sum += csv_number(&table, i, column);
    return sum;
}

static void assert_as_worked(const char *job, const Case *made, const double *answer)
{
    Worked worked = made->work_out(answer);
    Csv plates = run_csv("table %s plates", job);
    double mass = column_sum(plates, "mass"),
           weld = column_sum(run_csv("table %s welds", job), "length");
    assert_that((double)plates.rows.count == worked.plates &&
                    fabs(mass / (worked.volume * STEEL) - 1) < made->share &&
                    fabs(weld / worked.weld_length - 1) < made->share,
                "%zu plates, %g kg and %g mm of weld, not %g, %g and %g:\n%s", plates.rows.count,
                mass, weld, worked.plates, worked.volume * STEEL, worked.weld_length,
                run_ok("dump %s", job));
    assert_int_equal(run_csv("table %s check", job).rows.count, 0);
    assert_int_equal(run_csv("table %s touching", job).rows.count, 0);
    assert_int_equal(run_csv("table %s grooves", job).rows.count + (size_t)worked.unwelded_joints,
                     run_csv("table %s joints", job).rows.count);
}

/* Draws new answers, and gives them as words. */
static const char *answer_anew(Random *random, const Case *made, double *answer, bool counts_too)
{
    Text words = {.arena = test_arena()};
    for (size_t i = 0; i < QUESTIONS && made->asked[i].key; i++) {
        const Asked *asked = &made->asked[i];
        if (asked->is_count && !counts_too)
            continue;
        int steps = asked->is_count ? (int)(asked->high - asked->low) : 5;
        answer[i] = asked->low + (asked->high - asked->low) * random_int(random, 0, steps) / steps;
        text_printf(&words, " %s=%.10g", asked->key, answer[i]);
    }
    return text_string(&words);
}

static void each_is_sound_with_its_usual_answers(void **state)
{
    (void)state;
    for (const Case *made = cases; made < cases + COUNT_OF(cases); made++) {
        double answer[QUESTIONS];
        for (size_t i = 0; i < QUESTIONS; i++)
            answer[i] = made->asked[i].usual;
        run_ok("job new %s template=%s", made->name, made->name);
        assert_as_worked(made->name, made, answer);
    }
    assert_int_equal(run_csv("template list").rows.count, COUNT_OF(cases) + 1);
}

static void each_is_sound_with_other_answers_and_follows_its_parameters(void **state)
{
    (void)state;
    Random random = {3};
    for (const Case *made = cases; made < cases + COUNT_OF(cases); made++) {
        for (int round = 0; round < SPREAD; round++) {
            double answer[QUESTIONS];
            const char *job = text_of("%s-%d", made->name, round);
            run_ok("job new %s template=%s%s", job, made->name,
                   answer_anew(&random, made, answer, true));
            if (round % 2)
                run_ok("param set %s%s", job, answer_anew(&random, made, answer, false));
            assert_as_worked(job, made, answer);
        }
    }
}

static void a_large_panel_has_every_plate_welded(void **state)
{
    (void)state;
    run_ok("job new big template=stiffened-panel stiffeners=30 ribs=30");
    assert_as_worked("big", &cases[COUNT_OF(cases) - 1], (double[]){30, 30, 500, 600, 150, 10});
    assert_holds(run_ok("view big"), "18000 x 15000 x 160 mm");
}

static void a_senseless_answer_is_refused_by_its_key(void **state)
{
    (void)state;
    static const char *const refusals[][2] = {
        {"i-girder height=40", "height: it must be at least 60 mm (2*(flange_thickness + web"},
        {"i-girder length=500 flange_thickness=400", "flange_thickness: 400 will not do"},
        {"i-girder flange_thickness=400 web_thickness=350", "width: it must be at least 700 mm"},
        {"t-beam length=-5", "length: it must be at least 10 mm, not -5"},
        {"t-beam length=long", "length: there is no parameter \"long\""},
        {"t-beam length=2000m", "length: 2000m will not do"},
        {"gusset-bracket gussets=7", "gussets: 7 will not do: parameter pitch"},
        {"gusset-bracket gussets=1.5", "gussets: it must be a whole number"},
        {"tank nozzle_height=1950", "nozzle_height: it must be at most 1903.85 mm"},
        {"stiffened-panel stiffeners=0", "stiffeners: it must be at least 1"},
        {"stiffened-panel stiffeners=1000 ribs=1000", "the loops would run more than"},
        {"tnak", "Did you mean \"tank\"?"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        run_refused(1, refusals[i][1], "job new a template=%s", refusals[i][0]);
    run_refused(2, "Did you mean \"height\"?", "job new a template=tank hieght=5");
    run_refused(1, "there is a job \"four-plates\" already", "job new four-plates template=tank");
    sandbox_write("a.fitup", "\njob new a template=t-beam width=5\n");
    run_refused(1, "a.fitup, line 2: width: it must be at least 20 mm", "run a.fitup");
}

static void the_job_keeps_the_limits_until_they_are_lifted(void **state)
{
    (void)state;
    run_ok("job new a template=t-beam");
    run_refused(1, "parameter width: it must be at least 20 mm", "param set a width=12");
    run_refused(1, "parameter width: it must be at least 220 mm", "param set a web_thickness=110");
    run_refused(1, "most: there is no parameter \"span\"", "param edit a width most=span");
    run_ok("param edit a width least= most=200");
    run_refused(1, "at most 200 mm, not 200.5", "param set a width=200.5");
    run_ok("param set a width=12");
}

static void any_job_becomes_a_template(void **state)
{
    (void)state;
    run_ok("plate set four-plates 1 name=\"base {1}\"");
    run_ok("template save four-plates corner about=\"Our usual corner.\"");
    run_ok("param set four-plates t=12");
    const char *wanted = job_portrait("four-plates");
    assert_holds(run_ok("template list"), "Our usual corner.");
    assert_holds(run_column("key", "template questions corner"), "t");
    run_ok("job delete four-plates");
    run_ok("job new other template=corner t=12");
    run_ok("job rename other four-plates");
    assert_text(job_portrait("four-plates"), wanted);
}

static void a_saved_template_keeps_its_limits(void **state)
{
    (void)state;
    run_ok("job new a template=t-beam height=120");
    run_ok("template save a low");
    assert_text(run_column("default", "template questions low"), "2000|200|120|15|10");
    run_refused(1, "height: it must be at least 25 mm", "job new b template=low height=20");
}

static void the_shop_replaces_and_deletes_only_its_own(void **state)
{
    (void)state;
    run_refused(1, "is built in", "template save four-plates TANK");
    run_ok("template save four-plates ours");
    run_refused(1, "replace=yes", "template save center-frame Ours");
    run_ok("template save center-frame ours replace=yes");
    assert_holds(run_ok("template show ours"), "job new center-frame");
    run_ok("template delete ours");
    run_refused(1, "there is no template \"ours\"", "job new a template=ours");
    run_refused(1, "there is no template \"tank\"", "template delete tank");
    run_ok("shop undo");
    run_ok("job new a template=ours");
}

static void a_script_becomes_a_template_once_it_has_been_tried(void **state)
{
    (void)state;
    sandbox_write("a.fitup",
                  "job new a kind=weldment\n\nplate add a b length=0 width=5 thickness=1\n");
    run_refused(1, "template ours, line 3: plate", "template add ours a.fitup");
    sandbox_write("a.fitup", "job list\n");
    run_refused(1, "makes no job", "template add ours a.fitup");
    sandbox_write("a.fitup", run_ok("template show box-girder"));
    run_ok("template add ours a.fitup");
    run_ok("job new a template=ours diaphragms=5");
    assert_int_equal(run_csv("table a plates").rows.count, 4 + 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(each_is_sound_with_its_usual_answers),
        sandbox_test(each_is_sound_with_other_answers_and_follows_its_parameters),
        sandbox_test(a_large_panel_has_every_plate_welded),
        demo_test(a_senseless_answer_is_refused_by_its_key),
        sandbox_test(the_job_keeps_the_limits_until_they_are_lifted),
        demo_test(any_job_becomes_a_template),
        sandbox_test(a_saved_template_keeps_its_limits),
        demo_test(the_shop_replaces_and_deletes_only_its_own),
        demo_test(a_script_becomes_a_template_once_it_has_been_tried),
    };
    return cmocka_run_group_tests_name("templates", tests, NULL, NULL);
}
