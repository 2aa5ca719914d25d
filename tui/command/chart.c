#include "tui/command/records.h"

#include "core/charts.h"
#include "core/job/chart.h"
#include "core/job/param.h"
#include "tui/command/script.h"

static bool list_rows(Call *call, Error *error)
{
    (void)error;
    session_table(call->session, chart_table(call->arena, call->job, call->command->chart));
    return true;
}

static bool announce_rows(Call *call, const Job *before, Error *error)
{
    const Schema *chart = call->command->chart;
    const char *title = chart_of(call->job, chart)->title;
    size_t count = job_shelf(call->job, chart)->records.count;
    if (!job_solve(call->job, error))
        return false;
    if (jobs_differ(before, call->job, chart, NULL))
        session_note(call->session, "%s: now %zu row%s. \"shop undo\" brings the old ones back.",
                     title, count, plural(count));
    else
        session_note(call->session, "%s: the rows are as they were.", title);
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
    const Job *before = job_clone(call->arena, call->job);
    Strings unused;
    if (!text)
        return false;
    if (!chart_replace(call->job, call->command->chart, text, &unused, error)) {
        error_prefix(error, "%s", path);
        error_blame(error, "file");
        return false;
    }
    if (unused.count)
        session_note(call->session, "Left out the column%s %s.", plural(unused.count),
                     string_join(call->arena, &unused, ", "));
    return announce_rows(call, before, error);
}

static bool reset_rows(Call *call, Error *error)
{
    const Job *before = job_clone(call->arena, call->job);
    return chart_reset(call->job, call->command->chart, error) &&
           announce_rows(call, before, error);
}

static bool add_row(Call *call, Error *error)
{
    const Schema *chart = call->command->chart;
    const Record *row = edit_add(call->job, chart, &call->words, call->session->line, error);
    if (!row)
        return false;
    int id = chart->newest_first ? job_shelf(call->job, chart)->records.items[0]->id : row->id;
    chart_move(call->job, chart, row->id, id);
    record_announce(call, "Added", chart, job_record(call->job, chart, id));
    return true;
}

typedef struct {
    Formula to;
} Moving;

static const Field move_fields[] = {
    {FIELD(Moving, to, "to", "To row", FIELD_NUMBER), .flags = REQUIRED | POSITIONAL,
     .range = RANGE_COUNT(1e8), .fallback = "1",
     .help = "The id that it is to have. The rows between make room."},
};

static bool move_row(Call *call, Error *error)
{
    const Schema *chart = call->command->chart;
    const Shelf *rows = job_shelf(call->job, chart);
    size_t place = shelf_place(rows, (int)((const Moving *)call->arguments)->to.value);
    const Record *there = shelf_at(rows, place);
    if (!there)
        return FAIL_AT(error, "to", "to: the last row is %d", LAST(&rows->records)->id);
    chart_move(call->job, chart, call->subject->id, there->id);
    record_announce(call, "Moved", chart, shelf_at(rows, place));
    return true;
}

#define VERB(schema, name, title, help, run_, ...) \
    {name, title, help, ON_SHOP, __VA_ARGS__, .run = (run_), .chart = &(schema)},

#define VERBS(schema, word, ...)                                                                   \
    VERB(schema, word " list", NULL, "Lists the chart's rows.", list_rows, ACCESS_READ)            \
    VERB(schema, word " add", "New row", "Adds a row.", add_row, ACCESS_WRITE, .edits = &(schema)) \
    VERB(schema, word " set", "Change row", "Changes a row; jobs that rely on it follow.",         \
         record_set, ACCESS_WRITE, &(schema), &(schema))                                           \
    VERB(schema, word " move", "Move row", "Puts a row ahead of others, or behind them.",          \
         move_row, ACCESS_WRITE, &(schema), .arguments = FIELDS(move_fields, Moving))              \
    VERB(schema, word " delete", "Delete row", "Deletes a row.", record_delete, ACCESS_WRITE,      \
         &(schema), .arguments = FIELDS(confirmation_fields, Confirmation))                        \
    VERB(schema, word " import", "Import", "Replaces all rows with those of a CSV file.",          \
         import_rows, ACCESS_WRITE, .arguments = FIELDS(import_fields, ImportArguments))           \
    VERB(schema, word " reset", NULL, "Replaces all rows with those that come with fitup.",        \
         reset_rows, ACCESS_WRITE)

const Command chart_commands[] = {EACH_CHART(VERBS){0}};
