#include "tests/support/kernel.h"

#include "tests/support/run.h"

#include <stdlib.h>
#include <string.h>

void need_kernel(void)
{
    if (!string_equal(getenv("FITUP_OCCT"), "no"))
        return;
    print_message("skipped: this build has no geometry kernel\n");
    skip();
}

double step_volume(const char *file)
{
    static const char key[] = "\"volume\":";
    const char *json = run_ok("--format json recognize %s", file), *found = strstr(json, key);
    assert_that(found, "no volume in %s", json);
    return strtod(found + strlen(key), NULL);
}
