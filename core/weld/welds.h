/* Finds where the placed members of an assembly meet, and their weld lines.
 * Seams live in the job's arena, or in the one that was passed. */
#ifndef FITUP_WELD_WELDS_H
#define FITUP_WELD_WELDS_H

#include "core/weld/assembly.h"

bool welds_find(Job *job, Assembly *assembly, Error *error);

/* Bent and rolled plates may meet in several ways: in the `likely` one if so, else the longest. */
Contact members_contact(Arena *arena, const Member *onto, const Member *plate, ContactKind likely,
                        double reach);
ContactKind joint_contact_kind(const Joint *joint);

#endif
