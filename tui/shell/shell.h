/* The line-mode shell, on libedit. It runs outside curses, on any terminal or none. */
#ifndef FITUP_SHELL_SHELL_H
#define FITUP_SHELL_SHELL_H

#include "tui/command/console.h"

/* Until "quit" or the end of input. Each line is one transaction. `job` is the job that the menus
 * have open, or NULL. Without a terminal, the status is that of the last command that failed. */
ExitStatus shell_run(Session *session, const char *job);

#endif
