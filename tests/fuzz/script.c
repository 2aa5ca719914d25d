/* Runs scripts on a trial session, which has no database. */
#include "core/job/shop.h"
#include "core/kinds.h"
#include "core/weld/weldment.h"
#include "tests/fuzz/fuzz.h"
#include "tui/command/command.h"
#include "tui/command/files.h"
#include "tui/command/system.h"

/* These stand in for system.c, so that no script reaches a file. If a command needs one more of its
 * functions, the link fails. */

bool file_read(Arena *arena, const char *path, Bytes *bytes, Error *error)
{
    (void)arena, (void)bytes;
    return FAIL(error, "cannot read %s", path);
}

bool file_write(Arena *arena, const char *path, const char *text, Error *error)
{
    (void)arena, (void)text;
    return FAIL(error, "cannot write %s", path);
}

bool file_exists(const char *path)
{
    (void)path;
    return false;
}

bool is_folder(const char *path)
{
    return file_exists(path);
}

const char *with_folders(Arena *arena, const char *path)
{
    (void)arena;
    return path;
}

Strings folder_list(Arena *arena, const char *path)
{
    (void)arena, (void)path;
    return (Strings){0};
}

const char *usual_database(Arena *arena, Access access, Error *error)
{
    (void)arena, (void)access, (void)error;
    abort();
}

const char *operator_name(void)
{
    return "fuzz";
}

static Job *empty_weldment(Arena *arena)
{
    return edit_new_job(arena, &weldment_kind, "j", shop_new(arena));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    Session session = session_trial(empty_weldment(arena));
    Error error = {0};
    const char *inferred;
    const char *text =
        decode_text(arena, (Bytes){(const char *)data, size}, NULL, &inferred, &error);
    bool done = text && command_script(&session, text, &error) && session_save(&session, &error);
    if (!done && !*error.message)
        abort();
    session_close(&session);
    arena_free(arena);
    return 0;
}
