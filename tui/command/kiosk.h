/* A kiosk is a terminal that anyone may walk up to: it works in one folder, and offers no shell.
 * Like the working folder, that holds for the whole process, and cannot be taken back. */
#ifndef FITUP_COMMAND_KIOSK_H
#define FITUP_COMMAND_KIOSK_H

#include "core/base/error.h"

/* Makes it the working folder. */
bool kiosk_enter(const char *folder, Error *error);
bool is_kiosk(void);
/* Fails in a kiosk for what lies outside its folder, through links too, or is hidden. */
bool kiosk_admits(const char *path, Error *error);

#endif
