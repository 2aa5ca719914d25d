/* Reads the command line, and starts the menus, the shell or one command. */
#include "tui/command/charset.h"
#include "tui/command/console.h"
#include "tui/command/kiosk.h"
#include "tui/command/system.h"
#include "tui/screen/menus.h"
#include "tui/shell/bash.h"
#include "tui/shell/shell.h"

#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static Words words_of(Arena *arena, int count, char **arguments)
{
    Words words = {0};
    for (int i = 1; i < count; i++)
        PUSH(arena, &words, word_from_argument(arena, arguments[i]));
    return words;
}

/* "--help" asks about the command that it stands with, if any. */
static Words help_words(Arena *arena, const Words *words)
{
    Words help = {0};
    size_t used = 0;
    Error unknown;
    PUSH(arena, &help, (Word){.value = "help"});
    if (words->count && !command_find(arena, words, &used, &unknown))
        used = 1;
    for (size_t i = 0; i < used; i++)
        PUSH(arena, &help, words->items[i]);
    return help;
}

/* The database may lie outside the kiosk's folder, so it is found before the fence goes up. */
static bool enter_kiosk(Arena *arena, Options *options, Error *error)
{
    char here[PATH_MAX];
    const char *path =
        options->database ? options->database : usual_database(arena, options->access, error);
    if (path && *path != '/' && getcwd(here, sizeof here))
        path = string_printf(arena, "%s/%s", here, path);
    options->database = path;
    return path && kiosk_enter(options->kiosk, error);
}

static ExitStatus start(Arena *arena, Options options, Request request)
{
    if (request.version)
        return puts(PACKAGE_STRING) < 0 ? EXIT_REFUSED : EXIT_DONE;
    charset_decode_words(arena, &request.words);
    if (request.help)
        request.words = help_words(arena, &request.words);
    options.format = request.format;
    Session session = session_open(options);
    bool shell =
        request.words.count == 1 && string_equal_folded(request.words.items[0].value, "shell");
    ExitStatus status;
    if (request.words.count && !shell) {
        status = console_run(&session, &request);
    } else {
        /* Only the letters: numbers are read and written the same way everywhere. */
        setlocale(LC_CTYPE, "");
        status = shell ? shell_run(&session, NULL) : menus_run(&session);
    }
    session_close(&session);
    return status;
}

int main(int count, char **arguments)
{
    if (count == 3 && string_equal(arguments[1], "--complete"))
        return bash_complete(arguments[2]);
    Arena *arena = arena_new();
    Words words = words_of(arena, count, arguments);
    Options options = {.access = ACCESS_WRITE};
    Request request;
    Error error;
    /* A file size limit is then a write that fails, and rolls back. */
    signal(SIGXFSZ, SIG_IGN);
    ExitStatus status = request_read(arena, &words, &options, &request, &error) &&
                                (!options.kiosk || enter_kiosk(arena, &options, &error))
                            ? start(arena, options, request)
                            : console_refuse(&error);
    arena_free(arena);
    return (int)status;
}
