/* Runs a command for the command line or the shell: results to standard output, messages to
 * standard error, where a terminal also sees the progress of long work. Ctrl-C cancels that. The
 * session is reset afterwards. */
#ifndef FITUP_COMMAND_CONSOLE_H
#define FITUP_COMMAND_CONSOLE_H

#include "tui/command/command.h"

typedef enum {
    EXIT_DONE,
    EXIT_REFUSED,
    EXIT_USAGE
} ExitStatus;

ExitStatus console_run(Session *session, const Request *request);
ExitStatus console_refuse(const Error *error);

#endif
