/* Makes an assembly's links from the job's joints, and cuts the ends of tubes to fit theirs.
 * All lives in the job's arena. */
#ifndef FITUP_WELD_LINKS_H
#define FITUP_WELD_LINKS_H

#include "core/weld/assembly.h"
#include "core/weld/tube.h"

/* The members must have their blanks. `cuts` are theirs, by index. */
bool links_make(Job *job, Assembly *assembly, Cuts *cuts, Error *error);

/* Each is for a measured joint. An inherited one is fitted as its original is. */
Fitting link_fitting(const Link *link);
/* The new plate's frame, in the coordinates of the plate beneath. */
Frame link_seat(const Link *link);
/* Whether it is the opposite hand of the joint as it was entered. */
bool link_is_mirrored(const Link *link);

#endif
