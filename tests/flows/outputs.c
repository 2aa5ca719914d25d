/* Each example gets an awkward name wherever it has one, and is then put out in every way. */
#include "tests/flows/flow.h"

#include "core/base/utf8.h"
#include "core/kinds.h"
#include "tui/command/command.h"
#include "tui/command/export.h"

#include "tests/support/drawn.h"
#include <string.h>

/* It tries to end each format's string, comment or line. "Q+" must stay inside of it. */
#define AWKWARD "=1,\"Q+'Q+)Q+(<q>&q;판\x1b[2J\r\nQ+%s\\"

static const char *spelled(const char *key, const char *value)
{
    Text text = {.arena = test_arena()};
    word_write(&text, (Word){key, value});
    return text_string(&text);
}

/* Of each kind of record, the first. A job may lack it, or a field may not apply. */
static void rename_records(const char *job, const JobKind *kind)
{
    Text lines = {.arena = test_arena()};
    Commands all = commands_all(test_arena());
    const Job *empty = job_new(test_arena(), kind, "", shop_new(test_arena()));
    EACH (const Command *, each, &all) {
        const Command *command = *each;
        if (command->target != ON_JOB || !command->edits || !strstr(command->name, " set") ||
            !command_suits(command, empty))
            continue;
        EACH (const Field, field, &command->edits->fields)
            if (field->type == FIELD_NAME || field->type == FIELD_TEXT)
                text_printf(&lines, "%s %s %s %s\n", command->name, job,
                            command->subject ? "'#1'" : "", spelled(field->key, AWKWARD));
    }
    assert_in_range(run_with_input(text_string(&lines), "shell").status, 0, 2);
    assert_holds(run_ok("dump %s", job), "<q>");
}

static void assert_plain(const char *text, const char *what)
{
    assert_that(utf8_valid(text), "%s is not UTF-8", what);
    for (const char *at = text; *at; at++)
        assert_that((unsigned char)*at >= ' ' || *at == '\n' || *at == '\f' ||
                        string_starts(at, "\r\n"),
                    "%s holds the control byte %d", what, *at);
}

/* What a machine would obey: all but comments and strings. `pairs` open and close those. */
static const char *code_of(const char *text, const char *pairs)
{
    Text code = {.arena = test_arena()};
    for (char closer = 0; *text; text++) {
        const char *opener = strchr(pairs, *text);
        if (closer)
            closer = (char)(*text == closer || (*text == '\n' && closer != '\'') ? 0 : closer);
        else if (opener && (opener - pairs) % 2 == 0)
            closer = opener[1];
        else
            text_add_bytes(&code, text, 1);
    }
    return text_string(&code);
}

static void assert_cells_inert(const char *text)
{
    Csv table = csv_parse(text);
    EACH (const Strings, row, &table.rows)
        EACH (const char *, cell, row)
            assert_that(**cell != '=', "a spreadsheet would run %s", *cell);
}

static void assert_in_pairs(const char *dxf)
{
    Strings lines = string_split(test_arena(), dxf, '\n');
    for (size_t i = 0; i + 1 < lines.count; i += 2)
        assert_that(string_to_count(string_trim(test_arena(), lines.items[i]), &(int){0}),
                    "\"%s\" stands where a group code should", lines.items[i]);
}

static void assert_harmless(const char *kind, const char *text)
{
    static const char *const languages[][2] = {
        {"rapid", "!\n\"\""}, {"krl", ";\n\"\""}, {"gcode", "();\n"}, {"step", "''"}};
    assert_plain(text, kind);
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (string_equal(kind, languages[i][0]))
            assert_lacks(code_of(text, languages[i][1]), "Q+");
    if (string_equal(kind, "svg") || string_equal(kind, "html")) {
        assert_holds(text, "&lt;q&gt;&amp;q;");
        assert_lacks(text, "<q>");
    }
    if (string_equal(kind, "dxf"))
        assert_in_pairs(text);
    if (string_equal(kind, "csv"))
        assert_cells_inert(text);
}

