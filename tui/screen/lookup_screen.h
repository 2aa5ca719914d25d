/* Quick lookup: a list of the topics, and for each a screen that answers as it is asked. */
#ifndef FITUP_SCREEN_LOOKUP_SCREEN_H
#define FITUP_SCREEN_LOOKUP_SCREEN_H

#include "tui/screen/screen.h"

void lookup_visit(App *app);
/* The same as a Binding's act. */
void lookup_act(Screen *screen);

#define LOOKUP_KEY(name, key, also, label_)                                                   \
    {                                                                                         \
        name, key, also, label_, "Grooves, fillets, fillers, settings, bends and tolerances", \
            lookup_act                                                                        \
    }

#endif
