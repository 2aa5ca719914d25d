#include "tui/command/system.h"

#include "tui/command/files.h"

#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/vfs.h>
#include <time.h>
#include <unistd.h>

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static const char *xdg_file(Arena *arena, const char *folder_variable, const char *under_home,
                            const char *name)
{
    if (variable(folder_variable))
        return string_printf(arena, "%s/fitup/%s", variable(folder_variable), name);
    return variable("HOME")
               ? string_printf(arena, "%s/%s/fitup/%s", variable("HOME"), under_home, name)
               : NULL;
}

const char *usual_database(Arena *arena, Access access, Error *error)
{
    if (variable("FITUP_DB"))
        return variable("FITUP_DB");
    const char *path = xdg_file(arena, "XDG_DATA_HOME", ".local/share", "shop.db");
    if (!path)
        error_set(error, false, "",
                  "there is no home folder to keep the database in; name one with --db");
    return access == ACCESS_WRITE ? with_folders(arena, path) : path;
}

const char *history_file(Arena *arena)
{
    return with_folders(arena, xdg_file(arena, "XDG_STATE_HOME", ".local/state", "history"));
}

const char *operator_name(void)
{
    if (variable("FITUP_OPERATOR"))
        return variable("FITUP_OPERATOR");
    const struct passwd *account = getpwuid(getuid());
    return account ? account->pw_name : "unknown";
}

const char *terminal_name(void)
{
    const char *path = ttyname(STDIN_FILENO);
    return path && string_starts(path, "/dev/") ? path + strlen("/dev/") : path;
}

const char *network_mount(const char *path)
{
    static const struct {
        uint32_t magic;
        const char *name;
    } mounts[] = {{0x6969, "NFS"},     {0x517B, "SMB"},     {0xFF534D42, "SMB"},
                  {0xFE534D42, "SMB"}, {0x5346414F, "AFS"}, {0x00C36400, "Ceph"}};
    struct statfs about;
    if (statfs(path, &about) != 0)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(mounts); i++)
        if (mounts[i].magic == (uint32_t)about.f_type)
            return mounts[i].name;
    return NULL;
}

#define STAMP_FORMAT "%Y-%m-%dT%H:%M:%SZ"
#define LOCAL_FORMAT "%Y-%m-%d %H:%M"

static bool read_time(const char *text, const char *format, time_t (*convert)(struct tm *),
                      time_t *moment)
{
    struct tm parts = {.tm_isdst = -1};
    const char *rest = strptime(text, format, &parts);
    int day = parts.tm_mday;
    *moment = convert(&parts);
    /* The 30th of February would turn into a day in March, and 26 is no year. */
    return rest && !*rest && parts.tm_mday == day && *moment > 0;
}

const char *time_stamp(Arena *arena, const char *typed)
{
    time_t moment = time(NULL);
    if (typed && !read_time(typed, STAMP_FORMAT, timegm, &moment) &&
        !read_time(typed, LOCAL_FORMAT, mktime, &moment))
        return NULL;
    char text[32];
    strftime(text, sizeof text, STAMP_FORMAT, gmtime(&moment));
    return string_copy(arena, text);
}

const char *time_shown(Arena *arena, const char *stamp)
{
    time_t moment;
    char text[32];
    if (!read_time(stamp, STAMP_FORMAT, timegm, &moment))
        return stamp;
    strftime(text, sizeof text, LOCAL_FORMAT, localtime(&moment));
    return string_copy(arena, text);
}

double steady_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}
