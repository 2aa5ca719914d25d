#include "tests/support/sandbox.h"

#include "tests/support/stream.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_OPEN_FOLDERS = 16
};

/* One at a time, like the environment and the working folder that it sets. */
static const char *folder;

static const char *path_under(const char *parent, const char *name)
{
    return name[0] == '/' ? name : string_printf(test_arena(), "%s/%s", parent, name);
}

const char *sandbox_path(const char *name)
{
    assert_that(folder, "this test needs a sandbox: list it with sandbox_test");
    return path_under(folder, name);
}

const char *source_path(const char *name)
{
    const char *source = getenv("FITUP_SOURCE");
    assert_that(source, "FITUP_SOURCE must name the source, as it does under \"make check\"");
    return path_under(source, name);
}

static void set_environment(void)
{
    static const char *const personal[] = {"XDG_CONFIG_HOME", "LINES",    "COLUMNS",     "ESCDELAY",
                                           "EDITRC",          "NO_COLOR", "FITUP_KERNEL"};
    for (size_t i = 0; i < COUNT_OF(personal); i++)
        unsetenv(personal[i]);
    setenv("HOME", folder, true);
    setenv("XDG_DATA_HOME", sandbox_path("data"), true);
    setenv("XDG_STATE_HOME", sandbox_path("state"), true);
    setenv("FITUP_DB", sandbox_path("shop.db"), true);
    setenv("LC_ALL", "C", true);
    /* The tests have their own patience. */
    setenv("FITUP_KERNEL_SECONDS", "99999", true);
}

int sandbox_setup(void **state)
{
    (void)state;
    const char *parent = getenv("TMPDIR");
    char *fresh = string_printf(test_arena(), "%s/fitup-test-XXXXXX",
                                parent && parent[0] == '/' ? parent : "/tmp");
    assert_that(mkdtemp(fresh) && chdir(fresh) == 0, "%s: %s", fresh, strerror(errno));
    folder = fresh;
    set_environment();
    return 0;
}

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *place)
{
    (void)about, (void)kind, (void)place;
    return remove(path);
}

int sandbox_teardown(void **state)
{
    (void)state;
    const char *used = folder;
    folder = NULL;
    if (!used || chdir("/") != 0)
        return -1;
    return nftw(used, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static FILE *open_file(const char *name, const char *mode)
{
    FILE *file = fopen(sandbox_path(name), mode);
    assert_that(file, "%s: %s", name, strerror(errno));
    return file;
}

void sandbox_write_bytes(const char *name, Bytes content)
{
    FILE *file = open_file(name, "wb");
    bool whole = fwrite(content.bytes, 1, content.length, file) == content.length;
    assert_that(fclose(file) == 0 && whole, "%s: %s", name, strerror(errno));
}

void sandbox_write(const char *name, const char *text)
{
    sandbox_write_bytes(name, (Bytes){text, strlen(text)});
}

Bytes sandbox_read_bytes(const char *name)
{
    return stream_take(open_file(name, "rb"));
}

const char *sandbox_read(const char *name)
{
    return sandbox_read_bytes(name).bytes;
}

bool sandbox_has(const char *name)
{
    return access(sandbox_path(name), F_OK) == 0;
}
