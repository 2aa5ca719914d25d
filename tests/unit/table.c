/* Searching, filtering and sorting tables. */
#include "core/base/table.h"
#include "tests/support/check.h"

static const Column columns[] = {{"name", COLUMN_TEXT}, {"length", COLUMN_NUMBER, UNIT_LENGTH}};

static Table *seams(void)
{
    static const Cell cells[][2] = {
        {TEXT_CELL("rib 10"), NUMBER_CELL(254)}, {TEXT_CELL("Rib 2"), NUMBER_CELL(0.1 + 0.2)},
        {TEXT_CELL("바닥판"), NUMBER_CELL(NAN)}, {TEXT_CELL(NULL), NUMBER_CELL(0.3)},
        {TEXT_CELL("base"), NUMBER_CELL(-5)},
    };
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    for (int id = 1; id <= (int)COUNT_OF(cells); id++)
        table_add(table, (Row){id, {id, id + 1}, cells[id - 1]});
    return table;
}

/* The ids of the chosen rows, as a string of digits. */
static const char *chosen(const Table *table, Query query)
{
    Text ids = {.arena = test_arena()};
    const Table *selection = table_select(test_arena(), table, &query);
    EACH (const Row, row, &selection->rows)
        text_printf(&ids, "%d", row->id);
    return text_string(&ids);
}

static void copies_its_cells_and_finds_its_columns(void **state)
{
    (void)state;
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    Cell cells[] = {TEXT_CELL("rib"), NUMBER_CELL(12)};
    table_add(table, (Row){.cells = cells});
    cells[1].number = 0;
    assert_near(table_cell(table, &LAST(&table->rows), 1).number, 12, 0);
    assert_ptr_equal(table_column(table, "Length"), &columns[1]);
    assert_null(table_column(table, "len"));
}

static void searches_for_every_word(void **state)
{
    (void)state;
    static const char *const searches[][2] = {
        {"", "12345"}, {"RIB", "12"}, {" 25  ib ", "1"}, {"2", "12"},      {"54", ""},
        {"닥", "3"},   {"0.3", "24"}, {"nan", ""},       {"rib base", ""},
    };
    for (size_t i = 0; i < COUNT_OF(searches); i++)
        assert_text(chosen(seams(), (Query){.search = searches[i][0]}), searches[i][1]);
}

static void searches_numbers_as_they_are_shown(void **state)
{
    (void)state;
    assert_text(chosen(seams(), (Query){.search = "254", .display = DISPLAY_INCH}), "");
    assert_text(chosen(seams(), (Query){.search = "-0.19", .display = DISPLAY_INCH}), "5");
}

static void filters_by_either_part(void **state)
{
    (void)state;
    assert_text(chosen(seams(), (Query){.part = 3}), "23");
    assert_text(chosen(seams(), (Query){.part = 3, .search = "rib"}), "2");
    assert_text(chosen(seams(), (Query){.part = 9, .sort = columns}), "");
}

static void sorts_a_copy_and_keeps_ties_in_order(void **state)
{
    (void)state;
    const Table *table = seams();
    assert_text(chosen(table, (Query){.sort = &columns[0]}), "45213");
    assert_text(chosen(table, (Query){.sort = &columns[1]}), "35241");
    assert_text(chosen(table, (Query){.sort = &columns[1], .descending = true}), "12453");
    assert_text(chosen(table, (Query){0}), "12345");
}

static Cell computed(const void *source, const Row *row, size_t column)
{
    const char *const *names = source;
    return column == 0 ? (Cell){.text = names[row->id - 1]} : (Cell){.number = -row->id};
}

static void a_computed_table_sorts_and_is_searched_by_heading(void **state)
{
    (void)state;
    static const char *const names[] = {"rib", "base", "web"};
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    table->compute = computed;
    table->source = names;
    for (int id = 1; id <= 3; id++)
        table_add(table, (Row){.id = id});
    assert_text(chosen(table, (Query){.search = "e", .sort = &columns[1]}), "32");
    assert_text(chosen(table, (Query){.search = "-1"}), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(copies_its_cells_and_finds_its_columns),
        cmocka_unit_test(searches_for_every_word),
        cmocka_unit_test(searches_numbers_as_they_are_shown),
        cmocka_unit_test(filters_by_either_part),
        cmocka_unit_test(sorts_a_copy_and_keeps_ties_in_order),
        cmocka_unit_test(a_computed_table_sorts_and_is_searched_by_heading),
    };
    return cmocka_run_group_tests_name("table", tests, NULL, NULL);
}
