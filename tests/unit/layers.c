/* The source's own order: dependencies run one way, and each library stays in its folder. */
#include "tests/support/sandbox.h"

#include <glob.h>
#include <string.h>

typedef struct {
    const char *from, *to;
} Use;

typedef LIST(Use) Uses;

static void add_includes(Uses *uses, const char *path)
{
    Arena *arena = test_arena();
    const char *file = string_copy(arena, path + strlen(source_path("")));
    for (const char *at = sandbox_read(path); (at = strstr(at, "\n#include "));) {
        at += strlen("\n#include <");
        PUSH(arena, uses, (Use){file, string_slice(arena, at, strcspn(at, "\">"))});
    }
}

static Uses all_includes(void)
{
    static const char *const patterns[] = {"core/*.[ch]", "core/*/*.[ch]", "store/*.[ch]",
                                           "tui/*.[ch]", "tui/*/*.[ch]"};
    Uses uses = {0};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        glob_t found;
        assert_int_equal(glob(source_path(patterns[i]), 0, NULL, &found), 0);
        for (size_t file = 0; file < found.gl_pathc; file++)
            add_includes(&uses, found.gl_pathv[file]);
        globfree(&found);
    }
    return uses;
}

static const char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return string_slice(test_arena(), path, slash ? (size_t)(slash - path) : 0);
}

static bool uses_anything(const Uses *uses, const char *name)
{
    EACH (const Use, use, uses)
        if (string_equal(use->from, name))
            return true;
    return false;
}

/* Takes off what leads nowhere, until only cycles and the ways into them are left. */
static void assert_no_cycle(Uses uses)
{
    for (size_t before = 0; before != uses.count;) {
        Uses left = {0};
        EACH (const Use, use, &uses)
            if (uses_anything(&uses, use->to))
                PUSH(test_arena(), &left, *use);
        before = uses.count;
        uses = left;
    }
    EACH (const Use, use, &uses)
        print_error("%s uses %s\n", use->from, use->to);
    assert_int_equal(uses.count, 0);
}

static void no_header_and_no_folder_comes_back_to_itself(void **state)
{
    (void)state;
    Uses all = all_includes(), headers = {0}, folders = {0};
    EACH (const Use, use, &all) {
        Use across = {folder_of(use->from), folder_of(use->to)};
        bool known = string_equal(across.from, across.to);
        EACH (const Use, other, &folders)
            known |= string_equal(other->from, across.from) && string_equal(other->to, across.to);
        if (!known)
            PUSH(test_arena(), &folders, across);
        if (strstr(use->from, ".h"))
            PUSH(test_arena(), &headers, *use);
    }
    assert_no_cycle(headers);
    assert_no_cycle(folders);
}

static void each_library_and_layer_has_its_users(void **state)
{
    (void)state;
    static const struct {
        const char *used, *user, *also;
    } rules[] = {
        {"tui/", "tui/"},          {"store/", "store/", "tui/"}, {"store/sql.h", "store/"},
        {"sqlite3.h", "store/"},   {"curses.h", "tui/widget/"},  {"histedit.h", "tui/shell/"},
        {"geos_c.h", "core/geom/"}};
    Uses all = all_includes();
    EACH (const Use, use, &all)
        for (size_t i = 0; i < COUNT_OF(rules); i++)
            assert_that(!string_starts(use->to, rules[i].used) ||
                            string_starts(use->from, rules[i].user) ||
                            (rules[i].also && string_starts(use->from, rules[i].also)),
                        "%s includes %s", use->from, use->to);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(no_header_and_no_folder_comes_back_to_itself),
        sandbox_test(each_library_and_layer_has_its_users),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
