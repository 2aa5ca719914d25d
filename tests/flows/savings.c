/* Every reader of text gives the same for a file as editors and spreadsheets save it. */
#include "tests/flows/flow.h"

#include "tests/support/stream.h"
#include "tui/command/command.h"

#include <string.h>

typedef struct {
    const char *encoding, *mark, *line_end, *name;
} Saving;

#define MARK "\xEF\xBB\xBF"

static const Saving savings[] = {
    {"UTF-8", "", "\r", "Träger"},
    {"UTF-8", MARK, "\r\n", "바닥판"},
    /* 갊 is AC0A, and so holds the byte of a line end. */
    {"UTF-16LE", MARK, "\r\n", "상판갊"},
    {"UTF-16BE", MARK, "\n", "Träger"},
    {"UTF-16LE", "", "\r\n", "Träger"},
    {"WINDOWS-1252", "", "\r\n", "Größe–2"},
    {"CP949", "", "\r\n", "바닥판"},
};

static const char *replaced(const char *text, char old, const char *new)
{
    Strings parts = string_split(test_arena(), text, old);
    return string_join(test_arena(), &parts, new);
}

/* An @ in the text stands for the name. */
static void save(const Saving *saving, const char *text)
{
    text = replaced(replaced(text, '@', saving->name), '\n', saving->line_end);
    sandbox_write_bytes("saved", encoded(text_of("%s%s", saving->mark, text), saving->encoding));
}

#define SCRIPT                    \
    "JOB New tee Kind=WELDMENT\n" \
    "\n"                          \
    "  \t\n"                      \
    "  Plate  ADD TEE @ LENGTH=200,5\twidth=100 Thickness=10 Material=STEEL  "

static void assert_plate(size_t database, const Saving *saving, const char *job)
{
    assert_text(sql(text_of("%zu.db", database), "SELECT job, name, area, thickness FROM plates"),
                text_of("%s|%s|20050.0|10.0\n", job, saving->name));
}

static void read_each_saving(const char *text, const char *line, const char *job)
{
    for (size_t i = 0; i < COUNT_OF(savings); i++) {
        save(&savings[i], text);
        assert_exit(run_outside(text_of("export FITUP_DB=%zu.db; %s", i, line)), 0, "");
        assert_plate(i, &savings[i], job);
    }
}

static void a_script(void **state)
{
    (void)state;
    read_each_saving(SCRIPT, "\"$FITUP\" run saved", "tee");
}

static void a_file_for_the_shell(void **state)
{
    (void)state;
    read_each_saving(SCRIPT, "\"$FITUP\" shell <saved", "tee");
}

static void a_pipe_to_the_shell(void **state)
{
    (void)state;
    read_each_saving(SCRIPT, "cat saved | \"$FITUP\" shell", "tee");
}

static void the_shell_answers_a_pipe_line_by_line(void **state)
{
    (void)state;
    const char *talk =
        "mkfifo answers; { echo 'help undo'; read -r first <&3; echo \"$first\" >heard; "
        "cat <&3 >/dev/null & } 3<answers | \"$FITUP\" shell >answers";
    assert_exit(run_outside(talk), 0, "");
    assert_text(sandbox_read("heard"), "undo\n");
}

static void a_template(void **state)
{
    (void)state;
    read_each_saving(SCRIPT,
                     "\"$FITUP\" template add own saved && \"$FITUP\" job new made template=own",
                     "made");
}

static void a_plate_list(void **state)
{
    (void)state;
    read_each_saving(
        "Order 17;;;\n\n NAME ;Length (mm); width;THICKNESS\n;;;\n @ ; 200,5 ;100;10\n\n",
        "\"$FITUP\" import listed plates saved", "listed");
}

static void a_plate_list_with_headings_in_korean_or_german(void **state)
{
    (void)state;
    static const char *const headings[] = {"Bezeichnung;Länge;Breite;Dicke",
                                           "품명;길이(mm);폭;두께"};
    for (size_t i = 0; i < COUNT_OF(headings); i++) {
        const Saving *saving = &savings[COUNT_OF(savings) - 2 + i];
        save(saving, text_of("%s\n@;200,5;100;10\n", headings[i]));
        run_ok("--db %zu.db import listed plates saved", i);
        assert_plate(i, saving, "listed");
    }
}

