/* The documented views, read as another program would, are current as of the last commit. */
#include "tests/flows/flow.h"

static const char *ask(const char *query)
{
    return sql("shop.db", query);
}

static void have_the_documented_columns(void **state)
{
    (void)state;
    static const char *const views[][2] = {
        {"jobs", "name, kind"},
        {"params", "job, name, formula, value, unit"},
        {"plates", "job, id, name, thickness, area, mass, material, length, width, holes"},
        {"grooves", "job, plate_a, plate_b, side, type, passes, size, angle, root_face, radius, "
                    "gap, length, stitch, pitch, run, place"},
        {"weld_lines", "job, id, plate_a, plate_b, x1, y1, z1, x2, y2, z2, nx, ny, nz, length"},
        {"adjacency", "job, plate_a, plate_b, type, value"},
        {"parts",
         "job, id, name, kind, material, length, width, diameter, thickness, hardness, x, y, z"},
        {"features", "job, id, part, parent, level, type, name, count, diameter, length, width, "
                     "depth, fit, tolerance, finish, volume, thread, side, follows"},
    };
    const char *manual = sandbox_read(source_path("help/database.md"));
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        const char *view = views[i][0], *columns = views[i][1];
        assert_text(
            ask(text_of("SELECT group_concat(name, ', ') FROM pragma_table_info('%s')", view)),
            text_of("%s\n", columns));
        assert_holds(manual, text_of("| `%s` | %s", view, columns));
    }
}

#define OF_FRAME " WHERE job = 'center-frame'"

static void hold_the_frame(void **state)
{
    (void)state;
    assert_text(ask("SELECT x1, y1, z1, x2, y2, z2, round(nx, 3), round(ny, 3), round(nz, 3), "
                    "length FROM weld_lines" OF_FRAME " AND plate_a = 2 AND plate_b = 5"),
                "20.0|100.0|110.0|20.0|200.0|350.0|0.707|-0.653|0.272|260.0\n");
    assert_text(ask("SELECT plate_a, plate_b, side, passes FROM grooves" OF_FRAME
                    " AND type = 'u' ORDER BY 1"),
                "2|7|single|2\n3|7|single|2\n");
    assert_text(ask("SELECT plate_a, plate_b FROM adjacency" OF_FRAME " AND value = 1 ORDER BY 2"),
                "1|4\n1|7\n");
    assert_text(ask("PRAGMA integrity_check; PRAGMA foreign_key_check; PRAGMA journal_mode"),
                "ok\ndelete\n");
}

static void assert_span(int span)
{
    assert_text(ask("SELECT value FROM params" OF_FRAME " AND name = 'span';"
                    "SELECT max(x1) FROM weld_lines" OF_FRAME ";"
                    "SELECT area FROM plates" OF_FRAME " AND id = 1"),
                text_of("%d.0\n%d.0\n%d.0\n", span, span + 40, (span + 240) * 750));
}

static void follow_an_edit_an_undo_and_a_redo(void **state)
{
    (void)state;
    run_ok("param set center-frame span=560");
    assert_span(560);
    run_ok("undo center-frame");
    assert_span(460);
    run_ok("redo center-frame");
    assert_span(560);
}

static void follow_a_delete(void **state)
{
    (void)state;
    const char *counts =
        "SELECT count(*) FROM weld_lines" OF_FRAME "; SELECT count(*) FROM grooves" OF_FRAME
        "; SELECT count(*) FROM adjacency" OF_FRAME;
    run_ok("plate delete center-frame 7 confirm=yes");
    assert_text(ask(counts), "10\n8\n9\n");
    run_ok("undo center-frame");
    assert_text(ask(counts), "12\n10\n12\n");
    run_ok("job delete center-frame");
    assert_text(ask(counts), "0\n0\n0\n");
}

static void follow_a_material_and_a_name(void **state)
{
    (void)state;
    const char *floor = "SELECT job, material, round(mass, 6) FROM plates WHERE name = 'floor'";
    run_ok("material set steel name=S355 density=8000");
    run_ok("job rename four-plates box");
    assert_text(ask(floor), "box|S355|4.8\n"); /* 0.3 x 0.2 x 0.01 m */
    run_ok("shop undo");
    assert_text(ask(floor), "box|steel|4.71\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(have_the_documented_columns),       demo_test(hold_the_frame),
        demo_test(follow_an_edit_an_undo_and_a_redo), demo_test(follow_a_delete),
        demo_test(follow_a_material_and_a_name),
    };
    return cmocka_run_group_tests_name("sql_views", tests, NULL, NULL);
}
