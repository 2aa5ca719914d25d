#include "tui/command/command.h"

#include "tui/command/flat_file.h"

typedef enum {
    SHOW_PARTS,
    SHOW_BENDS,
    SHOW_LAYERS
} Shown;

typedef struct {
    FlatFile file;
    Shown show;
} InspectArguments;

static const Choice shown[] = {
    [SHOW_PARTS] = {"parts"}, [SHOW_BENDS] = {"bends"}, [SHOW_LAYERS] = {"layers"}, {0}};

static const Field inspect_fields[] = {
    FLAT_FILE_PATH(InspectArguments),
    {FIELD(InspectArguments, show, "show", "Show", FIELD_CHOICE), .choices = shown,
     .help = "What to list."},
    FLAT_FILE_OPTIONS(InspectArguments),
};

static void show_reading(Session *session, const Reading *reading, Shown show)
{
    static Table *(*const tables[])(const Reading *) = {[SHOW_PARTS] = flat_parts_table,
                                                        [SHOW_BENDS] = flat_bends_table,
                                                        [SHOW_LAYERS] = flat_layers_table};
    bool json = session->format == FORMAT_JSON;
    if (json)
        text_printf(&session->out, "{\"format\": \"%s\", \"%s\": ", reading->format,
                    shown[show].word);
    report_write(&session->out, tables[show](reading), session->format, DISPLAY_MM);
    if (json) {
        text_cut(&session->out, session->out.length - 1);
        text_add(&session->out, "}\n");
    }
}

static bool inspect_run(Call *call, Error *error)
{
    const InspectArguments *arguments = call->arguments;
    Reading reading;
    if (!flat_file_read(call->arena, &arguments->file, &reading, error)) {
        /* The layers are wanted most when they do not yet make parts. */
        if (arguments->show != SHOW_LAYERS || !reading.layers.count)
            return false;
        reading_note(&reading, "As they are chosen, they make no parts: %s.", error->message);
    }
    EACH (const char *, note, &reading.notes)
        session_note(call->session, "Note: %s", *note);
    show_reading(call->session, &reading, arguments->show);
    return true;
}

const Command inspect_commands[] = {
    {"inspect", NULL, "Lists the parts in a DXF, a DSTV file or a plate list.", ON_NOTHING,
     .arguments = FIELDS(inspect_fields, InspectArguments), .run = inspect_run},
    {0},
};
