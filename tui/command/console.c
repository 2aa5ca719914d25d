#include "tui/command/console.h"

#include "core/base/utf8.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

ExitStatus console_refuse(const Error *error)
{
    Arena *arena = arena_new();
    fprintf(stderr, "fitup: %s\n", utf8_harmless(arena, error->message));
    arena_free(arena);
    return error->usage ? EXIT_USAGE : EXIT_REFUSED;
}

static bool print_results(const Session *session, Error *error)
{
    bool printed = fputs(text_string(&session->out), stdout) != EOF && fflush(stdout) == 0;
    if (!printed)
        return FAIL(error, "cannot write the result: %s", strerror(errno));
    fputs(utf8_harmless(session->arena, text_string(&session->notes)), stderr);
    return true;
}

ExitStatus console_run(Session *session, const Request *request)
{
    Error error;
    bool done = command_request(session, request, &error) && session_finish(session, &error) &&
                print_results(session, &error);
    ExitStatus status = !done                   ? console_refuse(&error)
                        : session->found_faults ? EXIT_REFUSED
                                                : EXIT_DONE;
    session_reset(session);
    return status;
}
