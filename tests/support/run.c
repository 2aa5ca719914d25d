#include "tests/support/run.h"

#include "tests/support/process.h"
#include "tests/support/stream.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Files rather than pipes, so that neither side can block on the other. */
static FILE *scratch_file(const char *content)
{
    FILE *file = tmpfile();
    assert_that(file && fputs(content, file) >= 0, "cannot write a temporary file");
    rewind(file);
    return file;
}

static Outcome run_program(const char *program, const char *input, const Strings *arguments)
{
    char **argv = process_argv(arguments);
    argv[0] = program ? string_copy(test_arena(), program) : argv[0];
    FILE *in = scratch_file(input ? input : ""), *out = scratch_file(""), *err = scratch_file("");
    pid_t pid = fork();
    if (pid == 0) {
        setsid(); /* away from the terminal of whoever runs the tests */
        alarm(PATIENCE_SECONDS);
        process_become(argv, fileno(in), fileno(out), fileno(err));
    }
    int status;
    assert_that(pid > 0 && waitpid(pid, &status, 0) == pid, "cannot run %s", argv[0]);
    fclose(in);
    return (Outcome){process_status(status), stream_take(out).bytes, stream_take(err).bytes,
                     string_join(test_arena(), arguments, " ")};
}

Outcome run_argv(const char *input, const char *const *arguments)
{
    Strings list = {0};
    for (; *arguments; arguments++)
        PUSH(test_arena(), &list, *arguments);
    return run_program(NULL, input, &list);
}

Outcome run_with_input(const char *input, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, args) + 1;
    va_end(args);
    char *line = NEW_ARRAY(test_arena(), char, size);
    va_start(args, format);
    vsnprintf(line, size, format, args);
    va_end(args);
    Strings arguments = process_arguments(line);
    return run_program(NULL, input, &arguments);
}

Outcome run_outside(const char *line)
{
    return run_program("/bin/sh", NULL, &(Strings){(const char *[]){"-c", line}, 2});
}

const char *check_exit(SourceLine where, Outcome outcome, int status, const char *message)
{
    if (outcome.status != status || !strstr(outcome.err, message))
        fail_at(where, "fitup %s\nexpected exit %d and \"%s\", found exit %d\nout:\n%s\nerr:\n%s",
                outcome.line, status, message, outcome.status, outcome.out, outcome.err);
    return outcome.out;
}
