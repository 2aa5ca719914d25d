/* A job's files for other programs. They are made first and handed over after, so that the menus
 * can ask in between. All lives in the arena that was passed.
 *
 * A new kind is a row of export_kinds; what it needs to ask is a member of Export, with a field in
 * EXPORT_FIELDS that applies to it alone. */
#ifndef FITUP_COMMAND_EXPORT_H
#define FITUP_COMMAND_EXPORT_H

#include "core/format/document.h"
#include "core/machining/part.h"
#include "tui/command/cutter.h"

extern const Choice export_kinds[], media[], section_axes[];

typedef enum {
    MEDIUM_BY_NAME,
    MEDIUM_TEXT,
    MEDIUM_HTML
} Medium;

typedef struct {
    int kind;     /* in export_kinds */
    int plate;    /* or 0 for all */
    int part;     /* likewise */
    Formula weld; /* the id of a weld line, or empty for all */
    Medium medium;
    SectionAxis section;
    Formula at;
    Formula setup; /* of a plan, or empty for all */
    CutterWords cutter;
    const char *output; /* a file, a folder, or NULL for the session's results */
} Export;

/* The fields of an Export that say what is wanted. */
#define EXPORT_FIELDS                                                                            \
    {FIELD(Export, kind, "kind", "Kind", FIELD_CHOICE),                                          \
     .flags = REQUIRED | POSITIONAL,                                                             \
     .choices = export_kinds,                                                                    \
     .allows = export_suits,                                                                     \
     .suggest = export_suggest_kind,                                                             \
     .help = "What to write."},                                                                  \
        {FIELD(Export, medium, "as", "As", FIELD_CHOICE), .choices = media,                      \
         .applies = export_is_sheet, .help = "The form of a job card."},                         \
        {FIELD(Export, section, "section", "Section", FIELD_CHOICE), .choices = section_axes,    \
         .applies = export_is_dxf, .suggest = export_suggest_section,                            \
         .help = "A cut square to this axis. Without one, a weldment gives its flat patterns."}, \
        {FIELD(Export, at, "at", "At", FIELD_NUMBER), .unit = UNIT_LENGTH,                       \
         .applies = export_is_section, .if_empty = "the middle",                                 \
         .help = "Where along the axis it is cut."},                                             \
        {FIELD(Export, weld, "weld", "Weld", FIELD_NUMBER), .range = RANGE_COUNT(FARTHEST),      \
         .applies = export_is_for_robot, .if_empty = "all",                                      \
         .help = "The id of one weld line, instead of the whole job."},                          \
        {FIELD(Export, part, "part", "Part", FIELD_REF), .target = &part_schema,                 \
         .applies = export_is_of_parts, .if_empty = "all",                                       \
         .help = "One part instead of the whole; a mold's, in STEP, about its origin."},         \
    {                                                                                            \
        FIELD(Export, plate, "plate", "Plate", FIELD_REF),                                       \
            .target = &plate_schema, .applies = export_is_of_plates, .if_empty = "all",          \
            .help = "One plate's pattern, instead of the whole cut list."                        \
    }

/* Those that are only for G-code. */
#define GCODE_FIELDS                                                                        \
    {FIELD(Export, setup, "setup", "Set-up", FIELD_NUMBER), .range = RANGE_COUNT(FARTHEST), \
     .applies = export_is_of_plan, .if_empty = "all",                                       \
     .help = "One set-up, by its number in the plan."},                                     \
        TOOL_FIELD(Export, export_is_of_blanks), POST_FIELD(Export, export_is_gcode),       \
        MILLING_FIELDS(Export, export_is_of_blanks), SAFE_FIELD(Export, export_is_gcode),   \
        CONTOUR_FIELDS(Export, export_is_of_blanks)

bool export_suits(const Job *job, const void *record, int kind);
bool export_is_dxf(const Job *job, const void *record);
bool export_is_section(const Job *job, const void *record);
const char *export_suggest_section(Arena *arena, const Job *job, const void *record);
bool export_is_of_parts(const Job *job, const void *record);
bool export_is_for_robot(const Job *job, const void *record);
bool export_is_sheet(const Job *job, const void *record);
bool export_is_of_plates(const Job *job, const void *record);
bool export_is_gcode(const Job *job, const void *record);
bool export_is_of_plan(const Job *job, const void *record);
bool export_is_of_blanks(const Job *job, const void *record);
/* Letters and digits, with one dash for each run of anything else: it cannot leave its folder, be
 * hidden, or be taken for an option. */
const char *export_file_name(Arena *arena, const char *words, const char *ending);
/* The first that is made for its kind of job. */
const char *export_suggest_kind(Arena *arena, const Job *job, const void *record);
/* "frame.dxf", harmless as the name of a file. */
const char *export_suggest_name(Arena *arena, const Job *job, const void *record);

/* What the sheet of a solved job says. NULL on failure. */
const Document *export_document(Arena *arena, const Job *job, const Progress *progress,
                                Error *error);

typedef struct {
    LIST(OutputFile) files;
    const char *folder; /* that they go into, with its slash; NULL if one file was named */
    const char *remark; /* what the user should know about that folder, or NULL */
    Strings warnings;   /* about what is in them */
    Strings notes;      /* about what they were made from */
    Tapes tapes;        /* if they are G-code */
} Exported;

bool export_make(Arena *arena, Job *job, const Export *export, const Progress *progress,
                 Exported *made, Error *error);
/* The files must last until the session finishes, and writes them. */
void export_hand_over(Session *session, const Exported *made);
/* Its notes and warnings, and its programs' lengths and times. */
Strings export_report(Arena *arena, const Exported *made, Display display);
/* Makes notes of that. A program that was withheld is a fault. */
void export_tell(Session *session, const Exported *made);
/* "Saved 3 files in blanks/", and the remark. */
const char *export_receipt(Arena *arena, const Exported *made);

#endif
