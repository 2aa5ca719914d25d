/* A job's files for other programs. They are made first and handed over after, so that the menus
 * can ask in between. All lives in the arena that was passed. */
#ifndef FITUP_COMMAND_EXPORT_H
#define FITUP_COMMAND_EXPORT_H

#include "tui/command/session.h"

typedef enum {
    EXPORT_DXF,
    EXPORT_STL,
    EXPORT_SVG
} ExportKind;

extern const Choice export_kinds[];

typedef struct {
    ExportKind kind;
    int plate;          /* or 0 for all */
    const char *output; /* a file, a folder, or NULL for the session's results */
} Export;

/* The fields of an Export that say what is wanted. */
#define EXPORT_FIELDS                                                                   \
    {FIELD(Export, kind, "kind", "Kind", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL, \
     .choices = export_kinds, .help = "What to write."},                                \
    {                                                                                   \
        FIELD(Export, plate, "plate", "Plate", FIELD_REF),                              \
            .target = &plate_schema, .applies = export_is_flat, .if_empty = "all",      \
            .help = "One plate's pattern, instead of the whole cut list."               \
    }

bool export_is_flat(const Job *job, const void *record);
/* "frame.dxf", harmless as the name of a file. */
const char *export_suggest_name(Arena *arena, const Job *job, const void *record);

typedef LIST(OutputFile) OutputFiles;

bool export_make(Arena *arena, Job *job, const Export *export, OutputFiles *files, Error *error);
/* The files must last until the session finishes, and writes them. */
void export_hand_over(Session *session, const Export *export, const OutputFiles *files);

#endif
