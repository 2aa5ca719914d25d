/* The tables for the press brake and the pipe fitter. Each lives in the arena that was passed. */
#ifndef FITUP_WELD_FORMING_H
#define FITUP_WELD_FORMING_H

#include "core/job/job.h"

Table *bend_table(Arena *arena, const Job *job);
/* The developed templates of tubes' ends that are cut to fit, as ordinates every 15 degrees. */
Table *saddle_table(Arena *arena, const Job *job);

#endif
