/* The guided menus. */
#ifndef FITUP_SCREEN_MENUS_H
#define FITUP_SCREEN_MENUS_H

#include "tui/command/console.h"

/* From the home screen until the user quits. A terminal too plain for them gets the shell. */
ExitStatus menus_run(Session *session);

#endif
