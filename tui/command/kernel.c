#include "tui/command/kernel.h"

#include "core/base/text.h"
#include "core/kernel/step.h"
#include "tui/command/system.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define KERNEL_NAME "fitup-kernel"

enum {
    USUAL_SECONDS = 300,
    LOOK_UP_MS = 50,
    LONGEST_REPLY = 1 << 30
};

extern char **environ;

/* $FITUP_KERNEL, or else beside fitup itself. */
static const char *kernel_path(Arena *arena)
{
    const char *named = getenv("FITUP_KERNEL");
    char own[PATH_MAX] = "";
    if (named && *named)
        return named;
    const char *slash =
        readlink("/proc/self/exe", own, sizeof own - 1) > 0 ? strrchr(own, '/') : NULL;
    return slash ? string_printf(arena, "%.*s/" KERNEL_NAME, (int)(slash - own), own) : KERNEL_NAME;
}

static int time_limit(void)
{
    const char *text = getenv("FITUP_KERNEL_SECONDS");
    int seconds = 0;
    return text && string_to_count(text, &seconds) && seconds ? seconds : USUAL_SECONDS;
}

typedef struct {
    pid_t process;
    int reply;
} Kernel;

/* A file with no name, which unlike a pipe cannot block us if the kernel never reads it. */
static FILE *input_file(const char *input)
{
    FILE *file = input ? tmpfile() : fopen("/dev/null", "r");
    if (!file || !input || (fputs(input, file) >= 0 && fseek(file, 0, SEEK_SET) == 0))
        return file;
    fclose(file);
    return NULL;
}

/* It gets no terminal, so that it can neither take keys nor write on the screen. */
static bool start(Arena *arena, KernelRequest request, FILE *input, Kernel *kernel, Error *error)
{
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, "cannot start the geometry kernel: %s", strerror(errno));
    char *words[] = {string_copy(arena, kernel_path(arena)), string_copy(arena, request.verb),
                     request.path ? string_copy(arena, request.path) : NULL, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addclose(&actions, ends[0]);
    int fault = posix_spawnp(&kernel->process, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    kernel->reply = ends[0];
    if (!fault)
        return true;
    close(ends[0]);
    return FAIL(error, "STEP files need the geometry kernel, %s, which %s", words[0],
                fault == ENOENT ? "this fitup was built or installed without"
                                : string_printf(arena, "cannot be started: %s", strerror(fault)));
}

static bool listen_to(const Kernel *kernel, KernelRequest request, const Progress *progress,
                      Text *reply, Error *error)
{
    double began = steady_seconds(), limit = time_limit();
    for (;;) {
        char bytes[1 << 16];
        double waited = steady_seconds() - began;
        /* It cannot tell how far it has come, so the display only creeps toward the end. */
        if (!progress_goes_on(progress, request.doing, waited / (waited + 5), error))
            return false;
        if (waited > limit)
            return FAIL(error,
                        "the geometry kernel was stopped after %.0f s; FITUP_KERNEL_SECONDS gives "
                        "it longer",
                        limit);
        if (poll(&(struct pollfd){kernel->reply, POLLIN}, 1, LOOK_UP_MS) <= 0)
            continue;
        ssize_t length = read(kernel->reply, bytes, sizeof bytes);
        if (length == 0 || (length < 0 && errno != EINTR))
            return true;
        text_add_bytes(reply, bytes, (size_t)MAX(length, 0));
        if (reply->length > LONGEST_REPLY)
            return FAIL(error, "it is too large for fitup");
    }
}

const char *kernel_ask(Arena *arena, KernelRequest request, const Progress *progress, Error *error)
{
    Kernel kernel;
    Text reply = {.arena = arena};
    int status = 0;
    FILE *input = input_file(request.input);
    bool started = input ? start(arena, request, input, &kernel, error)
                         : FAIL(error, "cannot write a temporary file for the geometry kernel: %s",
                                strerror(errno));
    if (input)
        fclose(input);
    if (!started)
        return NULL;
    bool heard = listen_to(&kernel, request, progress, &reply, error);
    close(kernel.reply);
    /* One that has crashed is past this, and one that has said all has nothing left to do. */
    kill(kernel.process, SIGKILL);
    while (waitpid(kernel.process, &status, 0) < 0 && errno == EINTR)
        ;
    if (heard && WIFSIGNALED(status) && WTERMSIG(status) != SIGKILL)
        heard = FAIL(error, "the geometry kernel crashed (%s)", strsignal(WTERMSIG(status)));
    return heard ? text_string(&reply) : NULL;
}

static bool holds(Bytes bytes, size_t from, size_t to, const char *word)
{
    size_t length = strlen(word);
    for (size_t i = from; i + length <= MIN(to, bytes.length); i++)
        if (memcmp(bytes.bytes + i, word, length) == 0)
            return true;
    return false;
}

/* The kernel would read what there is of a file that is cut off, and say nothing. */
static bool check_whole(const char *path, Error *error)
{
    enum {
        NEAR_AN_END = 4096
    };
    Arena *scratch = arena_new();
    Bytes bytes;
    bool whole =
        file_read(scratch, path, &bytes, error) &&
        (holds(bytes, 0, NEAR_AN_END, "ISO-10303-21") ||
         FAIL(error, "%s: it is no STEP file: it does not begin with ISO-10303-21", path)) &&
        (holds(bytes, bytes.length - MIN(bytes.length, NEAR_AN_END), bytes.length,
               "END-ISO-10303-21") ||
         FAIL(error, "%s: it is cut off: it does not end with END-ISO-10303-21", path));
    arena_free(scratch);
    return whole;
}

static const char *read_solids(Arena *arena, const char *path, bool meshed,
                               const Progress *progress, Breps *breps, Error *error)
{
    if (!check_whole(path, error))
        return NULL;
    const char *reply =
        kernel_ask(arena, (KernelRequest){meshed ? "mesh" : "read", path, "Reading the STEP file"},
                   progress, error);
    if (reply && breps_read(arena, reply, breps, error))
        return reply;
    error_prefix(error, "%s", path);
    return NULL;
}

bool kernel_read(Arena *arena, const char *path, bool meshed, const Progress *progress,
                 Breps *breps, Error *error)
{
    return read_solids(arena, path, meshed, progress, breps, error) != NULL;
}

const char *kernel_describe(Arena *arena, const char *path, const Progress *progress, Error *error)
{
    return read_solids(arena, path, true, progress, &(Breps){0}, error);
}

bool kernel_write(Text *out, const Recipe *recipe, const Progress *progress, Error *error)
{
    KernelRequest request = {"write", NULL, "Making the solids", text_string(&recipe->text)};
    const char *reply = kernel_ask(out->arena, request, progress, error);
    return reply && step_from_reply(out, recipe, reply, error);
}
