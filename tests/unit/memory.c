/* Arenas and growing lists. */
#include "core/base/memory.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

#include <stdalign.h>
#include <string.h>

static void allocations_are_zeroed_aligned_and_apart(void **state)
{
    (void)state;
    Random random = {1};
    Arena *arena = arena_new();
    for (int i = 0; i < 1000; i++) {
        size_t size = (size_t)random_int(&random, 0, i % 10 ? 100 : 50000);
        char *memory = NEW_ARRAY(arena, char, size);
        assert_int_equal((uintptr_t)memory % alignof(max_align_t), 0);
        for (size_t k = 0; k < size; k++)
            assert_that(!memory[k], "byte %zu of allocation %d is in use", k, i);
        memset(memory, 1, size);
    }
    arena_free(arena);
}

static int by_value(const void *a, const void *b)
{
    return ORDER(*(const int *)a, *(const int *)b);
}

static void lists_grow_and_sort(void **state)
{
    (void)state;
    LIST(int) list = {0};
    SORT(&list, by_value);
    PUSH(test_arena(), &list, 999);
    while (LAST(&list) > 0)
        PUSH(test_arena(), &list, LAST(&list) - 1);
    SORT(&list, by_value);
    int expected = 0;
    EACH (const int, item, &list)
        assert_int_equal(*item, expected++);
    assert_int_equal(expected, 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allocations_are_zeroed_aligned_and_apart),
        cmocka_unit_test(lists_grow_and_sort),
    };
    return cmocka_run_group_tests_name("memory", tests, NULL, NULL);
}
