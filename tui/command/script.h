/* Scripts that come from files. Texts live in the session's arena. */
#ifndef FITUP_COMMAND_SCRIPT_H
#define FITUP_COMMAND_SCRIPT_H

#include "tui/command/session.h"

/* In UTF-8, with a note where the code page had to be inferred. `encoding` may be NULL.
 * NULL on failure. */
const char *script_load(Session *session, const char *path, const char *encoding, Error *error);

#endif
