/* The hash map, against a plain array. */
#include "core/base/map.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

enum {
    KEYS = 500
};

static void finds_keys_by_their_text(void **state)
{
    (void)state;
    Map map = {0};
    assert_int_equal(map_get(&map, "rib"), 0);
    map_put(test_arena(), &map, "rib", 1);
    map_put(test_arena(), &map, "", 2);
    assert_int_equal(map_get(&map, string_copy(test_arena(), "rib")), 1);
    assert_int_equal(map_get(&map, ""), 2);
    assert_int_equal(map_get(&map, "Rib"), 0);
}

static void agrees_with_an_array_through_changes_and_removals(void **state)
{
    (void)state;
    Random random = {1};
    Map map = {0};
    const char *keys[KEYS];
    int values[KEYS] = {0};
    for (int i = 0; i < KEYS; i++)
        keys[i] = string_printf(test_arena(), "판 %d", i);
    for (int change = 0; change < 4 * KEYS; change++) {
        int chosen = random_int(&random, 0, KEYS - 1);
        values[chosen] = random_int(&random, 0, 3);
        map_put(test_arena(), &map, keys[chosen], values[chosen]);
        for (int i = 0; i < KEYS; i++)
            assert_int_equal(map_get(&map, keys[i]), values[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_keys_by_their_text),
        cmocka_unit_test(agrees_with_an_array_through_changes_and_removals),
    };
    return cmocka_run_group_tests_name("map", tests, NULL, NULL);
}
