#include "tests/support/process.h"

#include "core/format/words.h"
#include "tests/support/check.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

Strings process_arguments(const char *line)
{
    Arena *arena = test_arena();
    Words words;
    Error error;
    assert_that(words_split(arena, line, &words, &error), "%s", error.message);
    Strings arguments = {0};
    EACH (const Word, word, &words)
        PUSH(arena, &arguments,
             word->key ? string_printf(arena, "%s=%s", word->key, word->value) : word->value);
    return arguments;
}

char **process_argv(const Strings *arguments)
{
    const char *program = getenv("FITUP");
    assert_that(program && access(program, X_OK) == 0,
                "FITUP must name the built program, as it does under \"make check\"");
    char **argv = NEW_ARRAY(test_arena(), char *, arguments->count + 2);
    argv[0] = string_copy(test_arena(), program);
    for (size_t i = 0; i < arguments->count; i++)
        argv[i + 1] = string_copy(test_arena(), arguments->items[i]);
    return argv;
}

void process_become(char **argv, int in, int out, int err)
{
    /* Under nohup or in a background job these are ignored, and the program would inherit that. */
    static const int ignored[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(ignored); i++)
        signal(ignored[i], SIG_DFL);
    if (dup2(in, STDIN_FILENO) >= 0 && dup2(out, STDOUT_FILENO) >= 0 &&
        dup2(err, STDERR_FILENO) >= 0)
        execv(argv[0], argv);
    perror(argv[0]);
    _exit(127);
}

pid_t process_start(const char *line)
{
    Strings arguments = process_arguments(line);
    char **argv = process_argv(&arguments);
    pid_t pid = fork();
    assert_that(pid >= 0, "cannot fork");
    if (pid == 0) {
        int nothing = open("/dev/null", O_RDWR);
        alarm(PATIENCE_SECONDS);
        process_become(argv, nothing, nothing, nothing);
    }
    return pid;
}

int process_wait(pid_t pid)
{
    int status;
    assert_that(waitpid(pid, &status, 0) == pid, "no process %d", (int)pid);
    return process_status(status);
}

int process_status(int wait_status)
{
    return WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : 128 + WTERMSIG(wait_status);
}

static bool peek(pid_t pid, const char *file, unsigned long offset, void *into, size_t size)
{
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", (int)pid, file);
    int fd = open(path, O_RDONLY);
    if (fd < 0)
        return false;
    bool found = pread(fd, into, size, (off_t)offset) > 0;
    close(fd);
    return found;
}

/* `timeout` is the address, in that process, of a timeval or timespec. Both begin with seconds. */
static bool waits_long(pid_t pid, unsigned long timeout)
{
    time_t seconds = 0;
    return !timeout || (peek(pid, "mem", timeout, &seconds, sizeof seconds) && seconds > 0);
}

/* One that a signal has just woken still shows its old call, but no longer this state. */
static bool is_asleep(pid_t pid)
{
    char line[256] = {0};
    const char *name_end = peek(pid, "stat", 0, line, sizeof line - 1) ? strrchr(line, ')') : NULL;
    return name_end && string_starts(name_end, ") S");
}

bool process_awaits_input(pid_t pid)
{
    /* The file holds "running", or the number and arguments of the call that is blocked. */
    char line[256] = {0}, *at;
    if (!is_asleep(pid) || !peek(pid, "syscall", 0, line, sizeof line - 1) || !is_digit(line[0]))
        return false;
    long call = strtol(line, &at, 10);
    unsigned long arguments[5];
    for (size_t i = 0; i < COUNT_OF(arguments); i++)
        arguments[i] = strtoul(at, &at, 16);
    switch (call) {
    case SYS_read:
        return arguments[0] == STDIN_FILENO;
#ifdef SYS_poll
    case SYS_poll:
        return (int)arguments[2] < 0 || (int)arguments[2] >= 1000;
    case SYS_select:
#endif
    case SYS_pselect6:
        return waits_long(pid, arguments[4]);
    case SYS_ppoll:
        return waits_long(pid, arguments[2]);
    default:
        return false;
    }
}
