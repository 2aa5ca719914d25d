#include "tui/command/records.h"

#include "core/base/utf8.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/weld/import.h"
#include "core/weld/weldment.h"
#include "tui/command/flat_file.h"

#include <string.h>

typedef struct {
    int what;
    FlatFile file;
    Formula thickness, part, bend_angle, bend_radius;
    int material;
    const char *name;
    Answer bends;
} ImportArguments;

static const Choice importables[] = {{"plates"}, {0}};

static bool takes_bends(const Job *job, const void *record)
{
    (void)job;
    return ((const ImportArguments *)record)->bends;
}

static const Field import_fields[] = {
    {FIELD(ImportArguments, what, "what", "Import", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = importables, .help = "What the file holds."},
    FLAT_FILE_PATH(ImportArguments),
    {FIELD(ImportArguments, part, "part", "Only part", FIELD_NUMBER), .range = RANGE_COUNT(1e6),
     .if_empty = "all",
     .help = "One part of the file, by the number that the preview or inspect gives it."},
    {FIELD(ImportArguments, thickness, "thickness", "Thickness", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "the file's",
     .help = "Of all its parts. A DXF does not say."},
    {FIELD(ImportArguments, material, "material", "Material", FIELD_REF),
     .target = &material_schema, .if_empty = "the file's",
     .help = "Of all its parts. Where the file does not say, the shop's first is taken."},
    {FIELD(ImportArguments, name, "name", "Name", FIELD_NAME), .if_empty = "the file's",
     .help = "For parts that bear no mark; several are numbered."},
    {FIELD(ImportArguments, bends, "bends", "With bends", FIELD_CHOICE), .choices = answers,
     .fallback = "yes", .help = "Whether its bend lines become bends."},
    {FIELD(ImportArguments, bend_angle, "bend-angle", "Bend angle", FIELD_NUMBER),
     .unit = UNIT_ANGLE, .range = {0, 180, true}, .fallback = "90", .applies = takes_bends,
     .help = "For bend lines that the file gives no angle."},
    {FIELD(ImportArguments, bend_radius, "bend-radius", "Bend radius", FIELD_NUMBER),
     .unit = UNIT_LENGTH, .range = RANGE_POSITIVE, .if_empty = "the least", .applies = takes_bends,
     .help = "Inside, for bend lines that the file gives no radius."},
    FLAT_FILE_OPTIONS(ImportArguments),
};

/* Without its folder and its ending. */
static const char *file_stem(Arena *arena, const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path,
               *dot = strrchr(name, '.');
    const char *stem = string_trim(
        arena, utf8_harmless(arena, dot ? string_slice(arena, name, (size_t)(dot - name)) : name));
    return *stem && !string_equal(stem, "-") ? stem : "part";
}

static bool choose_parts(const ImportArguments *arguments, FlatParts *parts, Error *error)
{
    size_t number = (size_t)arguments->part.value;
    if (number > parts->count)
        return FAIL_AT(error, "part", "part: the file has only %zu", parts->count);
    if (number)
        *parts = (FlatParts){parts->items + number - 1, 1};
    return true;
}

static bool import_run(Call *call, Error *error)
{
    const ImportArguments *arguments = call->arguments;
    Session *session = call->session;
    Reading reading;
    if (!flat_file_read(call->arena, &arguments->file, &reading, error) ||
        !choose_parts(arguments, &reading.parts, error))
        return false;
    Import import = {call->job,
                     session->shop,
                     arguments->name ? arguments->name
                                     : file_stem(call->arena, arguments->file.path),
                     arguments->thickness.text,
                     arguments->material,
                     string_equal(reading.format, "dstv"),
                     arguments->bends,
                     arguments->bend_angle.text,
                     arguments->bend_radius.text,
                     session->line};
    if (!import_parts(&import, &reading.parts, error) || !job_solve(session->shop, error) ||
        !job_solve(call->job, error)) {
        if (string_starts(error->message, "bend "))
            error_set(error, false, "bends", "%s. With bends=no it comes in flat", error->message);
        error_prefix(error, "%s", arguments->file.path);
        return false;
    }
    session->made = (Handle){&plate_schema, import.first_plate};
    /* The menus have room for two lines, and their preview has shown the reading's notes. */
    if (!session->depth)
        session_note(session, "Imported %d plate%s.", import.plates, plural((size_t)import.plates));
    EACH (const char *, note, &import.notes)
        session_note(session, "Note: %s", *note);
    EACH (const char *, note, &reading.notes)
        session_note(session, "Note: %s", *note);
    return true;
}

const Command import_commands[] = {
    {"import", NULL,
     "Adds the plates of a DXF, a DSTV file or a plate list to a job, which is made if need be.",
     ON_JOB, ACCESS_WRITE, .arguments = FIELDS(import_fields, ImportArguments), .run = import_run,
     .makes = &weldment_kind},
    {0},
};
