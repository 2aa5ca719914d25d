#include "tui/command/records.h"

#include "core/job/bending.h"
#include "core/job/chart.h"
#include "core/weld/charts.h"
#include "tui/command/script.h"

/* The one whose word begins the command's name. */
static const TableKind *chart_meant(const Call *call)
{
    const char *word = string_split(call->arena, call->command->name, ' ').items[0];
    const TableKind *kind = call->job->kind->tables;
    while (!kind->chart || !string_equal(kind->chart->word, word))
        kind++;
    return kind;
}

static bool list_rows(Call *call, Error *error)
{
    (void)error;
    session_table(call->session, job_table(call->arena, call->job, chart_meant(call)));
    return true;
}

static bool announce_rows(Call *call, const TableKind *chart)
{
    size_t count = job_shelf(call->job, chart->chart)->records.count;
    session_note(call->session, "%s: now %zu row%s. \"shop undo\" brings the old ones back.",
                 chart->title, count, plural(count));
    return true;
}

typedef struct {
    const char *file, *encoding;
} ImportArguments;

static const Field import_fields[] = {
    {FIELD(ImportArguments, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A CSV file with the columns that the list has. Its rows replace all that are there."},
    {FIELD(ImportArguments, encoding, "encoding", "Encoding", FIELD_TEXT), .flags = ADVANCED,
     .if_empty = "as the file shows", .help = "Such as CP949 or WINDOWS-1252."},
};

static bool import_rows(Call *call, Error *error)
{
    const ImportArguments *arguments = call->arguments;
    const char *path = arguments->file,
               *text = script_load(call->session, path, arguments->encoding, error);
    const TableKind *chart = chart_meant(call);
    Strings unused;
    if (!text)
        return false;
    if (!chart_replace(call->job, chart->chart, text, &unused, error)) {
        error_prefix(error, "%s", path);
        error_blame(error, "file");
        return false;
    }
    if (unused.count)
        session_note(call->session, "Left out the column%s %s.", plural(unused.count),
                     string_join(call->arena, &unused, ", "));
    return announce_rows(call, chart);
}

static bool reset_rows(Call *call, Error *error)
{
    const TableKind *chart = chart_meant(call);
    return chart_reset(call->job, chart->chart, error) && announce_rows(call, chart);
}

#define CHART_COMMANDS(word, schema)                                                              \
    {word " list", NULL, "Lists this chart's rows.", ON_SHOP, .run = list_rows},                  \
        ADD_COMMAND(word, schema, ON_SHOP, "New row", "Adds a row to this chart."),               \
        SET_COMMAND(word, schema, ON_SHOP, "Change row",                                          \
                    "Changes a row; jobs that rely on it follow."),                               \
        DELETE_COMMAND(word, schema, ON_SHOP, "Delete row", "Deletes a row."),                    \
        {word " import",    NULL,         "Replaces this chart's rows with those of a CSV file.", \
         ON_SHOP,           ACCESS_WRITE, .arguments = FIELDS(import_fields, ImportArguments),    \
         .run = import_rows},                                                                     \
    {                                                                                             \
        word " reset", NULL, "Replaces them with the rows that come with fitup.", ON_SHOP,        \
            ACCESS_WRITE, .run = reset_rows                                                       \
    }

const Command chart_commands[] = {
    CHART_COMMANDS("groove-shape", groove_row_schema),
    CHART_COMMANDS("fillet-size", fillet_row_schema),
    CHART_COMMANDS("filler", filler_row_schema),
    CHART_COMMANDS("weld-process", process_row_schema),
    CHART_COMMANDS("weld-setting", setting_row_schema),
    CHART_COMMANDS("weld-position", position_row_schema),
    CHART_COMMANDS("tolerance", tolerance_row_schema),
    CHART_COMMANDS("k-factor", k_factor_schema),
    CHART_COMMANDS("least-radius", least_radius_schema),
    {0},
};
