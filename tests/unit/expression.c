/* What a number field takes, and what it says when it refuses. */
#include "core/base/expression.h"
#include "tests/support/check.h"

static bool find(void *context, const char *name, double *value, Error *error)
{
    (void)context;
    *value = string_equal(name, "span") ? 460 : string_equal(name, "두께_2") ? 12 : NAN;
    return !isnan(*value) || FAIL(error, "there is no parameter \"%s\"", name);
}

static const Scope scope = {.find = find};

static Quantity evaluate(const char *text, Unit unit)
{
    Quantity result;
    Error error;
    assert_that(expression_evaluate(text, unit, &scope, &result, &error), "%s is refused: %s", text,
                error.message);
    return result;
}

static void assert_refused(const char *text, Unit unit, const char *message)
{
    Quantity result;
    Error error;
    assert_that(!expression_evaluate(text, unit, &scope, &result, &error), "%s is taken as %g",
                text, result.value);
    assert_holds(error.message, message);
}

typedef struct {
    const char *text;
    double value;
} Example;

static void assert_values(const Example *examples, size_t count, Unit unit)
{
    for (size_t i = 0; i < count; i++)
        check_near(THIS_LINE, examples[i].text, evaluate(examples[i].text, unit).value,
                   examples[i].value, 1e-9);
}

static void reads_numbers_as_people_write_them(void **state)
{
    (void)state;
    static const Example examples[] = {
        {"12.5", 12.5},    {"12,5", 12.5},         {" \t12.5 ", 12.5},  {".5", 0.5},
        {"5.", 5},         {"-12,5", -12.5},       {"+7", 7},           {"−7", -7},
        {"0,125", 0.125},  {"1234,567", 1234.567}, {"1.250", 1.25},     {"010", 10},
        {"1e3", 1000},     {"2,5E-1", 0.25},       {"1 1/2", 1.5},      {"3cm", 30},
        {"3 CM", 30},      {"1,2m", 1200},         {"7mm", 7},          {"2ft", 609.6},
        {"2 inch", 50.8},  {"1/2\"", 12.7},        {"1/2”", 12.7},      {"3/16 in", 4.7625},
        {"1 1/2in", 38.1}, {"-1 1/2\"", -38.1},    {"(1 + 2)in", 76.2}, {"(1 / 2)\"", 12.7},
    };
    assert_values(examples, COUNT_OF(examples), UNIT_LENGTH);
}

static void follows_the_rules_of_arithmetic(void **state)
{
    (void)state;
    static const Example examples[] = {
        {"2 + 3 * 4", 14},    {"(2 + 3) * 4", 20},      {"10 - 4 - 3", 3},
        {"24 / 4 / 2", 3},    {"2 * 3 ^ 2", 18},        {"2 ^ 3 ^ 2", 512},
        {"-2 ^ 2", -4},       {"2 ^ -1", 0.5},          {"2 - -3", 5},
        {"1-1/2", 0.5},       {"1/2.5", 0.4},           {"1/2,5", 0.4},
        {"2*3/4\"", 38.1},    {"1in - 1/2in", 12.7},    {"3cm / 2", 15},
        {"2 * PI", 2 * M_PI}, {"100 + span + 20", 580}, {"span/2 - 두께_2", 218},
        {"920 / span", 2},    {"span / 1cm", 46},       {"span−60", 400},
        {"3cm−1cm", 20},      {"1”−1mm", 24.4},
    };
    assert_values(examples, COUNT_OF(examples), UNIT_LENGTH);
}

static void knows_its_functions(void **state)
{
    (void)state;
    static const Example examples[] = {
        {"sqrt(16)", 4},        {"abs(-3)", 3},       {"round(2,5)", 3},
        {"floor(-2.5)", -3},    {"ceil(2.1)", 3},     {"sin(30)", 0.5},
        {"COS (60°)", 0.5},     {"tan(45deg)", 1},    {"asin(0.5)", 30},
        {"acos(0.5)", 60},      {"atan(1)", 45},      {"atan2(1, -1)", 135},
        {"hypot(3, 4)", 5},     {"min(3; 4)", 3},     {"max(1.5,2)", 2},
        {"max(1,5;1,25)", 1.5}, {"min(1,5, 2)", 1.5}, {"0,5 + max(1.5,2)", 2.5},
        {"max(span,1cm)", 460},
    };
    assert_values(examples, COUNT_OF(examples), UNIT_NONE);
}

static void refuses_a_unit_of_the_wrong_kind(void **state)
{
    (void)state;
    assert_refused("30deg", UNIT_LENGTH, "measured in mm, not in deg");
    assert_refused("3cm", UNIT_ANGLE, "measured in deg, not in cm");
    assert_refused("sin(30) * 3cm", UNIT_ANGLE, "not in cm");
    assert_refused("max(3cm, 2)", UNIT_ANGLE, "not in cm");
    assert_refused("abs(30deg)", UNIT_LENGTH, "not in deg");
    assert_near(evaluate("atan(1cm / 10mm)", UNIT_ANGLE).value, 45, 1e-9);
    assert_near(evaluate("3cm * sin(30deg)", UNIT_LENGTH).value, 15, 1e-9);
}

