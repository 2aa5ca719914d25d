#include "tui/command/script.h"

#include "core/job/dump.h"
#include "core/job/param.h"
#include "tui/command/files.h"
#include "tui/command/manual.h"

typedef struct {
    const char *file, *encoding;
} RunArguments;

static const Field run_fields[] = {
    {FIELD(RunArguments, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A text file with one command a line; - is standard input."},
    {FIELD(RunArguments, encoding, "encoding", "Encoding", FIELD_TEXT), .flags = ADVANCED,
     .if_empty = "from the file", .help = "Its code page, such as CP1250, if it is not Unicode."},
};

/* Solved here, so that a fault that shows only then is still given its file and line. */
static bool solve_all(Session *session, Error *error)
{
    if (!job_solve(session->shop, error))
        return false;
    EACH (Job *, job, &session->jobs)
        if ((*job)->changed && !job_solve(*job, error))
            return false;
    return true;
}

static bool run_script(Session *session, const char *name, const char *text, Error *error)
{
    bool outermost = !session->depth;
    if (command_script(session, text, error) && (!outermost || solve_all(session, error)))
        return true;
    if (outermost && error->line)
        error_prefix(error, "%s, line %d", name, error->line);
    else
        error_prefix(error, "%s", name);
    /* The command was right; it is the script that is refused. */
    error->usage = false;
    error_blame(error, "file");
    return false;
}

const char *script_load(Session *session, const char *path, const char *encoding, Error *error)
{
    const char *inferred = NULL;
    Bytes bytes;
    if (!file_read(session->arena, path, &bytes, error))
        return NULL;
    const char *text = decode_text(session->arena, bytes, encoding, &inferred, error);
    if (!text)
        error_prefix(error, "%s", path);
    else if (inferred)
        session_note(session,
                     "Note: %s is not Unicode, and was read as %s; encoding= names another.", path,
                     inferred);
    return text;
}

static bool run_file(Call *call, Error *error)
{
    const RunArguments *arguments = call->arguments;
    Session *session = call->session;
    const char *text = script_load(session, arguments->file, arguments->encoding, error);
    if (!text)
        return false;
    if (!*string_trim(call->arena, text))
        session_note(session, "Note: %s is empty.", arguments->file);
    return session_connect(session, error) &&
           session_shop(session, session->options.access, error) &&
           run_script(session, arguments->file, text, error);
}

static bool demo_run(Call *call, Error *error)
{
    Session *session = call->session;
    Strings added = {0};
    for (const Embedded *example = examples; example->name; example++) {
        Job *job;
        if (!session_find(session, example->name, JOBS_LIVE, &job, error) ||
            (!job && !run_script(session, example->name, example->text, error)))
            return false;
        if (!job)
            PUSH(call->arena, &added, example->name);
    }
    if (added.count)
        session_note(session, "Added %s.", string_join(call->arena, &added, ", "));
    else
        session_note(session, "The examples are all there.");
    return true;
}

static bool dump_run(Call *call, Error *error)
{
    if (!job_solve(call->job, error))
        return false;
    job_dump(&call->session->out, call->job);
    return true;
}

/* Never reached from the command line, where main starts the shell itself. */
static bool refuse_shell(Call *call, Error *error)
{
    (void)call;
    return FAIL_USAGE(error, "the shell cannot be started from here");
}

const Command script_commands[] = {
    {"run", "Run a script", "Runs a script, whole or not at all, as one step for undo.", ON_NOTHING,
     ACCESS_WRITE, .arguments = FIELDS(run_fields, RunArguments), .run = run_file},
    {"dump", NULL, "Prints a script that rebuilds the job.", ON_JOB, .run = dump_run},
    {"demo", "Add the examples", "Adds the example jobs that are missing.", ON_SHOP, ACCESS_WRITE,
     .run = demo_run},
    {"shell", NULL, "Takes commands line by line, with history and completion.",
     .run = refuse_shell},
    {0},
};
