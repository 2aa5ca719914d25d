#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/adopt.h"
#include "core/machining/face_tables.h"
#include "core/machining/mold.h"
#include "core/weld/import.h"
#include "core/weld/weldment.h"
#include "tui/command/drawing.h"
#include "tui/command/files.h"
#include "tui/command/flat_file.h"
#include "tui/command/kernel.h"

typedef enum {
    IMPORT_PLATES,
    IMPORT_STEP,
    IMPORT_DRAWING
} Importable;

typedef struct {
    Importable what;
    FlatFile file;
    DrawingWords drawing;
    Formula thickness, part, bend_angle, bend_radius, hardness;
    int material;
    const char *name;
    Answer bends;
} ImportArguments;

static const Choice importables[] = {
    [IMPORT_PLATES] = {"plates"}, [IMPORT_STEP] = {"step"}, [IMPORT_DRAWING] = {"drawing"}, {0}};

static bool takes_solids(const Job *job, const void *record)
{
    (void)job;
    return ((const ImportArguments *)record)->what != IMPORT_PLATES;
}

static bool takes_drawing(const Job *job, const void *record)
{
    (void)job;
    return ((const ImportArguments *)record)->what == IMPORT_DRAWING;
}

static bool suits_job(const Job *job, const void *record, int what)
{
    (void)record;
    return !job || job->kind == (what != IMPORT_PLATES ? &part_kind : &weldment_kind);
}

static bool takes_bends(const Job *job, const void *record)
{
    (void)job;
    return ((const ImportArguments *)record)->bends;
}

