/* Numbers as they are shown. */
#include "core/base/units.h"
#include "tests/support/check.h"

static void rounds_and_drops_needless_zeros(void **state)
{
    (void)state;
    static const struct {
        double value;
        int decimals;
        const char *brief, *fixed;
    } examples[] = {
        {12.5, 2, "12.5", "12.50"},    {100, 2, "100", "100.00"},         {100, 0, "100", "100"},
        {9.996, 2, "10", "10.00"},     {-0.004, 2, "0", "0.00"},          {-0.0, 0, "0", "0"},
        {-0.006, 2, "-0.01", "-0.01"}, {0.1 + 0.2, 6, "0.3", "0.300000"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        assert_text(figure(examples[i].value, examples[i].decimals).text, examples[i].brief);
        assert_text(figure_fixed(examples[i].value, examples[i].decimals).text, examples[i].fixed);
    }
}

static void shows_the_unit_that_the_shop_reads(void **state)
{
    (void)state;
    static const struct {
        double value;
        Unit unit;
        const char *metric, *inch;
    } examples[] = {
        {1.2344, UNIT_NONE, "1.234", "1.234"},
        {1.5875, UNIT_LENGTH, "1.59 mm", "0.0625 in"},
        {1290.32, UNIT_AREA, "1290.3 mm2", "2 in2"},
        {22.5, UNIT_ANGLE, "22.5 deg", "22.5 deg"},
        {10, UNIT_MASS, "10 kg", "22.046 lb"},
        {7850, UNIT_DENSITY, "7850 kg/m3", "7850 kg/m3"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        double value = examples[i].value;
        assert_text(figure_with_unit(value, examples[i].unit, DISPLAY_MM).text, examples[i].metric);
        assert_text(figure_with_unit(value, examples[i].unit, DISPLAY_INCH).text, examples[i].inch);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounds_and_drops_needless_zeros),
        cmocka_unit_test(shows_the_unit_that_the_shop_reads),
    };
    return cmocka_run_group_tests_name("units", tests, NULL, NULL);
}
