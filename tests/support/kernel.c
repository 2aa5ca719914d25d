#include "tests/support/kernel.h"

#include "tests/support/sandbox.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

void need_kernel(void)
{
    if (!string_equal(getenv("FITUP_OCCT"), "no"))
        return;
    print_message("skipped: this build has no geometry kernel\n");
    skip();
}

void use_kernel(const char *script)
{
    sandbox_write("kernel", string_printf(test_arena(), "#!/bin/sh\n%s\n", script));
    assert_int_equal(chmod("kernel", S_IRWXU), 0);
    setenv("FITUP_KERNEL", sandbox_path("kernel"), true);
}

double step_volume(const char *file)
{
    static const char key[] = "\"volume\":";
    const char *json = run_ok("--format json recognize %s", file), *found = strstr(json, key);
    assert_that(found, "no volume in %s", json);
    return strtod(found + strlen(key), NULL);
}
