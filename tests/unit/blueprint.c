#include "core/format/blueprint.h"
#include "tests/unit/outside.h"
#include "tests/unit/view_scenes.h"

static const char *written(Blueprint blueprint)
{
    Text out = {test_arena()};
    blueprint_write(&out, &blueprint);
    return text_string(&out);
}

static Scene tee_with_callouts(int count)
{
    Arena *arena = test_arena();
    Scene scene = welded_tee(arena);
    add_trace(arena, &scene, vec3(0, 45, 10), vec3(200, 45, 10));
    for (int i = 0; i < count; i++)
        PUSH(arena, &scene.callouts,
             (Callout){{200 * (i + 0.5) / count, 45, 10}, string_printf(arena, "W%02d", i)});
    return scene;
}

/* Of the element that holds these words. */
static Vec2 place_of(const char *svg, const char *words)
{
    const char *at = strstr(svg, string_printf(test_arena(), ">%s</text>", words));
    assert_that(at, "no %s in\n%s", words, svg);
    while (*at != '<')
        at--;
    char *rest = NULL;
    double x = strtod(at + strlen("<text x=\""), &rest);
    return vec2(x, strtod(rest + strlen("\" y=\""), NULL));
}

/* The tee is 200 x 100 x 90, so its front and side need 300 mm at full size. */
static void a_sheet_states_its_scale_and_sizes(void **state)
{
    (void)state;
    Scene scene = tee_with_callouts(1);
    const char *svg = written((Blueprint){&scene, SHEET_A4});
    assert_holds(svg, "width=\"297mm\" height=\"210mm\"");
    assert_holds(svg, ">Scale 1:2<");
    assert_holds(svg, "class=\"weld\"");
    assert_holds(svg, ">1</text>");
    assert_holds(svg, ">2</text>");
    assert_lacks(svg, "left out");
    Vec2 length = place_of(svg, "200"), width = place_of(svg, "100");
    assert_near(length.y, width.y, 0);
    assert_true(width.x - length.x > (200 + 100) / 4.0);
    assert_true(place_of(svg, "90").x < length.x - 200 / 4.0);
    assert_holds(written((Blueprint){&scene, SHEET_A3, DISPLAY_INCH}), ">7.874<");
}

static void labels_do_not_cover_one_another(void **state)
{
    (void)state;
    Scene scene = tee_with_callouts(20);
    const char *svg = written((Blueprint){&scene});
    EACH (const Callout, a, &scene.callouts) {
        for (const Callout *b = scene.callouts.items; b < a; b++) {
            Vec2 apart = sub2(place_of(svg, a->text), place_of(svg, b->text));
            assert_that(fabs(apart.x) > 5.5 || fabs(apart.y) > 3, "%s on %s", a->text, b->text);
        }
    }
}

static void a_hidden_body_is_labelled_in_brackets(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Scene scene = one_plate(arena, rectangle(arena, 0, 0, 200, 100), 80);
    add_plate(arena, &scene, rectangle(arena, 20, 20, 60, 40), 5, across_at(50));
    const char *svg = written((Blueprint){&scene});
    assert_holds(svg, ">(2)<");
    assert_holds(svg, "in brackets are hidden");
    assert_lacks(svg, "left out");
}

static void too_many_labels_give_way_to_a_note(void **state)
{
    (void)state;
    Scene scene = tee_with_callouts(500);
    const char *svg = written((Blueprint){&scene});
    assert_holds(svg, "500 of 500 weld labels left out");
    assert_lacks(svg, ">W00<");
}

static void a_long_legend_is_cut_and_text_stays_text(void **state)
{
    (void)state;
    static const Column columns[] = {{"name"}, {"extra", .detail = true}};
    const char *name = "</text>&\x01\xff\xef\xbf\xbe밑판";
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    for (int i = 0; i < 200; i++)
        table_add(table, (Row){.cells = (Cell[]){TEXT_CELL(name), TEXT_CELL("hidden")}});
    Scene scene = tee_with_callouts(1);
    scene.bodies.items->label = scene.callouts.items->text = name;
    const char *svg = written((Blueprint){&scene, .title = {&name, 1}, .legend = table});
    assert_holds(svg, ">&lt;/text&gt;&amp;???밑판<");
    assert_holds(svg, "more rows left out");
    assert_lacks(svg, ">hidden<");
    outside_require("python3 -c 'import xml.dom.minidom'", "python3");
    sandbox_write("sheet.svg", svg);
    outside_run("python3 -c 'import xml.dom.minidom as xml; xml.parse(\"sheet.svg\")'");
}

static void an_empty_scene_gives_a_bare_sheet(void **state)
{
    (void)state;
    Scene scene = {0};
    const char *svg = written((Blueprint){&scene});
    assert_holds(svg, "</svg>\n");
    assert_lacks(svg, "Isometric");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sheet_states_its_scale_and_sizes),
        cmocka_unit_test(labels_do_not_cover_one_another),
        cmocka_unit_test(a_hidden_body_is_labelled_in_brackets),
        cmocka_unit_test(too_many_labels_give_way_to_a_note),
        sandbox_test(a_long_legend_is_cut_and_text_stays_text),
        cmocka_unit_test(an_empty_scene_gives_a_bare_sheet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
