/* The commands that mill a drawing, a section or a solid with one cutter. Programs are made first
 * and handed over after, so that the menus can show them in between. All lives in the arena that
 * was passed. */
#ifndef FITUP_COMMAND_TOOLPATH_H
#define FITUP_COMMAND_TOOLPATH_H

#include "core/machining/feature.h"
#include "tui/command/command.h"
#include "tui/command/export.h"
#include "tui/command/flat_file.h"

/* The arguments of all three. */
typedef struct {
    FlatFile file;
    int part;
    SectionAxis section;
    Side side;
    FlatCut cut;
    FlatZero zero;
    Formula at, depth, margin, leave;
    CutterWords cutter;
    const char *output;
} CutOrder;

/* `command` is "toolpath", which needs no job, or one of its two verbs. */
bool toolpath_make(Arena *arena, const Command *command, Job *job, const CutOrder *order,
                   const Progress *progress, Exported *made, Error *error);

#endif