/* An export may be refused, as STEP is without the kernel. Gives a bit for each that was not. */
static unsigned check_exports(const char *job, const JobKind *kind)
{
    unsigned written = 0;
    const Job *empty = job_new(test_arena(), kind, "", NULL);
    for (int i = 0; export_kinds[i].word; i++) {
        const char *word = export_kinds[i].word;
        if (!export_suits(empty, NULL, i))
            continue;
        Outcome outcome = run("export %s %s", job, word);
        assert_in_range(outcome.status, 0, 2);
        assert_plain(outcome.err, word);
        if (outcome.status == 0)
            assert_harmless(word, outcome.out);
        if (outcome.status == 0 && string_equal(word, "sheet")) {
            run_ok("export %s sheet -o sheet.html", job);
            assert_harmless("html", sandbox_read("sheet.html"));
        }
        written |= (unsigned)(outcome.status == 0) << i;
    }
    return written;
}

static void assert_json(const char *text)
{
    Strings parts = string_split(test_arena(), text, '\'');
    assert_plain(text, "json");
    assert_text(
        sql("shop.db", text_of("SELECT json_valid('%s')", string_join(test_arena(), &parts, "''"))),
        "1\n");
}

static void check_tables(const char *job, const JobKind *kind)
{
    Text text = {.arena = test_arena()};
    text_printf(&text, "view %s\nhistory %s\ndump %s\njob list\n", job, job, job);
    for (const TableKind *table = kind->tables; table->word; table++) {
        text_printf(&text, "table %s %s\n", job, table->word);
        assert_harmless("csv", run_ok("table %s %s --format csv", job, table->word));
        assert_json(run_ok("table %s %s --format json", job, table->word));
    }
    assert_harmless("text", run_script(text_string(&text)));
}

static void names_stay_text_in_every_output(void **state)
{
    (void)state;
    Csv jobs = run_csv("job list");
    const char *done = "";
    unsigned written = 0;
    for (size_t i = 0; i < jobs.rows.count; i++) {
        const char *plain = csv_text(&jobs, i, "name"), *word = csv_text(&jobs, i, "kind"),
                   *job = spelled(NULL, text_of(AWKWARD "%zu", "%s", i));
        const JobKind *kind = job_kind_named(word);
        run_ok("job rename %s %s", plain, job);
        rename_records(job, kind);
        written |= check_exports(job, kind);
        if (!strstr(done, word))
            check_tables(job, kind);
        done = text_of("%s %s", done, word);
    }
    for (int i = 0; export_kinds[i].word; i++)
        assert_that(written >> i & 1 || string_equal(export_kinds[i].word, "step"),
                    "no example was exported as %s", export_kinds[i].word);
}

static void a_files_name_stays_text(void **state)
{
    (void)state;
    static const char *const readers[] = {"inspect", "reconstruct"};
    const char *name = text_of(AWKWARD ".dxf", "%s"), *file = spelled("file", name);
    sandbox_write_bytes(name,
                        dxf(ENTITIES(BOX(0, 0, 40, 20) BOX(0, 40, 40, 70) BOX(60, 0, 90, 20))));
    for (const Choice *post =
             fields_find(command_fields(command_named("toolpath")), "post")->choices;
         post->word; post++)
        assert_harmless("gcode", run_ok("toolpath %s tool=6 depth=3 post=%s", file, post->word));
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        Outcome outcome = run("%s %s", readers[i], file);
        assert_harmless("text", assert_exit(outcome, 0, ""));
        assert_harmless("text", outcome.err);
        assert_harmless("csv", run_ok("%s %s --format csv", readers[i], file));
        assert_json(run_ok("%s %s --format json", readers[i], file));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(names_stay_text_in_every_output),
        sandbox_test(a_files_name_stays_text),
    };
    return cmocka_run_group_tests_name("outputs", tests, NULL, NULL);
}