static const char *capitals(const char *text)
{
    char *upper = string_copy(test_arena(), text);
    for (char *at = upper; *at; at++)
        *at = (char)(is_letter(*at) ? *at & ~' ' : *at);
    return upper;
}

/* As a German spreadsheet has it, with a title, and the name in each row's last cell. */
static const char *as_spreadsheet(const Csv *chart)
{
    Text sheet = {.arena = test_arena()};
    text_printf(&sheet, "Our own figures\n\n%s\n",
                capitals(string_join(sheet.arena, &chart->columns, " ; ")));
    EACH (const Strings, row, &chart->rows) {
        for (size_t i = 0; i + 1 < row->count; i++) {
            const char *cell = row->items[i];
            if (cell[strspn(cell, "0123456789.-")])
                text_printf(&sheet, "\"%s\";", replaced(cell, '"', "\"\""));
            else
                text_printf(&sheet, " %s ;", replaced(cell, '.', ","));
        }
        text_add(&sheet, "@\n;;\n");
    }
    return text_string(&sheet);
}

static void assert_chart_comes_back(const char *word, const Saving *saving)
{
    Csv before = run_csv("%s list", word);
    save(saving, as_spreadsheet(&before));
    run_ok("%s import saved", word);
    Csv after = run_csv("%s list", word);
    assert_int_equal(after.rows.count, before.rows.count);
    for (size_t row = 0; row < after.rows.count; row++)
        EACH (const char *, column, &after.columns)
            assert_text(csv_text(&after, row, *column), column == &LAST(&after.columns)
                                                            ? saving->name
                                                            : csv_text(&before, row, *column));
}

/* Each chart gets the next saving. */
static void every_chart(void **state)
{
    (void)state;
    size_t charts = 0;
    Commands all = commands_all(test_arena());
    EACH (const Command *, command, &all)
        if ((*command)->chart && strstr((*command)->name, " import"))
            assert_chart_comes_back((*command)->chart->word,
                                    &savings[charts++ % COUNT_OF(savings)]);
    assert_true(charts >= COUNT_OF(savings));
}

static void what_could_be_read_two_ways_is_named(void **state)
{
    (void)state;
    sandbox_write("saved", "name;length;width;thickness\nrib;1.200;100;10\n");
    run_fails(1, "line 2: length: 1.200 can be read two ways", "import listed plates saved");
    sandbox_write("saved", "job new Träger kind=weldment # \x92\njob new next kind=weldment\n");
    assert_exit(run_outside("\"$FITUP\" shell <saved"), 1, "line 1 has a stray byte");
    assert_text(run_column("name", "job list"), "");
}

static void rows_of_units_and_totals_are_no_data(void **state)
{
    (void)state;
    sandbox_write("saved", "id,series,up to,leg\n,,[cm],-\n1,shop,2,6\n");
    run_ok("fillet-size import saved");
    assert_holds(run_ok("fillet-size list --format csv"), "source\n1,shop,20,6,");
    sandbox_write("saved", "id,series,up to,leg\n1,shop,20,6\nTotal,,20,6\n");
    run_refused(1, "line 3: it is a total", "fillet-size import saved");
    sandbox_write("saved", "pos,name,length,width,thickness\n1,rib,90,40,8\nSum:,1,90,40,8\n");
    assert_exit(run("import listed plates saved"), 0, "Left out line 3, as a total");
    assert_text(run_column("name", "table listed plates"), "rib");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_script),
        sandbox_test(a_file_for_the_shell),
        sandbox_test(a_pipe_to_the_shell),
        sandbox_test(the_shell_answers_a_pipe_line_by_line),
        sandbox_test(a_template),
        sandbox_test(a_plate_list),
        sandbox_test(a_plate_list_with_headings_in_korean_or_german),
        sandbox_test(every_chart),
        sandbox_test(rows_of_units_and_totals_are_no_data),
        sandbox_test(what_could_be_read_two_ways_is_named),
    };
    return cmocka_run_group_tests_name("savings", tests, NULL, NULL);
}
