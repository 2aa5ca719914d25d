/* Counts and loops in scripts, and the questions that a template finds in one. */
#include "core/job/template.h"
#include "tests/support/check.h"

/* As "line: words|line: words". */
static const char *spelled(const Script *script)
{
    Strings lines = {0};
    EACH (const Statement, statement, &script->statements)
        PUSH(test_arena(), &lines,
             string_printf(test_arena(), "%d: %s", statement->line,
                           words_join(test_arena(), &statement->words)));
    return string_join(test_arena(), &lines, "|");
}

static const char *unrolled(const char *text, Words given)
{
    Script script;
    Error error;
    assert_that(script_read(test_arena(), text, &given, &script, &error), "%s", error.message);
    return spelled(&script);
}

static void loops_nest_and_may_run_no_times(void **state)
{
    (void)state;
    assert_text(unrolled("for i 1 3\nfor k i 2\na {10*i+k}\nend\nend\nb", (Words){0}),
                "3: a 11|3: a 12|3: a 22|6: b");
    assert_text(unrolled("for i 1 0\nfor k 1 2\na\nend\nend\nb", (Words){0}), "6: b");
}

static void an_answer_stands_in_for_the_default(void **state)
{
    (void)state;
    const char *text = "ask n=1\nfor i 1 n\na x={i/n}\nend";
    assert_text(unrolled(text, (Words){0}), "3: a x=1");
    assert_text(unrolled(text, (Words){&(Word){"N", "2"}, 1}), "3: a x=0.5|3: a x=1");
}

static void braces_are_text_until_there_is_a_count(void **state)
{
    (void)state;
    assert_text(unrolled("a {n}\nask n=4\nb {n} {{n}", (Words){0}), "1: a {n}|3: b 4 {n}");
}

static void a_fault_is_given_its_line(void **state)
{
    (void)state;
    static const struct {
        const char *text, *message;
        int line;
    } faults[] = {
        {"a\nfor i 1 2\nb", "has no \"end\"", 2},
        {"a\n\nend", "closes a \"for\"", 3},
        {"for i 1\nend", "say for NAME FROM TO", 1},
        {"for i 1 2.5\nend", "whole numbers", 1},
        {"for i 1 2\nfor i 1 2\nend\nend", "is taken", 2},
        {"for i 1 2\na {k}\nend", "\"k\" is neither", 2},
        {"for i 1 2\na {i + 1}\nend", "never closed", 2},
        {"for i 1 2\nask n=1\nend", "cannot stand in a loop", 2},
        {"\nask n=9 most=8", "at most 8", 2},
        {"\nfor i 1 1000\nfor k 1 1000\nend\nend", "more than 250000 lines", 2},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        Script script;
        Error error;
        assert_false(script_read(test_arena(), faults[i].text, &(Words){0}, &script, &error));
        assert_holds(error.message, faults[i].message);
        assert_int_equal(error.line, faults[i].line);
    }
}

static void the_questions_are_the_asks_and_the_plain_parameters(void **state)
{
    (void)state;
    const char *text = "job new a kind=weldment\n"
                       "param add a span=2m least=t\n"
                       "ask n=2\n"
                       "param add a pitch=span/{n}\n"
                       "param add a half=span/2\n"
                       "param add other far=1\n"
                       "param add a lean 5 measure=angle\n";
    Template template;
    Script script;
    Error error;
    assert_true(template_read(test_arena(), "ours", text, &template, &error));
    const Question *asked = template.questions.items;
    assert_int_equal(template.questions.count, 3);
    assert_text(asked[0].usual, "2m");
    assert_true(asked[1].is_count);
    assert_int_equal(asked[2].unit, UNIT_ANGLE);
    assert_true(template_answer(test_arena(), &template,
                                &(Words){(Word[]){{"n", "3"}, {"span", "900"}}, 2}, &script,
                                &error));
    assert_holds(spelled(&script), "2: param set a span=900|4: param add a pitch=span/3|");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(loops_nest_and_may_run_no_times),
        cmocka_unit_test(an_answer_stands_in_for_the_default),
        cmocka_unit_test(braces_are_text_until_there_is_a_count),
        cmocka_unit_test(a_fault_is_given_its_line),
        cmocka_unit_test(the_questions_are_the_asks_and_the_plain_parameters),
    };
    return cmocka_run_group_tests_name("script", tests, NULL, NULL);
}
