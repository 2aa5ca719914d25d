/* What the commands and the screen that read flat parts share: how the file is to be read, and the
 * tables of what it holds. Results live in the arena that was passed, or the reading's. */
#ifndef FITUP_COMMAND_FLAT_FILE_H
#define FITUP_COMMAND_FLAT_FILE_H

#include "core/base/table.h"
#include "core/format/flat_read.h"
#include "core/job/field.h"

typedef struct {
    const char *path, *layers, *encoding;
    int units; /* indexes file_units */
    Formula gap;
} FlatFile;

extern const Choice file_units[];

/* For any struct that has a FlatFile as its `file`. */
#define FLAT_FILE_PATH(Type)                                                   \
    {                                                                          \
        FIELD(Type, file.path, "file", "File", FIELD_FILE),                    \
            .flags = REQUIRED | POSITIONAL,                                    \
            .help = "A DXF, a DSTV file or a plate list; - is standard input." \
    }
#define FLAT_FILE_GAP(Type, its_flags)                                                        \
    {                                                                                         \
        FIELD(Type, file.gap, "gap", "Gap", FIELD_NUMBER),                                    \
            .flags = (its_flags), .unit = UNIT_LENGTH, .range = {0.0001, WIDEST_GAP},         \
            .if_empty = "0.05 mm", .help = "Loose ends that are nearer than this are joined." \
    }
#define FLAT_FILE_OPTIONS(Type)                                                              \
    {FIELD(Type, file.units, "units", "Units", FIELD_CHOICE), .flags = ADVANCED,             \
     .choices = file_units, .help = "The unit that the file is in, whatever it states."},    \
        {FIELD(Type, file.layers, "layers", "Layers", FIELD_TEXT), .flags = ADVANCED,        \
         .if_empty = "by their names",                                                       \
         .help = "The only layers of a DXF to read, as in CUT,RED:bend-up,BLUE:bend-down."}, \
        FLAT_FILE_GAP(Type, ADVANCED),                                                       \
    {                                                                                        \
        FIELD(Type, file.encoding, "encoding", "Encoding", FIELD_TEXT),                      \
            .flags = ADVANCED, .if_empty = "from the file",                                  \
            .help = "Its code page, such as CP1250, if it is not Unicode."                   \
    }

/* On failure the reading may still have its layers. */
bool flat_file_read(Arena *arena, const FlatFile *file, Reading *reading, Error *error);

/* Rows are numbered from 1. */
Table *flat_parts_table(const Reading *reading);
Table *flat_bends_table(const Reading *reading);
Table *flat_layers_table(const Reading *reading);

#endif
