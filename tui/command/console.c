#include "tui/command/console.h"

#include "core/base/utf8.h"
#include "tui/command/charset.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* The progress line on standard error, and Ctrl-C while there may be one. */
typedef struct {
    int width; /* of what stands on the line */
    bool catching;
    struct sigaction before;
} Watch;

static volatile sig_atomic_t cancelled;

static void note_cancel(int signal_number)
{
    (void)signal_number;
    cancelled = true;
}

/* Only once long work has begun, since nothing else would notice. A program that was started in the
 * background goes on ignoring the signal. */
static void catch_cancel(void *owner)
{
    Watch *watch = owner;
    if (watch->catching || sigaction(SIGINT, NULL, &watch->before) != 0 ||
        watch->before.sa_handler == SIG_IGN)
        return;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = note_cancel}, NULL);
    watch->catching = true;
}

static bool is_cancelled(void *owner)
{
    (void)owner;
    return cancelled;
}

static void show_progress(void *owner, const char *line)
{
    Watch *watch = owner;
    if (!isatty(STDERR_FILENO))
        return;
    watch->width = MAX(watch->width, (int)strlen(line));
    fprintf(stderr, "\r%-*s", watch->width, line);
}

/* Standard input can be read only once, so there is no trying again. */
static bool reads_input(const Request *request)
{
    EACH (const Word, word, &request->words)
        if (string_equal(word->value, "-"))
            return true;
    return false;
}

static bool run_watched(Session *session, const Request *request, Error *error)
{
    Watch watch = {0};
    Meter meter = {&watch, show_progress, is_cancelled, catch_cancel}, *outer = session->meter;
    cancelled = false;
    session->meter = &meter;
    bool done;
    session->keeps_turn = reads_input(request);
    do
        done = command_request(session, request, error) && (!cancelled || FAIL(error, CANCELLED)) &&
               session_finish(session, error);
    while (!done && session_try_again(session));
    session->meter = outer;
    if (watch.catching)
        sigaction(SIGINT, &watch.before, NULL);
    /* The terminal's echo of Ctrl-C goes too. */
    if (watch.width)
        fprintf(stderr, "\r%*s\r", watch.width + (int)strlen("^C"), "");
    return done;
}

ExitStatus console_refuse(const Error *error)
{
    Arena *arena = arena_new();
    charset_print(arena, string_printf(arena, "fitup: %s\n", utf8_harmless(arena, error->message)),
                  stderr);
    arena_free(arena);
    return error->usage ? EXIT_USAGE : EXIT_REFUSED;
}

static bool print_results(const Session *session, Error *error)
{
    Arena *arena = session->arena;
    bool printed = charset_print(arena, text_string(&session->out), stdout) && fflush(stdout) == 0;
    if (!printed)
        return FAIL(error, "cannot write the result: %s", strerror(errno));
    charset_print(arena, utf8_harmless(arena, text_string(&session->notes)), stderr);
    return true;
}

ExitStatus console_run(Session *session, const Request *request)
{
    Error error;
    bool done = run_watched(session, request, &error) && print_results(session, &error);
    ExitStatus status = !done                   ? console_refuse(&error)
                        : session->found_faults ? EXIT_REFUSED
                                                : EXIT_DONE;
    session_reset(session);
    return status;
}
