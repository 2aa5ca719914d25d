#include "tui/command/kiosk.h"

#include "core/base/text.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static char fence[PATH_MAX];

bool kiosk_enter(const char *folder, Error *error)
{
    if (chdir(folder) != 0 || !getcwd(fence, sizeof fence))
        return FAIL(error, "cannot use %s as the kiosk's folder: %s", folder, strerror(errno));
    /* Ctrl-\ would leave a core dump, and the terminal as it happened to be. */
    signal(SIGQUIT, SIG_IGN);
    return strlen(fence) > 1 ||
           FAIL(error, "the kiosk's folder cannot be /, which holds all files");
}

bool is_kiosk(void)
{
    return *fence;
}

/* Links are followed as far as the path exists, and the rest is added as it is. NULL for a link
 * that leads nowhere. */
static const char *resolved(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    struct stat link;
    if (realpath(*path ? path : "/", real))
        return string_copy(arena, real);
    const char *slash = strrchr(path, '/');
    if (!slash || lstat(path, &link) == 0)
        return NULL;
    const char *folder = resolved(arena, string_slice(arena, path, (size_t)(slash - path)));
    return folder ? string_printf(arena, "%s%s", folder, slash) : NULL;
}

/* Hidden files include those that run commands at a login, and ".." after a missing folder. */
static bool is_inside(const char *real)
{
    if (!real || !string_starts(real, fence))
        return false;
    const char *rest = real + strlen(fence);
    return !*rest || (*rest == '/' && !strstr(rest, "/."));
}

bool kiosk_admits(const char *path, Error *error)
{
    if (!is_kiosk())
        return true;
    Arena *arena = arena_new();
    bool inside =
        strlen(path) < PATH_MAX && !string_equal(path, "-") &&
        is_inside(resolved(arena, *path == '/' ? path : string_printf(arena, "./%s", path)));
    arena_free(arena);
    return inside || FAIL(error, "%s is hidden or outside this kiosk's folder", path);
}
