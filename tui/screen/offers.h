/* Fields whose value is picked, not typed: by arrows, by a first letter, or from a list. */
#ifndef FITUP_SCREEN_OFFERS_H
#define FITUP_SCREEN_OFFERS_H

#include "tui/screen/draft.h"

static inline bool is_picked(const Field *field)
{
    return field->type == FIELD_CHOICE || field->type == FIELD_REF || field->type == FIELD_LETTER;
}

/* False for a key that is not about picking. */
bool offers_key(Draft *draft, Entry *entry, Key key);

#endif
