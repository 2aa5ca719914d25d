/* Search across jobs. */
#include "tests/flows/flow.h"

static const char shop[] =
    "material add S355J2 density=7850\n"
    "job new deck kind=weldment\n"
    "plate add deck cover length=300 width=200 thickness=12 material=S355J2\n"
    "plate add deck \"rib 3.1\" length=300 width=100 thickness=12 material=S355J2\n"
    "plate add deck \"rib 3.2\" length=300 width=100 thickness=12 material=steel\n"
    "joint add deck butt onto=1 plate=2\n"
    "groove add deck 1,2 v single\n"
    "job new ribbon kind=weldment\n"
    "plate add ribbon 보강판 length=300 width=200 thickness=12 material=steel\n"
    "plate add ribbon \"100% web\" length=300 width=100 thickness=12 material=steel\n"
    "joint add ribbon tee onto=1 plate=2\n"
    "groove add ribbon 1,2 bevel single\n";

#define assert_finds(words, rows) \
    assert_text(run_ok("--read-only --format csv search %s", words), "job,what,matched\n" rows)

static void parts_of_words_are_found(void **state)
{
    (void)state;
    run_script(shop);
    assert_finds("355", "deck,material,S355J2\n");
    assert_finds("강", "ribbon,plate,보강판\n");
    assert_finds("RIB", "ribbon,job,ribbon\ndeck,plate,rib 3.1\ndeck,plate,rib 3.2\n");
    assert_finds("%", "ribbon,plate,100% web\n");
    assert_finds("_", "");
    assert_finds("a=b", "");
    assert_holds(run_ok("--format json search bev"),
                 "{\"job\": \"ribbon\", \"what\": \"groove\", \"matched\": \"bevel\"}");
    assert_exit(run("search zinc"), 0, "No job holds \"zinc\".");
    run_refused(2, "the words are missing", "search \" \"");
}

static void a_lone_letter_stands_apart(void **state)
{
    (void)state;
    run_script(shop);
    assert_finds("v", "deck,groove,V\n");
    assert_finds("V groove", "deck,groove,V\n");
    assert_finds("groove", "");
}

static void every_word_must_be_in_the_job(void **state)
{
    (void)state;
    run_script(shop);
    assert_finds("rib 3.2", "deck,plate,rib 3.2\n");
    assert_finds("ribbon steel", "ribbon,material,steel\n");
    assert_finds("355 v", "deck,material,S355J2\ndeck,groove,V\n");
    assert_finds("355 bevel", "");
}

static void it_follows_every_change(void **state)
{
    (void)state;
    run_script(shop);
    run_ok("plate set deck cover name=lid");
    assert_finds("cover", "");
    assert_finds("lid", "deck,plate,lid\n");
    run_ok("undo deck");
    assert_finds("cover", "deck,plate,cover\n");
    run_ok("material set S355J2 name=SM490");
    run_ok("job rename deck floor");
    assert_finds("355", "");
    assert_finds("490", "floor,material,SM490\n");
    run_ok("groove delete floor 1,2");
    assert_finds("v", "");
    run_ok("job delete floor");
    assert_finds("490", "");
    assert_holds(run_script("job restore floor\njob copy floor roof\nsearch 490 --format csv\n"),
                 "floor,material,SM490\nroof,material,SM490\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(parts_of_words_are_found),
        sandbox_test(a_lone_letter_stands_apart),
        sandbox_test(every_word_must_be_in_the_job),
        sandbox_test(it_follows_every_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
