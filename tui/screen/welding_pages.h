/* The keys and the words of the pages about what welding takes: settings, metal and time, and how
 * the job is set down. Texts live in `scratch`. */
#ifndef FITUP_SCREEN_WELDING_PAGES_H
#define FITUP_SCREEN_WELDING_PAGES_H

#include "core/weld/assembly.h"
#include "tui/screen/actions.h"
#include "tui/screen/page.h"

#define WELDING_SET_UP_KEY                                                                    \
    {                                                                                         \
        "e", 'e', .label = "set-up", "The process, the gas, how the job lies, and its torch", \
                  action_command, .argument = "welding set"                                   \
    }

extern const Binding settings_keys[], consumption_keys[], set_down_keys[];

/* Each is a Page's hint. */
const char *settings_basis(const Screen *screen, Arena *scratch);
const char *consumption_totals(const Screen *screen, Arena *scratch);

/* A weld line's position, settings, metal and time, in a few lines. */
const char *weld_figures(Arena *scratch, const Job *job, const Link *link, const Seam *weld);

#endif
