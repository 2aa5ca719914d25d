/* What was recognized in a file's solids, for people and for programs. Places are in the file's
 * coordinates. A table lives in the arena that was passed. */
#ifndef FITUP_RECOGNIZE_REPORT_H
#define FITUP_RECOGNIZE_REPORT_H

#include "core/base/table.h"
#include "core/recognize/finding.h"

typedef LIST(Recognition) Recognitions;

Table *finding_table(Arena *arena, const Recognitions *solids);
void findings_write_json(Text *out, const Recognitions *solids);
/* The entity numbers of these faces, parted by `separator`. */
const char *faces_text(Arena *arena, const FaceNodes *faces, const char *separator);

#endif
