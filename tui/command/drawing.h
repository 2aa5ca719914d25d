/* What the commands and screens that turn drawings into solids share.
 * Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_DRAWING_H
#define FITUP_COMMAND_DRAWING_H

#include "core/drawing/findings.h"
#include "core/machining/adopt.h"
#include "tui/command/command.h"
#include "tui/command/flat_file.h"

/* How a drawing's files are to be read, beyond what a FlatFile says. */
typedef struct {
    const char *second, *third, *views, *named[LINE_USES];
    ProjectionAngle angle;
    Aside frame, strays;
    Formula scale, tolerance, solution;
} DrawingWords;

/* For any struct that has DrawingWords as its `drawing`. */
#define DRAWING_FIELD(Type, member, key, label, type, when) \
    FIELD(Type, drawing.member, key, label, type), .applies = (when)
#define DRAWING_FILES(Type, when)                                                                \
    {DRAWING_FIELD(Type, second, "file2", "Second file", FIELD_FILE, when), .flags = POSITIONAL, \
     .if_empty = "none", .help = "Where each view has a file to itself."},                       \
    {                                                                                            \
        DRAWING_FIELD(Type, third, "file3", "Third file", FIELD_FILE, when),                     \
            .flags = POSITIONAL, .if_empty = "none",                                             \
            .help = "Where each view has a file to itself."                                      \
    }
#define DRAWING_CHOICES(Type, when)                                                   \
    {DRAWING_FIELD(Type, solution, "solution", "Solid", FIELD_NUMBER, when),          \
     .range = RANGE_COUNT(MOST_SOLUTIONS), .if_empty = "the only one",                \
     .help = "Which solid to take, where several fit."},                              \
    {                                                                                 \
        DRAWING_FIELD(Type, tolerance, "tolerance", "Tolerance", FIELD_NUMBER, when), \
            .unit = UNIT_LENGTH, .range = {0.0001, 2}, .if_empty = "by its size",     \
            .help = "How far lines that should agree may be apart."                   \
    }
#define DRAWING_CORRECTIONS(Type, when)                                                            \
    {DRAWING_FIELD(Type, angle, "angle", "Projection", FIELD_CHOICE, when),                        \
     .choices = projection_angles,                                                                 \
     .help = "First or third angle, which says from where each view of a sheet is seen."},         \
        {DRAWING_FIELD(Type, views, "views", "Views", FIELD_TEXT, when), .if_empty = "as found",   \
         .help = "Which figure is which view, as in front:2,top:3; for files, as in front,left."}, \
        {DRAWING_FIELD(Type, named[LINE_VISIBLE], "visible", "Visible", FIELD_TEXT, when),         \
         .if_empty = "as found",                                                                   \
         .help = "Layers and linetypes whose lines are visible edges, with commas between."},      \
        {DRAWING_FIELD(Type, named[LINE_HIDDEN], "hidden", "Hidden", FIELD_TEXT, when),            \
         .if_empty = "as found", .help = "Those whose lines are hidden edges."},                   \
        {DRAWING_FIELD(Type, named[LINE_IGNORED], "ignored", "Ignored", FIELD_TEXT, when),         \
         .if_empty = "as found", .help = "Those whose lines are not of the part."},                \
        {DRAWING_FIELD(Type, frame, "frame", "Has a frame", FIELD_CHOICE, when),                   \
         .choices = aside_choices,                                                                 \
         .help = "Whether the largest figure is a frame, to be set aside."},                       \
        {DRAWING_FIELD(Type, strays, "strays", "Drop strays", FIELD_CHOICE, when),                 \
         .choices = aside_choices,                                                                 \
         .help = "Whether lines that stick out of a view with a loose end are set aside."},        \
    {                                                                                              \
        DRAWING_FIELD(Type, scale, "scale", "Scale", FIELD_NUMBER, when),                          \
            .range = {0.001, 1000}, .fallback = "1",                                               \
            .help = "The part's size over the drawing's: 2 for a drawing at 1:2."                  \
    }

#define DRAWING_READING(Type)                                                        \
    {FIELD(Type, file.units, "units", "Units", FIELD_CHOICE), .choices = file_units, \
     .help = "The unit that the file is in, whatever it states."},                   \
    {                                                                                \
        FIELD(Type, file.encoding, "encoding", "Encoding", FIELD_TEXT),              \
            .if_empty = "from the file",                                             \
            .help = "Its code page, such as CP1250, if it is not Unicode."           \
    }

#define NO_SINGLE_BODY "its lines close round no single body"

/* On failure the print may still have its styles and figures. */
bool drawing_read(Arena *arena, const FlatFile *file, const DrawingWords *words,
                  const Progress *progress, Print *print, Error *error);
/* The views of a job's typed lines, of which there must be two. */
bool drawing_typed(Arena *arena, const Job *job, Readings *readings, Error *error);

/* The part that solving them would replace, or NULL. With no name, it has the job's. */
const Record *drawing_earlier_part(const Job *job, const char *name);

/* What the user should know before trusting the solids, or NULL. */
const char *drawing_caution(const Reconstruction *result);

/* Makes a part of the solid that the words pick. It refuses to guess among several, and names the
 * lines that disagree where there is none. */
bool drawing_adopt(Call *call, const Adoption *adoption, const Readings *readings,
                   const DrawingWords *words, Error *error);

/* Says how much of some new parts their features explain. */
void report_parts(Call *call, const Ids *parts);

#endif
