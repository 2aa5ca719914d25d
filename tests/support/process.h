/* The program under test as a child process: what run.h and terminal.h have in common.
 * Texts live in the test arena. */
#ifndef FITUP_TESTS_PROCESS_H
#define FITUP_TESTS_PROCESS_H

#include "core/base/text.h"

#include <sys/types.h>

enum {
    /* Only a hang takes this long, even under a sanitizer on a machine that is many times too busy.
     */
    PATIENCE_SECONDS = 900,
    /* One that waits for a key has no more to say, however slow the machine. */
    IDLE_SECONDS = 60
};

/* The arguments on a line, split as in a fitup script. */
Strings process_arguments(const char *line);

/* The program that $FITUP names, the arguments, and NULL. */
char **process_argv(const Strings *arguments);

/* For a child that has just been forked: becomes the program, on these three standard streams. */
_Noreturn void process_become(char **argv, int in, int out, int err);

/* Starts it with no input, and its output thrown away. */
pid_t process_start(const char *line);
/* Until it ends. Gives its status as process_status does. */
int process_wait(pid_t pid);

/* From waitpid's status to a shell's: the exit code, or 128 plus the signal. */
int process_status(int wait_status);

/* Whether it is blocked until input comes. A wait of under a second, such as for the rest of an
 * escape sequence, does not count: the process is about to go on by itself. Needs Linux's /proc. */
bool process_awaits_input(pid_t pid);

#endif
