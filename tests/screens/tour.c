/* Through all the menus: they lead to every table and command, and random keys break none of them.
 */
#include "tests/screens/stops.h"

#include "core/job/chart.h"
#include "core/kinds.h"
#include "tests/support/kernel.h"
#include "tests/support/random.h"
#include "tests/support/sandbox.h"
#include "tui/screen/desk.h"

#include "tests/support/drawn.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    USUAL_KEYS = 5000,
    KEYS_TO_A_FRAME = 5, /* on average; the others are as if typed ahead */
    USUAL_SEED = 1
};

static Stops stops;

/* The first jobs on the list are small, and have what some keys need in order to be offered. */
static const char shop[] = "demo\n"
                           "job rename four-plates a-weldment\n"
                           "hole add a-weldment floor x=150 y=60 diameter=10\n"
                           "corner add a-weldment floor at=A-B style=clip size=10\n"
                           "plate pin a-weldment floor 1\n"
                           "weld pin a-weldment 5 14\n"
                           "weld tick a-weldment 3\n"
                           "groove set a-weldment 1,3 size=9\n"
                           "job new a-mold kind=mold\n"
                           "part add a-mold plate length=100 width=80 thickness=20\n"
                           "feature add a-mold assembly-bolt-hole part=plate thread=M10 x=20 y=20\n"
                           "operation set a-mold plate 1 run=9\n"
                           "plate set a-weldment 2 name=\"=\\x1b[2J,'측판'\\n%s\"\n"
                           "part set a-mold plate name=\"=\\x1b[2J,'측판'\\n%s\"\n"
                           "job new gone kind=weldment\n"
                           "job delete gone\n"
                           "template save a-weldment own\n";

static int find_stops(void **state)
{
    sandbox_setup(state);
    sandbox_write("plates.csv", "name,length,width,thickness\nrib,200,100,10\n");
    sandbox_write("part.step", WHOLE_FILE);
    sandbox_write_bytes("block.dxf",
                        dxf(ENTITIES(BOX(0, 0, 40, 20) BOX(0, 40, 40, 70) BOX(60, 0, 90, 20))));
    sandbox_write("shop.fitup", shop);
    run_ok("run shop.fitup");
    run_ok("job set a-weldment note=changed");
    run_ok("material add lead density=11340");
    run_ok("shop undo");
    run_ok("backup a-backup.db");
    run_ok("export a-weldment dxf plate=1 -o plate.dxf");
    for (const JobKind *const *kind = job_kinds; *kind; kind++)
        run_ok("job new void-%s kind=%s", (*kind)->word, (*kind)->word);
    stops = stops_find();
    return 0;
}

static int stop_pilot(void **state)
{
    (void)state;
    pilot_stop();
    return 0;
}

static int end_tour(void **state)
{
    pilot_stop();
    return sandbox_teardown(state);
}

/* In a job of that kind, or anywhere if it is NULL. */
static bool has_stop(const char *title, const JobKind *kind)
{
    EACH (const Stop, stop, &stops)
        if (string_equal(stop->title, title) && (!kind || stop->kind == kind))
            return true;
    return false;
}

static void assert_none_missing(const Strings *missing)
{
    assert_that(!missing->count, "the menus do not lead to:\n%s",
                string_join(test_arena(), missing, "\n"));
}

static void every_table_has_a_screen(void **state)
{
    (void)state;
    Strings missing = {0};
    for (const JobKind *const *kind = job_kinds; *kind; kind++)
        for (const TableKind *table = (*kind)->tables; table->word; table++)
            if (!has_stop(table->title, *kind))
                PUSH(test_arena(), &missing,
                     string_printf(test_arena(), "table %s of a %s", table->word, (*kind)->word));
    for (const TableKind *table = shop_kind.tables; table->word; table++)
        if (!has_stop(table->title, NULL))
            PUSH(test_arena(), &missing, table->word);
    assert_none_missing(&missing);
}

typedef const char *const Pair[2];

/* The screen, or the row of a menu, that does a command's work without calling it. */
static Pair places[] = {
    {"job list", "fitup jobs"},
    {"search", "fitup jobs"},
    {"history", "History"},
    {"shop history", "Shop history"},
    {"table", "Plates"},
    {"check", "Check"},
    {"view", "View"},
    {"inspect", "plate.dxf"},
    {"recognize", "Import STEP"},
    {"reconstruct", "block"},
    {"drawing check", "Solids"},
    {"export", "Export"},
    {"dump", "Save as a script"},
    {"template list", "Templates"},
    {"template questions", "New own"},
    {"template show", "Template's script"},
    {"material list", "Materials"},
    {"lookup", "Look up"},
    {"help", "Manual"},
};

