/* Undo, redo and history, for the command table to use on a job or on the shop. */
#ifndef FITUP_COMMAND_UNDO_H
#define FITUP_COMMAND_UNDO_H

#include "tui/command/command.h"

typedef struct {
    Formula step;
} HistoryArguments;

extern const Field history_fields[1];

bool undo_run(Call *call, Error *error);
bool redo_run(Call *call, Error *error);
bool history_run(Call *call, Error *error);

#endif
