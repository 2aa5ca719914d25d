/* Copies of the whole database, made and put back while other terminals work on it. */
#include "tui/command/command.h"
#include "tui/command/files.h"
#include "tui/command/kiosk.h"
#include "tui/command/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *file;
    Answer sure;
} Copying;

/* "20260131T140500Z", which any file system takes in a name. */
static const char *moment(Arena *arena)
{
    Text plain = {.arena = arena};
    for (const char *at = time_stamp(arena, NULL); *at; at++)
        text_add_bytes(&plain, at, *at != '-' && *at != ':');
    return text_string(&plain);
}

static const char *suggest_name(Arena *arena, const Job *job, const void *record)
{
    (void)job, (void)record;
    return string_printf(arena, "fitup-%.10s.db", time_shown(arena, time_stamp(arena, NULL)));
}

static const Field backup_fields[] = {
    {FIELD(Copying, file, "file", "File", FIELD_FILE), .flags = POSITIONAL, .suggest = suggest_name,
     .help = "Best on another disk."},
    {FIELD(Copying, sure, "replace", "Replace", FIELD_CHOICE), .choices = answers,
     .help = "Whether to write over a file of that name."},
};

static const Field restore_fields[] = {
    {FIELD(Copying, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A backup, or any other fitup database."},
    {FIELD(Copying, sure, "confirm", "Confirm", FIELD_CHOICE), .choices = answers,
     .help = "Needed, since every job goes back to what the backup holds."},
};

/* NULL on failure. */
static const char *database_beside(const Call *call, Error *error)
{
    const Options *options = &call->session->options;
    const char *file = ((const Copying *)call->arguments)->file;
    const char *path =
        options->database ? options->database : usual_database(call->arena, options->access, error);
    if (call->session->depth)
        error_set(error, false, "", "\"%s\" cannot be part of a script", call->command->name);
    else if (path && is_same_file(path, file))
        error_set(error, false, "file", "%s is the database itself", file);
    else
        return path;
    return NULL;
}

static bool copy_into(Store *store, Outgoing *file, Error *error)
{
    if (store_copy_to(store, file->draft, error))
        return true;
    error_prefix(error, "cannot write %s", file->path);
    return false;
}

/* Open for reading, and found sound. NULL on failure. */
static Store *open_sound(const char *path, Error *error)
{
    Store *store = store_open(path, ACCESS_READ, error);
    if (store && store_begin(store, ACCESS_READ, NULL, error) && store_verify(store, error))
        return store;
    store_close(store);
    return NULL;
}

/* The copy is checked and not the database, so that no terminal waits for the check. */
static bool back_up(Session *session, Outgoing *file, Error *error)
{
    Store *store = session_store(session, ACCESS_READ, error);
    if (!store || !copy_into(store, file, error))
        return false;
    session_progress(session);
    Store *copy = open_sound(file->draft, error);
    store_close(copy);
    return copy
               ? outgoing_place(file, error)
               : FAIL(error, "the database is damaged, so no backup was made; keep the older ones");
}

static bool backup_run(Call *call, Error *error)
{
    const Copying *copying = call->arguments;
    const char *database = database_beside(call, error);
    Outgoing file;
    if (!database)
        return false;
    if (file_is_missing(database))
        return FAIL(error, "there is no database %s to back up", database);
    if (file_exists(copying->file) && !copying->sure)
        return FAIL_AT(error, "replace", "there is a file %s already; replace=yes writes over it",
                       copying->file);
    if (!outgoing_open(call->arena, copying->file, &file, error))
        return false;
    bool done = back_up(call->session, &file, error);
    outgoing_drop(&file);
    if (done)
        session_note(call->session, "Backed up to %s, and checked the copy.", copying->file);
    return done;
}

/* Through SQLite, so that terminals that have it open go on with what is restored. */
static bool replace_in_use(Session *session, Store *backup, const char *aside, Error *error)
{
    Store *store = session_store(session, ACCESS_WRITE, error);
    Outgoing kept;
    if (!store || !outgoing_open(session->arena, aside, &kept, error))
        return false;
    bool done = store_seize(store, error) && copy_into(store, &kept, error) &&
                outgoing_place(&kept, error) && store_replace(store, backup, error);
    store_release(store);
    session->begun = false;
    outgoing_drop(&kept);
    return done;
}

/* A journal that stayed behind would be played into the restored file. */
static bool set_aside(Arena *arena, const char *path, const char *aside, Error *error)
{
    const char *journal = string_printf(arena, "%s-journal", path);
    return (rename(path, aside) == 0 &&
            (file_is_missing(journal) ||
             rename(journal, string_printf(arena, "%s-journal", aside)) == 0)) ||
           FAIL(error, "cannot set %s aside: %s", path, strerror(errno));
}

static bool replace_damaged(Arena *arena, const char *path, Store *backup, const char *aside,
                            Error *error)
{
    Outgoing file;
    bool done = outgoing_open(arena, path, &file, error) && copy_into(backup, &file, error) &&
                set_aside(arena, file.target, aside, error) && outgoing_place(&file, error);
    outgoing_drop(&file);
    return done;
}

static const char *name_aside(Arena *arena, const char *database)
{
    const char *stem = string_printf(arena, "%s.until-%s", database, moment(arena)), *name = stem;
    for (int number = 2; file_exists(name); number++)
        name = string_printf(arena, "%s.%d", stem, number);
    return name;
}

static bool may_restore(const Call *call, Error *error)
{
    const Copying *copying = call->arguments;
    if (is_kiosk() || call->session->options.access == ACCESS_READ)
        return FAIL(error, "this terminal is %s; nothing was changed",
                    is_kiosk() ? "a kiosk" : "read-only");
    return copying->sure ||
           FAIL_AT(error, "confirm",
                   "every job would go back to what %s holds; confirm=yes does that",
                   copying->file);
}

static bool restore_run(Call *call, Error *error)
{
    const char *file = ((const Copying *)call->arguments)->file;
    const char *database = may_restore(call, error) ? database_beside(call, error) : NULL;
    Store *backup = database ? open_sound(file, error) : NULL;
    if (!backup)
        return false;
    const char *aside = name_aside(call->arena, database);
    bool done =
        session_connect(call->session, error)
            ? replace_in_use(call->session, backup, aside, error)
            : file_exists(database) && replace_damaged(call->arena, database, backup, aside, error);
    store_close(backup);
    if (done)
        session_note(call->session, "Restored %s. What the database held is kept in %s.", file,
                     aside);
    return done;
}

const Command backup_commands[] = {
    {"backup", "Back up", "Copies the whole database, while other terminals go on working.",
     .arguments = FIELDS(backup_fields, Copying), .run = backup_run},
    {"restore", NULL, "Puts a backup in the database's place, and keeps what that held.",
     ON_NOTHING, ACCESS_WRITE, .arguments = FIELDS(restore_fields, Copying), .run = restore_run},
    {0},
};