static const Field import_fields[] = {
    {FIELD(ImportArguments, what, "what", "Import", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = importables, .allows = suits_job, .help = "What the file holds."},
    FLAT_FILE_PATH(ImportArguments),
    DRAWING_FILES(ImportArguments, takes_drawing),
    {FIELD(ImportArguments, part, "part", "Only part", FIELD_NUMBER), .range = RANGE_COUNT(1e6),
     .if_empty = "all",
     .help = "One part of the file, by the number that the preview or inspect gives it."},
    {FIELD(ImportArguments, thickness, "thickness", "Thickness", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "the file's",
     .help = "Of all its parts. A DXF does not say."},
    {FIELD(ImportArguments, material, "material", "Material", FIELD_REF),
     .target = &material_schema, .if_empty = "the file's",
     .help = "Of all its parts. Where the file does not say, the shop's first is taken."},
    {FIELD(ImportArguments, hardness, "hardness", "Harden to HRC", FIELD_NUMBER), .range = {20, 70},
     .if_empty = "as delivered", .applies = takes_solids,
     .help = "Of the parts of a STEP file or a drawing."},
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
    DRAWING_CHOICES(ImportArguments, takes_drawing),
    DRAWING_CORRECTIONS(ImportArguments, takes_drawing),
};

static bool choose_parts(const ImportArguments *arguments, FlatParts *parts, Error *error)
{
    size_t number = (size_t)arguments->part.value;
    if (number > parts->count)
        return FAIL_AT(error, "part", "part: the file has only %zu", parts->count);
    if (number)
        *parts = (FlatParts){parts->items + number - 1, 1};
    return true;
}

static bool import_plates(Call *call, Error *error)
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

static bool check_step_words(const Call *call, Error *error)
{
    static const Choice keys[] = {{"what"}, {"file"}, {"material"}, {"hardness"}, {"name"}, {0}};
    EACH (const Word, word, &call->words)
        if (word->key && choice_find(keys, word->key) < 0)
            return FAIL_USAGE(error, "%s= is for plates, and not for a STEP file", word->key);
    return true;
}

void report_parts(Call *call, const Ids *parts)
{
    Account all = {0};
    size_t features = 0;
    EACH (const int, id, parts) {
        const Workpiece *workpiece = set_workpiece(call->job, *id);
        Account own = part_account(call->job, workpiece);
        all = (Account){all.faces + own.faces, all.unexplained + own.unexplained,
                        all.removed + own.removed, all.cut + own.cut};
        features += workpiece->atomics.count;
    }
    const char *share = all.removed > 0
                            ? string_printf(call->arena, ", which cut %s %% of the waste",
                                            figure(account_share(all), 1).text)
                            : "";
    session_note(call->session,
                 "Imported %zu part%s with %zu feature%s%s. Unexplained faces: %zu of %zu.",
                 parts->count, plural(parts->count), features, plural(features), share,
                 all.unexplained, all.faces);
}

static Adoption adoption_for(Call *call)
{
    const ImportArguments *arguments = call->arguments;
    Arena *arena = call->arena;
    Adoption adoption = {call->job,
                         arguments->name ? arguments->name : file_stem(arena, arguments->file.path),
                         .line = call->session->line, session_progress(call->session)};
    if (arguments->material)
        PUSH(arena, &adoption.words, word_for_id(arena, "material", arguments->material));
    if (arguments->hardness.text)
        PUSH(arena, &adoption.words, (Word){"hardness", arguments->hardness.text});
    return adoption;
}

static bool import_drawing(Call *call, Error *error)
{
    static const Choice foreign[] = {{"part"},        {"thickness"}, {"bends"}, {"bend-angle"},
                                     {"bend-radius"}, {"layers"},    {"gap"},   {0}};
    const ImportArguments *arguments = call->arguments;
    Adoption adoption = adoption_for(call);
    Print print;
    EACH (const Word, word, &call->words)
        if (word->key && choice_find(foreign, word->key) >= 0)
            return FAIL_USAGE(error, "%s= is for plates, and not for a drawing", word->key);
    if (!drawing_read(call->arena, &arguments->file, &arguments->drawing, adoption.progress, &print,
                      error) ||
        !drawing_adopt(call, &adoption, &print.readings, &arguments->drawing, error))
        return false;
    EACH (const char *, note, &print.notes)
        session_note(call->session, "Note: %s", *note);
    return true;
}

static bool import_step(Call *call, Error *error)
{
    const ImportArguments *arguments = call->arguments;
    const char *path = arguments->file.path;
    Arena *arena = call->arena;
    Adoption adoption = adoption_for(call);
    Breps breps;
    const char *reply = check_step_words(call, error)
                            ? kernel_read(arena, path, true, adoption.progress, &breps, error)
                            : NULL;
    if (!reply)
        return false;
    Strings solids = original_texts(arena, reply);
    Ids parts = {0};
    if (!solids_adopt(&adoption, &solids, &parts, error)) {
        error_prefix(error, "%s", path);
        return false;
    }
    call->session->made = (Handle){&part_schema, parts.count ? parts.items[0] : 0};
    report_parts(call, &parts);
    note_loose_faces(call->session, &breps);
    return true;
}

static bool import_run(Call *call, Error *error)
{
    static bool (*const imports[])(Call *, Error *) = {[IMPORT_PLATES] = import_plates,
                                                       [IMPORT_STEP] = import_step,
                                                       [IMPORT_DRAWING] = import_drawing};
    Importable what = ((const ImportArguments *)call->arguments)->what;
    if (!suits_job(call->job, NULL, (int)what))
        return FAIL(error, "\"import %s\" is not for %s, which is a %s", importables[what].word,
                    call->job->name, call->job->kind->word);
    return imports[what](call, error);
}

static const JobKind *kind_for(const Words *words)
{
    EACH (const Word, word, words)
        if (!word->key || string_equal_folded(word->key, "what"))
            return choice_find(importables, word->value) > IMPORT_PLATES ? &part_kind
                                                                         : &weldment_kind;
    return &weldment_kind;
}

const Command import_commands[] = {
    {"import", NULL,
     "Adds plates, or the solids of a STEP file or a drawing, to a job, made if need be.", ON_JOB,
     ACCESS_WRITE, .arguments = FIELDS(import_fields, ImportArguments), .run = import_run,
     .makes = kind_for},
    {0},
};