static void tells_whether_units_were_stated(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        UnitsUsed units;
    } examples[] = {
        {"2 * 3 + pi", UNITS_BARE},      {"sin(span)", UNITS_BARE},     {"2 * span", UNITS_STATED},
        {"3cm + span", UNITS_STATED},    {"(1 + 2)in", UNITS_STATED},   {"span + 2", UNITS_MIXED},
        {"2 * (span - 2)", UNITS_MIXED}, {"max(span, 2)", UNITS_MIXED},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_that(evaluate(examples[i].text, UNIT_LENGTH).units == examples[i].units, "%s",
                    examples[i].text);
}

static void refuses_what_can_be_read_two_ways(void **state)
{
    (void)state;
    assert_refused("1,250", UNIT_LENGTH, "write 1250 or 1.250");
    assert_refused("1-1/2\"", UNIT_LENGTH, "write 1 1/2");
    assert_refused("1 / 2\"", UNIT_LENGTH, "two ways");
    assert_refused("1.5/2in", UNIT_LENGTH, "two ways");
    assert_refused("min(10,20,30)", UNIT_LENGTH, "two ways");
    assert_refused("max(span,10,20)", UNIT_LENGTH, "two ways");
}

static void says_why_it_refuses(void **state)
{
    (void)state;
    static const char *const refusals[][2] = {
        {"", "missing at the end"},
        {"2 +", "missing at the end"},
        {"2 * * 3", "before \"* 3\""},
        {".", "before \".\""},
        {"(2 + 3", "\")\" is missing"},
        {"sqrt(4", "missing after sqrt"},
        {"2)", "sense of \")\""},
        {"1 2", "sense of \"2\""},
        {"1.2.3", "sense of \".3\""},
        {"0x10", "sense of \"x10\""},
        {"3 yards", "sense of \"yards\""},
        {"1/0", "divides by zero"},
        {"1/0in", "divides by zero"},
        {"1 0/0", "divides by zero"},
        {"(3cm)mm", "plain numbers"},
        {"spam", "no parameter \"spam\""},
        {"nan", "no parameter"},
        {"cube(2)", "no function \"cube\""},
        {"max(1)", "needs two values"},
        {"max(1,2)", "needs two values"},
        {"sqrt(-1)", "sqrt has no answer"},
        {"asin(2)", "asin has no answer"},
        {"(-8)^0.5", "no answer"},
        {"min((-8)^0.5, 3)", "no answer"},
        {"max(3, 1e999 - 1e999)", "no answer"},
        {"1e12", "too large"},
        {"-1e999", "too large"},
        {"tan(90)", "too large"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        assert_refused(refusals[i][0], UNIT_LENGTH, refusals[i][1]);
}

static const char *repeated(char byte, int times)
{
    Text text = {.arena = test_arena()};
    text_repeat(&text, byte, times);
    return text_string(&text);
}

static void survives_a_stuck_key(void **state)
{
    (void)state;
    assert_refused(repeated('(', 100000), UNIT_NONE, "nested too deeply");
    assert_refused(repeated('-', 100000), UNIT_NONE, "nested too deeply");
    assert_refused(repeated('9', 100000), UNIT_NONE, "too many digits");
    assert_refused(repeated('a', 100000), UNIT_NONE, "no parameter");
}

static void takes_no_names_without_a_scope(void **state)
{
    (void)state;
    Quantity result;
    Error error;
    assert_false(expression_evaluate("span", UNIT_NONE, NULL, &result, &error));
    assert_holds(error.message, "\"span\" is not a number");
}

static void checks_parameter_names(void **state)
{
    (void)state;
    static const char *const good[] = {"span", "_a1", "두께", "inner", "mm2", "e"};
    static const char *const bad[] = {"", "2a", "a b", "a-b", "a−b", "mm", "IN", "Pi", "max"};
    Error error;
    for (size_t i = 0; i < COUNT_OF(good); i++)
        assert_that(expression_check_name(good[i], &error), "%s", error.message);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_that(!expression_check_name(bad[i], &error), "\"%s\" is taken", bad[i]);
    assert_true(expression_check_name(repeated('a', NAME_BYTES - 1), &error));
    assert_false(expression_check_name(repeated('a', NAME_BYTES), &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_numbers_as_people_write_them),
        cmocka_unit_test(follows_the_rules_of_arithmetic),
        cmocka_unit_test(knows_its_functions),
        cmocka_unit_test(refuses_a_unit_of_the_wrong_kind),
        cmocka_unit_test(tells_whether_units_were_stated),
        cmocka_unit_test(refuses_what_can_be_read_two_ways),
        cmocka_unit_test(says_why_it_refuses),
        cmocka_unit_test(survives_a_stuck_key),
        cmocka_unit_test(takes_no_names_without_a_scope),
        cmocka_unit_test(checks_parameter_names),
    };
    return cmocka_run_group_tests_name("expression", tests, NULL, NULL);
}
