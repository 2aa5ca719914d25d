#include "tui/command/command.h"

#include "core/recognize/report.h"
#include "tui/command/kernel.h"

typedef struct {
    const char *file;
} RecognizeArguments;

static const Field recognize_fields[] = {
    {FIELD(RecognizeArguments, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A STEP file."},
};

static bool recognize_run(Call *call, Error *error)
{
    const RecognizeArguments *arguments = call->arguments;
    Session *session = call->session;
    Recognitions solids = {0};
    Breps breps;
    if (!kernel_read(call->arena, arguments->file, false, session_progress(session), &breps, error))
        return false;
    note_loose_faces(session, &breps);
    EACH (Brep, brep, &breps) {
        Recognition solid = recognize(call->arena, graph_make(call->arena, brep));
        solid.findings = findings_with_steps(call->arena, &solid.findings);
        PUSH(call->arena, &solids, solid);
    }
    if (session->format == FORMAT_JSON) {
        findings_write_json(&session->out, &solids);
        return true;
    }
    report_write(&session->out, finding_table(call->arena, &solids), session->format, DISPLAY_MM);
    EACH (const Recognition, solid, &solids)
        if (solid->unexplained.count)
            session_note(session, "Faces that fit no feature: %s.",
                         faces_text(call->arena, &solid->unexplained, " "));
    return true;
}

const Command recognize_commands[] = {
    {"recognize", NULL, "Lists the machining features of a STEP file's solids.", ON_NOTHING,
     .arguments = FIELDS(recognize_fields, RecognizeArguments), .run = recognize_run},
    {0},
};