/* A spelling for scripts, and the command that the menus use for the same. */
static Pair twins[] = {
    {"param set", "param edit"}, {"subassembly add", "subassembly make"}, {"pin add", "weld pin"},
    {"tick add", "weld tick"},   {"material need", "material add"},
};

static bool has_place(const char *title)
{
    return has_stop(title, NULL) || stops_have_chosen(title);
}

static bool is_reached(const Command *command)
{
    if (command->topic)
        return has_place(command->topic->title);
    if (command->chart && command->access == ACCESS_READ)
        return has_place(chart_of(shop_new(test_arena()), command->chart)->title);
    for (size_t i = 0; i < COUNT_OF(places); i++)
        if (string_equal(places[i][0], command->name))
            return has_place(places[i][1]);
    for (size_t i = 0; i < COUNT_OF(twins); i++)
        if (string_equal(twins[i][0], command->name))
            return is_reached(command_named(twins[i][1]));
    return pilot_has_started(command);
}

static void every_command_is_reached(void **state)
{
    (void)state;
    Strings missing = {0};
    Commands all = commands_all(test_arena());
    EACH (const Command *, command, &all)
        if (!is_reached(*command))
            PUSH(test_arena(), &missing, (*command)->name);
    assert_none_missing(&missing);
}

static Key random_key(Random *random)
{
    static const Key special[] = {
        K_ENTER, K_ENTER,      K_ENTER,      K_TAB,      K_DOWN,      K_DOWN,   K_DOWN,
        K_DOWN,  K_UP,         K_UP,         K_LEFT,     K_RIGHT,     K_RIGHT,  K_HOME,
        K_END,   K_PAGE_UP,    K_PAGE_DOWN,  K_BACK_TAB, K_BACKSPACE, K_DELETE, K_ESCAPE,
        K_CLICK, CONTROL('U'), CONTROL('X'), 0xD310,     0x301};
    int dice = random_int(random, 0, 99);
    if (dice < 45)
        return RANDOM_PICK(random, special);
    if (dice < 60)
        return (Key) "0123456789-., "[random_int(random, 0, 13)];
    if (dice < 80)
        return (Key)random_int(random, 1, '~');
    Arena *scratch = arena_new();
    Bindings offered = screen_bindings(scratch, pilot_screen());
    Key key = offered.items[random_int(random, 0, (int)offered.count - 1)]->key;
    arena_free(scratch);
    return key;
}

/* A window that is too small takes no keys, so it is made larger at once. */
static void resize_at_random(Random *random)
{
    if (random_int(random, 0, 3) == 0)
        pilot_resize(random_int(random, 1, 60), random_int(random, 1, 14));
    pilot_resize(random_int(random, 40, 132), random_int(random, 12, 44));
}

static void press_at_random(Random *random)
{
    Keyboard *keyboard = &pilot_screen()->app->tty.keyboard;
    Key key = random_key(random);
    while (!key || !pilot_may_press(key))
        key = random_key(random);
    keyboard->click_row = random_int(random, 0, 45);
    keyboard->click_column = random_int(random, 0, 100);
    pilot_press(key, random_int(random, 1, KEYS_TO_A_FRAME) == 1);
}

static size_t count_from(const char *variable, int usual)
{
    int count = usual;
    assert_that(!getenv(variable) || string_to_count(getenv(variable), &count), "%s is no count",
                variable);
    return (size_t)count;
}

/* Each stop gets its share of the keys, whatever they then lead to. */
static void random_keys_and_resizes_break_no_screen(void **state)
{
    (void)state;
    static const char *const settings[][2] = {
        {"vt100", "C"}, {"xterm-256color", "C.UTF-8"}, {"linux", "C.UTF-8"}};
    size_t seed = count_from("FITUP_SEED", USUAL_SEED), all = count_from("FITUP_KEYS", USUAL_KEYS),
           keys = 0;
    for (size_t i = 0; i < stops.count; i++) {
        Random random = {seed * stops.count + i};
        const char *const *setting = RANDOM_PICK(&random, settings);
        /* If the program dies, the log's last line says where. */
        fprintf(stderr, "%s, on %s\n", stops.items[i].trail, setting[0]);
        for (size_t share = (i + 1) * all / stops.count, first = keys; keys < share; keys++) {
            if (keys == first || !pilot_screen())
                stop_visit(&stops.items[i], setting[0], setting[1]);
            if (keys == first || random_int(&random, 0, 49) == 0)
                resize_at_random(&random);
            press_at_random(&random);
        }
    }
    fprintf(stderr, "%zu keys, begun on %zu screens\n", keys, stops.count);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_table_has_a_screen),
        cmocka_unit_test(every_command_is_reached),
        cmocka_unit_test_teardown(random_keys_and_resizes_break_no_screen, stop_pilot),
    };
    return cmocka_run_group_tests(tests, find_stops, end_tour);
}
