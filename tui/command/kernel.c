#include "tui/command/kernel.h"

#include "core/base/text.h"
#include "core/kernel/damage.h"
#include "core/kernel/step.h"
#include "tui/command/files.h"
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
    NOT_LOADED = 127, /* the exit status of a program that lacks a library */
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
    bool ended;
    int status; /* once it has */
} Kernel;

typedef struct {
    const char *verb;
    const char *doing; /* for the progress display */
    Bytes input;
} KernelRequest;

/* A file with no name, which unlike a pipe cannot block us if the kernel never reads it. */
static FILE *input_file(Bytes input)
{
    FILE *file = tmpfile();
    if (!file || (fwrite(input.bytes, 1, input.length, file) == input.length &&
                  fseek(file, 0, SEEK_SET) == 0))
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
                     NULL};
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
    return FAIL(error, "STEP files need the geometry kernel, which %s (%s)",
                fault == ENOENT ? "this fitup was built or installed without"
                                : string_printf(arena, "cannot be started: %s", strerror(fault)),
                words[0]);
}

/* Its output closes a moment before it ends. */
static bool has_ended(Kernel *kernel)
{
    kernel->ended = waitpid(kernel->process, &kernel->status, WNOHANG) != 0;
    if (!kernel->ended)
        poll(NULL, 0, 1);
    return kernel->ended;
}

static bool ended_well(int status, Error *error)
{
    if (!WIFSIGNALED(status))
        return !WEXITSTATUS(status) ||
               FAIL(error, "the geometry kernel failed, with exit status %d%s", WEXITSTATUS(status),
                    WEXITSTATUS(status) == NOT_LOADED ? "; are its libraries installed?" : "");
    /* Ctrl-C reaches it too. */
    if (WTERMSIG(status) == SIGINT)
        return FAIL(error, CANCELLED);
    if (WTERMSIG(status) == SIGKILL)
        return FAIL(error, "the geometry kernel was killed, perhaps for want of memory");
    return FAIL(error, "the geometry kernel crashed (%s)", strsignal(WTERMSIG(status)));
}

static bool listen_to(Kernel *kernel, KernelRequest request, const Progress *progress, Text *reply,
                      Error *error)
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
        if (length <= 0 && has_ended(kernel))
            return ended_well(kernel->status, error);
        text_add_bytes(reply, bytes, (size_t)MAX(length, 0));
        if (reply->length > LONGEST_REPLY)
            return FAIL(error, "the geometry kernel's answer is too large for fitup");
    }
}

/* Fails if the kernel is missing, crashes, takes too long or is cancelled. */
static const char *kernel_ask(Arena *arena, KernelRequest request, const Progress *progress,
                              Error *error)
{
    Kernel kernel = {0};
    Text reply = {.arena = arena};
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
    if (!kernel.ended && kill(kernel.process, SIGKILL) == 0)
        while (waitpid(kernel.process, NULL, 0) < 0 && errno == EINTR)
            ;
    return heard ? text_string(&reply) : NULL;
}

/* The file goes in as the kernel's input, since a pipe cannot be read a second time. */
static const char *read_solids(Arena *arena, Bytes file, bool meshed, const Progress *progress,
                               Breps *breps, Error *error)
{
    KernelRequest request = {meshed ? "mesh" : "read", "Reading the STEP file", file};
    const char *reply = kernel_ask(arena, request, progress, error);
    if (reply && breps_read(arena, reply, breps, error) &&
        (strstr(reply, "\nend\n") || reply_fails(arena, "", error)))
        return reply;
    size_t missing = string_equal(error->message, CANCELLED) ? 0 : step_missing_entity(file.bytes);
    if (missing)
        error_prefix(error, "it is damaged, and lacks #%zu", missing);
    return NULL;
}

const char *kernel_read(Arena *arena, const char *path, bool meshed, const Progress *progress,
                        Breps *breps, Error *error)
{
    Arena *scratch = arena_new();
    const char *reply = NULL;
    Bytes file;
    if (file_read(scratch, path, &file, error)) {
        if (step_is_whole(file, error))
            reply = read_solids(arena, file, meshed, progress, breps, error);
        if (!reply)
            error_prefix(error, "%s", path);
    }
    arena_free(scratch);
    return reply;
}

void note_loose_faces(Session *session, const Breps *breps)
{
    if (breps->loose)
        session_note(session, "Left out: %zu face%s of no closed solid.", breps->loose,
                     plural(breps->loose));
}

bool kernel_write(Text *out, const Recipe *recipe, const Progress *progress, Error *error)
{
    KernelRequest request = {
        "write", "Making the solids", {text_string(&recipe->text), recipe->text.length}};
    const char *reply = kernel_ask(out->arena, request, progress, error);
    return reply && step_from_reply(out, recipe, reply, error);
}

const char *kernel_build(const Recipe *recipe, const Progress *progress, Breps *breps, Error *error)
{
    Text step = {.arena = recipe->text.arena};
    return kernel_write(&step, recipe, progress, error)
               ? read_solids(step.arena, (Bytes){text_string(&step), step.length}, true, progress,
                             breps, error)
               : NULL;
}
