#include "tui/command/command.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/feature.h"
#include "core/weld/plate.h"

typedef struct {
    const char *table, *search, *sort;
    int plate, part, feature;
    Formula weld;
} TableArguments;

static const Field table_fields[] = {
    {FIELD(TableArguments, table, "table", "Table", FIELD_TEXT), .flags = REQUIRED | POSITIONAL,
     .help = "plates, welds, parts, features, operations, or another of those in \"help tables\"."},
    {FIELD(TableArguments, search, "search", "Search", FIELD_TEXT), .if_empty = "all rows",
     .help = "Keeps the rows that hold all these words."},
    {FIELD(TableArguments, plate, "plate", "Plate", FIELD_REF), .target = &plate_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this plate."},
    {FIELD(TableArguments, part, "part", "Part", FIELD_REF), .target = &part_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this part."},
    {FIELD(TableArguments, feature, "feature", "Feature", FIELD_REF), .target = &feature_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this very feature."},
    {FIELD(TableArguments, weld, "weld", "Weld", FIELD_NUMBER), .range = RANGE_COUNT(FARTHEST),
     .if_empty = "all", .help = "Keeps the rows that have this id in their weld column."},
    {FIELD(TableArguments, sort, "sort", "Sort by", FIELD_TEXT), .if_empty = "as they come",
     .help = "A column; a - before it puts the greatest first."},
};

static bool refuse_word(Arena *arena, const char *what, const char *typed, const Strings *known,
                        Error *error)
{
    return FAIL_USAGE(error, "there is no %s \"%s\"; there are %s.%s", what, typed,
                      string_join(arena, known, ", "), string_hint(arena, typed, known));
}

static bool read_sort(Arena *arena, const Table *table, const char *sort, Query *query,
                      Error *error)
{
    query->descending = *sort == '-';
    query->sort = table_column(table, sort + query->descending);
    Strings keys = {0};
    for (size_t i = 0; i < table->column_count; i++)
        PUSH(arena, &keys, table->columns[i].key);
    return query->sort || refuse_word(arena, "column", sort + query->descending, &keys, error);
}

static bool table_run(Call *call, Error *error)
{
    const TableArguments *arguments = call->arguments;
    const TableKind *kind = job_table_kind(call->job, arguments->table);
    if (!kind) {
        Strings words = {0};
        for (kind = call->job->kind->tables; kind->word; kind++)
            PUSH(call->arena, &words, kind->word);
        return refuse_word(call->arena, "table", arguments->table, &words, error);
    }
    const Progress *progress = kind->prepare ? session_progress(call->session) : NULL;
    if (!job_solve(call->job, error) ||
        (kind->prepare && !kind->prepare(call->job, progress, error)))
        return false;
    const Table *table = kind->build(call->arena, call->job);
    Query query = {arguments->search, arguments->plate,
                   .display = call->session->format == FORMAT_TEXT
                                  ? shop_settings(call->job)->display
                                  : DISPLAY_MM};
    job_narrow(call->job, (Handle){&part_schema, arguments->part}, &query);
    job_narrow(call->job, (Handle){&feature_schema, arguments->feature}, &query);
    if (arguments->weld.text) {
        query.only = table_column(table, "weld");
        query.number = arguments->weld.value;
        if (!query.only || query.only->type != COLUMN_NUMBER)
            return FAIL_AT(error, "weld", "the table of %s has no column of weld ids", kind->word);
    }
    if (arguments->sort && !read_sort(call->arena, table, arguments->sort, &query, error))
        return false;
    session_table(call->session, table_select(call->arena, table, &query));
    const char *remark = kind->remark ? kind->remark(call->arena, call->job) : NULL;
    if (remark)
        session_note(call->session, "Warning: %s", remark);
    return true;
}

static bool check_run(Call *call, Error *error)
{
    Session *session = call->session;
    if (!job_solve(call->job, error))
        return false;
    const Table *findings = job_table_kind(call->job, "check")->build(call->arena, call->job);
    size_t message = (size_t)(table_column(findings, "message") - findings->columns),
           severity = (size_t)(table_column(findings, "severity") - findings->columns);
    size_t faults = 0;
    EACH (const Row, row, &findings->rows) {
        bool is_fault = string_equal(row->cells[severity].text, "fault");
        faults += is_fault;
        if (session->format == FORMAT_TEXT)
            text_printf(&session->out, "%s%s\n", is_fault ? "" : "Warning: ",
                        utf8_harmless(call->arena, row->cells[message].text));
    }
    if (session->format != FORMAT_TEXT)
        session_table(session, findings);
    else if (!faults)
        text_add(&session->out, "No faults found.\n");
    if (faults)
        session_note(session, "The check found %zu fault%s in %s.", faults, plural(faults),
                     call->job->name);
    session->found_faults |= faults > 0;
    return true;
}

const Command lookup_commands[] = {
    {"table", NULL, "Prints one of a job's tables.", ON_JOB,
     .arguments = FIELDS(table_fields, TableArguments), .run = table_run},
    {"check", NULL, "Looks for faults, such as gaps and clashes. Exits with 1 if it finds any.",
     ON_JOB, .run = check_run},
    {0},
};
