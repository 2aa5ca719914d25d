/* Which of an export's fields apply, and what they suggest. */
#include "core/weld/weldment.h"
#include "tui/command/export_writers.h"

#include <string.h>

const Choice section_axes[] = {
    [SECTION_NONE] = {"none"}, [SECTION_X] = {"x"}, [SECTION_Y] = {"y"}, [SECTION_Z] = {"z"}, {0}};

const Choice media[] = {
    [MEDIUM_BY_NAME] = {"auto", "by its name",
                        "A web page if the file's name ends in .html, or else text."},
    [MEDIUM_TEXT] = {"text", NULL, "80 columns, for any printer."},
    [MEDIUM_HTML] = {"html", "web page", "With true drawings. Print it from a browser."},
    {0}};

static bool yields(const Job *job, const Export *export, Yield yield)
{
    const Writer *writer = writer_of(job, export);
    return writer && writer->yield == yield;
}

bool export_suits(const Job *job, const void *record, int kind)
{
    (void)record;
    return writer_for(job, kind) != NULL;
}

static bool export_is_patterns(const Job *job, const void *record)
{
    return yields(job, record, YIELDS_PATTERNS);
}

bool export_is_section(const Job *job, const void *record)
{
    return yields(job, record, YIELDS_SECTION);
}

bool export_is_dxf(const Job *job, const void *record)
{
    return export_is_patterns(job, record) || export_is_section(job, record);
}

const char *export_suggest_section(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return export_is_patterns(job, record) ? NULL : section_axes[SECTION_Z].word;
}

bool export_is_of_parts(const Job *job, const void *record)
{
    bool may_be_of_one = export_is_section(job, record) || export_is_sheet(job, record);
    return yields(job, record, YIELDS_SOLIDS) || export_is_of_plan(job, record) ||
           (may_be_of_one && job->kind != &weldment_kind);
}

bool export_is_for_robot(const Job *job, const void *record)
{
    return yields(job, record, YIELDS_ROBOT);
}

bool export_is_sheet(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->compose;
}

bool export_is_of_plan(const Job *job, const void *record)
{
    return yields(job, record, YIELDS_SETUPS);
}

bool export_is_of_blanks(const Job *job, const void *record)
{
    return yields(job, record, YIELDS_BLANKS);
}

bool export_is_gcode(const Job *job, const void *record)
{
    return export_is_of_plan(job, record) || export_is_of_blanks(job, record);
}

bool export_is_of_plates(const Job *job, const void *record)
{
    return export_is_patterns(job, record) || export_is_of_blanks(job, record);
}

const char *export_suggest_kind(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)record;
    for (int kind = 0; export_kinds[kind].word; kind++)
        if (writer_for(job, kind) && writer_for(job, kind)->job)
            return export_kinds[kind].word;
    return export_kinds[0].word;
}

const char *export_suggest_name(Arena *arena, const Job *job, const void *record)
{
    const Export *export = record;
    const Writer *writer = writer_of(job, export);
    if (export_is_gcode(job, export) && !export->plate && !(export->part && export->setup.text)) {
        const char *name = export_file_name(arena, job->name, "");
        return string_printf(arena, "%.*s-gcode/", (int)strlen(name) - 1, name);
    }
    if (export_is_for_robot(job, export))
        return export_robot_file(arena, job, export);
    return export_file_name(arena, export_title(arena, job, export),
                            writer ? writer_ending(writer, export)
                                   : export_kinds[export->kind].word);
}
