#include "tui/command/system.h"

#include "core/base/utf8.h"
#include "tui/command/charset.h"
#include <dirent.h>
#include <errno.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    LARGEST_FILE_MB = 256
};

bool file_read(Arena *arena, const char *path, Bytes *bytes, Error *error)
{
    path = charset_path(arena, path);
    FILE *file = string_equal(path, "-") ? stdin : fopen(path, "rb");
    if (!file)
        return FAIL(error, "cannot read %s: %s", path, strerror(errno));
    Text text = {.arena = arena};
    char block[BUFSIZ];
    for (size_t length;
         text.length >> 20 < LARGEST_FILE_MB && (length = fread(block, 1, sizeof block, file));)
        text_add_bytes(&text, block, length);
    int fault = ferror(file) ? errno : 0;
    if (file != stdin)
        fclose(file);
    *bytes = (Bytes){text_string(&text), text.length};
    if (fault)
        return FAIL(error, "cannot read %s: %s", path, strerror(fault));
    return text.length >> 20 < LARGEST_FILE_MB ||
           FAIL(error, "%s is larger than %d MB", path, LARGEST_FILE_MB);
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_missing(const char *path)
{
    return access(path, F_OK) != 0 && errno == ENOENT;
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static int by_kind_and_name(const void *first, const void *second)
{
    const char *a = *(const char *const *)first, *b = *(const char *const *)second;
    int order = ORDER(strchr(a, '/') != NULL, strchr(b, '/') != NULL);
    return order ? order : string_natural_order(a, b);
}

Strings folder_list(Arena *arena, const char *path)
{
    Strings names = {0};
    DIR *folder = opendir(path);
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            PUSH(arena, &names,
                 string_printf(arena, "%s%s", entry->d_name,
                               is_folder(string_printf(arena, "%s/%s", path, entry->d_name)) ? "/"
                                                                                             : ""));
    if (folder)
        closedir(folder);
    SORT(&names, by_kind_and_name);
    PUSH(arena, &names, "../");
    return names;
}

/* If it is the open one, this drops its locks; but then the command fails and rolls back. */
static bool is_database(const char *path)
{
    char header[16] = "";
    FILE *file = fopen(path, "rb");
    bool database = file && fread(header, 1, sizeof header, file) == sizeof header &&
                    memcmp(header, "SQLite format 3", sizeof header) == 0;
    if (file)
        fclose(file);
    return database;
}

static bool write_and_close(FILE *file, const char *text, bool lasting)
{
    if (!file)
        return false;
    bool written =
        fputs(text, file) != EOF && fflush(file) == 0 && (!lasting || fsync(fileno(file)) == 0);
    int fault = errno;
    if (fclose(file) != 0)
        return false;
    errno = fault;
    return written;
}

static bool replace_file(Arena *arena, const char *path, mode_t mode, const char *text)
{
    char *draft = string_printf(arena, "%s.XXXXXX", path);
    int descriptor = mkstemp(draft);
    if (descriptor < 0)
        return false;
    fchmod(descriptor, mode);
    if (write_and_close(fdopen(descriptor, "w"), text, true) && rename(draft, path) == 0)
        return true;
    int fault = errno;
    unlink(draft);
    errno = fault;
    return false;
}

bool file_write(Arena *arena, const char *path, const char *text, Error *error)
{
    struct stat old;
    bool exists = stat(path, &old) == 0, written;
    if (exists && S_ISREG(old.st_mode) && is_database(path))
        return FAIL(error, "%s is a database, and will not be written over", path);
    if (exists && !S_ISREG(old.st_mode)) {
        written = write_and_close(fopen(path, "w"), text, false); /* a printer or a pipe */
    } else {
        mode_t mask = umask(0);
        umask(mask);
        char *linked = exists ? realpath(path, NULL) : NULL;
        const char *target = string_copy(arena, linked ? linked : path);
        free(linked);
        written = (!exists || access(target, W_OK) == 0) &&
                  replace_file(arena, target, exists ? old.st_mode & 0777 : 0666 & ~mask, text);
    }
    return written || FAIL(error, "cannot write %s: %s", path, strerror(errno));
}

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

const char *with_folders(Arena *arena, const char *path)
{
    for (const char *slash = path ? strchr(path + 1, '/') : NULL; slash;
         slash = strchr(slash + 1, '/'))
        mkdir(string_slice(arena, path, (size_t)(slash - path)), 0777);
    return path;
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

const char *file_stem(Arena *arena, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path,
               *dot = strrchr(name, '.');
    const char *stem = string_trim(
        arena, utf8_harmless(arena, dot ? string_slice(arena, name, (size_t)(dot - name)) : name));
    return *stem && !string_equal(stem, "-") ? stem : "part";
}

double steady_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}
