/* Plate lists, as people save them. */
#include "tests/unit/read_checks.h"

#define HEADER "name,length,width,thickness\n"

static void every_spelling_gives_the_same_plate(void **state)
{
    (void)state;
    static const char *const files[] = {
        HEADER "rib,1270,254,12.7",
        "\xEF\xBB\xBFName,LENGTH,Width,Thickness\r\n\r\n,,,\r\n rib , 1270 ,254,12.7,\r\n",
        "\"Job\" 7, plates\nthickness;width;name;length\n12,7;254;rib;1.270\n",
        "sep=;\nname;length;width;thickness\nrib;1 270;254,0;12,700 mm\n",
        "name\tlength (in)\tWidth [cm]\tthk_mm\nrib\t50\t25,4\t12,7\n",
        HEADER "\"rib\",\"1,270.0\",10in,1/2\"\n",
        HEADER ",m,cm,in\nrib,1.27,25.4,0.5\n" HEADER "Total,,,\n",
        "name,length,width,thickness (in)\n,-,cm,-\nrib,1270,25.4,0.5\nTOTAL:,1270,25.4,0.5\n",
        "Mark,Length,Width,Thickness,Unit,Length tolerance\nrib,50,10,12.7mm,Inch,2\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Reading reading = read_ok(text_bytes(files[i]));
        assert_int_equal(reading.parts.count, 1);
        assert_text(reading.parts.items->mark, "rib");
        assert_vec2(contour_of(reading, 0)->bounds.high, vec2(1270, 254));
        assert_near(reading.parts.items->thickness, 12.7, 1e-9);
    }
}

static void a_row_keeps_its_line_material_and_quantity(void **state)
{
    (void)state;
    Reading reading = read_ok(text_bytes("name,length,width,thickness,material,quantity\n"
                                         "\"a, \"\"b\"\"\nc\",90,50,5,S355,4\n\nd,90,50,5,,\n"));
    const FlatPart *parts = reading.parts.items;
    assert_text(parts[0].mark, "a, \"b\" c");
    assert_text(parts[0].grade, "S355");
    assert_true(parts[0].quantity == 4 && parts[0].line == 2);
    assert_true(parts[1].quantity == 1 && parts[1].line == 5 && !parts[1].grade);
}

static void names_survive_their_encoding(void **state)
{
    (void)state;
    static const char narrow[] = HEADER "a,90,50,5\n";
    char wide[2 * sizeof narrow] = "\xFF\xFE";
    for (size_t i = 0; narrow[i]; i++)
        wide[2 + 2 * i] = narrow[i];
    assert_text(read_ok((Bytes){wide, sizeof wide}).parts.items->mark, "a");
    assert_text(read_ok(text_bytes(HEADER "Fu\xDF,90,50,5\n")).parts.items->mark, "Fu\xC3\x9F");
    assert_text(read_ok(text_bytes(HEADER "\xC6\xC7,90,50,5\n")).parts.items->mark, "\xED\x8C\x90");
}

static void doubt_is_refused_with_line_and_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"name;length;width;thickness\na;1.200;500;10\n",
         "line 2: length: 1.200 can be read two ways"},
        {HEADER "a,\"1,200\",500,10\n", "line 2: length: 1,200 can be read two ways"},
        {HEADER "a,100,50,12,5\n", "line 2: it has 5 cells, but the header has 4"},
        {HEADER "a,100,50,10-12\n", "line 2: thickness: \"10-12\" is not a number"},
        {HEADER "a,100,50,1/2/2024\n", "is not a number"},
        {HEADER "a,100,-50,5\n", "line 2: width: -50 is out of range"},
        {HEADER "a,100,,5\n", "line 2: width: it is empty"},
        {HEADER "a,100,50,5\nb,100,5", "line 3: the file seems cut off"},
        {HEADER "\"a,100,50,5\n", "line 2: a quote opens"},
        {HEADER, "no plates"},
        {"name,length,width\na,1,2\n", "line 1: the header lacks the column thickness"},
        {"name,length,width,thickness,Width\n", "two columns could be the width"},
        {"name,length (yd),width,thickness\n", "\"yd\" is none of the units"},
        {"name,length,width,thickness,qty\na,9,9,1,2.5\n", "quantity: 2.5 is not a whole number"},
        {"Dear Sir,\n", "nor is it DXF or DSTV"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(refusal_of(text_bytes(cases[i][0])), cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_plate),
        cmocka_unit_test(a_row_keeps_its_line_material_and_quantity),
        cmocka_unit_test(names_survive_their_encoding),
        cmocka_unit_test(doubt_is_refused_with_line_and_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
