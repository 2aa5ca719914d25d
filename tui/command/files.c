#include "tui/command/files.h"

#include "core/base/utf8.h"
#include "tui/command/charset.h"
#include "tui/command/kiosk.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LARGEST_FILE_MB = 256
};

static bool is_in_reach(const char *path)
{
    Error outside;
    return kiosk_admits(path, &outside);
}

bool file_read(Arena *arena, const char *path, Bytes *bytes, Error *error)
{
    path = charset_path(arena, path);
    if (!kiosk_admits(path, error))
        return false;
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
    return is_in_reach(path) && access(path, F_OK) == 0;
}

bool file_is_missing(const char *path)
{
    return access(path, F_OK) != 0 && errno == ENOENT;
}

bool is_folder(const char *path)
{
    struct stat status;
    return is_in_reach(path) && stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_same_file(const char *path, const char *other)
{
    struct stat a, b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

const char *with_folders(Arena *arena, const char *path)
{
    for (const char *slash = path && is_in_reach(path) ? strchr(path + 1, '/') : NULL; slash;
         slash = strchr(slash + 1, '/'))
        mkdir(string_slice(arena, path, (size_t)(slash - path)), 0777);
    return path;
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
    DIR *folder = is_in_reach(path) ? opendir(path) : NULL;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        const char *inner = string_printf(arena, "%s/%s", path, entry->d_name);
        if (entry->d_name[0] != '.' && is_in_reach(inner))
            PUSH(arena, &names,
                 string_printf(arena, "%s%s", entry->d_name, is_folder(inner) ? "/" : ""));
    }
    if (folder)
        closedir(folder);
    SORT(&names, by_kind_and_name);
    if (is_in_reach(string_printf(arena, "%s/..", path)))
        PUSH(arena, &names, "../");
    return names;
}

const char *file_stem(Arena *arena, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path,
               *dot = strrchr(name, '.');
    const char *stem = string_trim(
        arena, utf8_harmless(arena, dot ? string_slice(arena, name, (size_t)(dot - name)) : name));
    return *stem && !string_equal(stem, "-") ? stem : "part";
}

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

/* SQLite would take such a file for its own, and either obey it or delete it. */
static bool is_journal(Arena *arena, const char *path)
{
    static const char *const endings[] = {"-journal", "-wal", "-shm"};
    const char *ending = strrchr(path, '-');
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (string_equal(ending, endings[i]))
            return file_exists(string_slice(arena, path, (size_t)(ending - path)));
    return false;
}

static bool cannot_write(const char *path, Error *error)
{
    return FAIL(error, "cannot write %s: %s", path, strerror(errno));
}

static mode_t usual_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

bool outgoing_open(Arena *arena, const char *path, Outgoing *file, Error *error)
{
    *file = (Outgoing){path};
    if (!kiosk_admits(path, error))
        return false;
    if (is_journal(arena, path))
        return FAIL(error, "%s is the name of a database's journal; choose another", path);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return FAIL(error, "cannot write %s: it is not an ordinary file", path);
    char *linked = exists ? realpath(path, NULL) : NULL;
    const char *target = file->target = string_copy(arena, linked ? linked : path);
    free(linked);
    int folder = strrchr(target, '/') ? (int)(strrchr(target, '/') + 1 - target) : 0;
    char *draft = string_printf(arena, "%.*s.fitup-XXXXXX", folder, target);
    int descriptor = exists && access(target, W_OK) != 0 ? -1 : mkstemp(draft);
    if (descriptor < 0)
        return cannot_write(path, error);
    fchmod(descriptor, exists ? old.st_mode & 0777 : usual_mode());
    close(descriptor);
    file->draft = draft;
    return true;
}

static bool write_text(const char *path, const char *text, bool lasting)
{
    FILE *file = fopen(path, lasting ? "r+" : "w");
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

bool outgoing_text(Arena *arena, const char *path, const char *text, Outgoing *file, Error *error)
{
    struct stat old;
    *file = (Outgoing){path};
    if (!kiosk_admits(path, error))
        return false;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode))
        return write_text(path, text, false) || cannot_write(path, error);
    /* If it is the open one, its locks are gone; but then the command fails, and rolls back. */
    if (is_database(path))
        return FAIL(error, "%s is a database, and will not be written over", path);
    if (!outgoing_open(arena, path, file, error))
        return false;
    bool written = write_text(file->draft, text, true) || cannot_write(path, error);
    if (!written)
        outgoing_drop(file);
    return written;
}

bool outgoing_place(Outgoing *file, Error *error)
{
    if (file->draft && rename(file->draft, file->target) != 0) {
        cannot_write(file->path, error);
        outgoing_drop(file);
        return false;
    }
    file->draft = NULL;
    return true;
}

void outgoing_drop(Outgoing *file)
{
    if (file->draft)
        unlink(file->draft);
    file->draft = NULL;
}

bool file_write(Arena *arena, const char *path, const char *text, Error *error)
{
    Outgoing file;
    return outgoing_text(arena, path, text, &file, error) && outgoing_place(&file, error);
}
