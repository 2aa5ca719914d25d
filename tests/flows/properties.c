/* What must hold after any run of edits. The seeds are fixed, so a failure can be repeated. */
#include "tests/flows/flow.h"

#include "tests/support/random.h"

#include <string.h>

enum {
    SEEDS = 6,
    EDITS = 40
};

/* Each {a|b} is one of its choices. @ is a plate, and & a pair of plates. Many will be refused. */
static const char *const edits[] = {
    "param set j {t=8|t=12|rim=25|length=40cm|height=depth/2|depth=250,5}",
    "job set j tolerance={0.1|1|t/10} note={|x|'a b'}",
    "plate add j p{1|2|3|4} shape={rectangle|gusset} length={80|height} width=60 thickness={t|6}",
    "plate add j q{1|2} shape=outline thickness=t points='0,0; height,0; {arc 60|bulge 0.3}; "
    "height,70; 0,70'",
    "plate set j @ {thickness=7|material=stainless|mirrored=yes|length=170|size-tolerance=0.2}",
    "plate set j @ {shape=trapezoid top=50|shape=disc diameter=300|shape=rectangle length=150 "
    "width=90}",
    "plate set j @ {plane=xz z=40 turn-y=30|plane=auto|corners=scallop "
    "corner-size=12|corners=sharp}",
    "plate set j @ name={1|2|3|9|rib}",
    "plate {copy|mirror} j @",
    "plate mirror j @ place={across|along}",
    "plate repeat j @ count=2 pitch={30|-30}",
    "plate delete j @ confirm=yes",
    "hole add j @ x={25|50} y={20|35} {diameter=t|shape=slot length=14 width=6|diameter=4 count=2 "
    "step-x=9}",
    "hole add j @ shape=outline points=10,40;16,40;10,46",
    "{hole|corner} delete j {1|2}",
    "corner add j @ at={A-B|C|all} style={round|clip} size=8",
    "joint add j {tee|butt|lap lap=20|corner-1|corner-2} onto=@ plate=@ onto-edge={A|B|C}",
    "joint set j & "
    "{gap=1|gap=30|shear=15|match=far|lean=10|direction=opposite|fit=touch|type=lap lap=20}",
    "joint delete j & confirm=yes",
    "joint touching j",
    "groove add j & {fillet|bevel|i} {single|double}",
    "groove set j & {passes=3|side=single|side=double|type=j|type=fillet|from=10 to=60|size=4}",
    "groove delete j &",
};

static const char *const pairs[] = {"1,2", "1,3", "1,4", "1,5", "2,3", "3,4"};

static const char *random_edit(Random *random)
{
    Text line = {.arena = test_arena()};
    for (const char *at = RANDOM_PICK(random, edits); *at; at++) {
        if (*at == '{') {
            size_t length = strcspn(++at, "}");
            Strings choices = string_split(line.arena, string_slice(line.arena, at, length), '|');
            text_add(&line, choices.items[random_int(random, 0, (int)choices.count - 1)]);
            at += length;
        } else if (*at == '@') {
            text_printf(&line, "'#%d'", random_int(random, 1, 5));
        } else if (*at == '&') {
            text_add(&line, RANDOM_PICK(random, pairs));
        } else {
            text_repeat(&line, *at, 1);
        }
    }
    return text_string(&line);
}

/* Whether the edit changed the database; one that is refused must not. */
static bool try_edit(Random *random)
{
    Bytes before = sandbox_read_bytes("shop.db");
    const char *steps = "SELECT count(*) FROM step", *steps_before = sql("shop.db", steps);
    Outcome outcome = run("%s", random_edit(random));
    assert_that(outcome.status <= 2, "%s\n%s", outcome.line, outcome.err);
    if (outcome.status)
        assert_unchanged("shop.db", before);
    return !string_equal(sql("shop.db", steps), steps_before);
}

static void start_afresh(void)
{
    sandbox_write("shop.db", "");
    run_script("demo\njob rename four-plates j\n"
               "groove delete j 1,2\ngroove delete j 3,4");
}

static void assert_dump_rebuilds(void)
{
    const char *portrait = job_portrait("j"), *dump = run_ok("dump j");
    Bytes shop = sandbox_read_bytes("shop.db");
    sandbox_write("shop.db", "");
    Outcome outcome = run_with_input(dump, "run -");
    assert_that(outcome.status == 0, "%s\n%s", dump, outcome.err);
    assert_text(job_portrait("j"), portrait);
    sandbox_write_bytes("shop.db", shop);
}

static void a_dump_rebuilds_the_job(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Random random = {seed};
        int made = 0;
        start_afresh();
        for (int i = 0; i < EDITS; i++)
            if (try_edit(&random) && ++made % 4 == 0)
                assert_dump_rebuilds();
        assert_true(made >= 4);
    }
}

/* As fitup shows it, and as other programs see it. */
static const char *whole_state(void)
{
    return text_of("%s%s", job_portrait("j"),
                   sql("shop.db", "SELECT * FROM params; SELECT * FROM plates; SELECT * FROM "
                                  "grooves; SELECT * FROM weld_lines; SELECT * FROM adjacency"));
}

static void assert_history_walks(Random random)
{
    Strings states = {0};
    start_afresh();
    PUSH(test_arena(), &states, whole_state());
    for (int i = 0; i < EDITS; i++)
        if (try_edit(&random))
            PUSH(test_arena(), &states, whole_state());
    assert_true(states.count > 4);
    for (size_t i = states.count - 1; i > 0; i--) {
        run_ok("undo j");
        assert_text(whole_state(), states.items[i - 1]);
    }
    for (size_t i = 1; i < states.count; i++) {
        run_ok("redo j");
        assert_text(whole_state(), states.items[i]);
    }
    run_fails(1, "nothing to redo", "redo j");
}

static void undo_and_redo_restore_exactly(void **state)
{
    (void)state;
    for (uint64_t seed = 101; seed <= 100 + SEEDS; seed++)
        assert_history_walks((Random){seed});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_dump_rebuilds_the_job),
        sandbox_test(undo_and_redo_restore_exactly),
    };
    return cmocka_run_group_tests_name("properties", tests, NULL, NULL);
}
