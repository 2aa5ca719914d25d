/* A database on a network mount. This program has a statfs of its own, which plays the mount. */
#include "tests/support/sandbox.h"
#include "tui/command/session.h"

#include <linux/magic.h>
#include <sys/vfs.h>

static long played;

int statfs(const char *file, struct statfs *buf)
{
    (void)file;
    *buf = (struct statfs){.f_type = played};
    return 0;
}

static const char *notes_on(long file_system)
{
    Error error;
    played = file_system;
    Session session = session_open((Options){.access = ACCESS_WRITE});
    assert_true(session_connect(&session, &error));
    const char *notes = string_copy(test_arena(), text_string(&session.notes));
    session_close(&session);
    return notes;
}

static void only_a_network_mount_is_warned_of(void **state)
{
    (void)state;
    assert_text(notes_on(EXT4_SUPER_MAGIC), "");
    assert_holds(notes_on(NFS_SUPER_MAGIC), "shop.db is on a network mount (NFS)");
    assert_holds(notes_on(CIFS_SUPER_MAGIC), "(SMB)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {sandbox_test(only_a_network_mount_is_warned_of)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
