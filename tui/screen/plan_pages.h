/* The keys and the words of a mold's Plan page, its card and its overrides. All is static. */
#ifndef FITUP_SCREEN_PLAN_PAGES_H
#define FITUP_SCREEN_PLAN_PAGES_H

#include "tui/screen/page.h"

extern const Binding plan_keys[], total_keys[], override_keys[], operation_card_keys[];

const char *plan_hint(const Screen *screen, Arena *scratch);
/* NULL unless the focus is an operation. */
const char *operation_card_text(Arena *scratch, const Job *job, Focus focus, Display display);

#endif
