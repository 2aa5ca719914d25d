/* The list from which a type of feature is picked: in groups, each with its purpose and picture. */
#ifndef FITUP_SCREEN_TYPE_PICKER_H
#define FITUP_SCREEN_TYPE_PICKER_H

#include "tui/screen/app.h"

/* A Desk's `pick`. It offers the types that the record, a Feature, may have. */
bool type_pick(App *app, const Field *field, const void *record, int *choice);

#endif
