/* What a form or a command tells its user about a feature of a solved job. Each is a hook of the
 * feature's schema or of a field. Texts live in the arena that was passed, or else in the job's. */
#ifndef FITUP_MACHINING_ADVICE_H
#define FITUP_MACHINING_ADVICE_H

#include "core/machining/feature.h"

double feature_usual_size(const Job *job, const Feature *feature, Dim dim);
double feature_usual_finish(const Job *job, const void *record);
const char *feature_remark(const Job *job, const void *record);
const char *feature_caution(Arena *arena, const Job *job, const void *record, const char *key);
/* Whether a list should offer this parent. A command may also name a hole, or what goes through. */
bool feature_suits_parent(const Job *job, const Feature *feature, const Feature *parent);

/* One line: "K02, no. 12: M10, depth 20 mm, bottom side, x 58, y 20, 4 times". */
const char *feature_summary(Arena *arena, const Job *job, int id, Display display);

#endif
