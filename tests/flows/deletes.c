/* Before a delete, fitup says what depends on it. */
#include "tests/flows/flow.h"

static void a_plate_takes_its_joints_and_grooves(void **state)
{
    (void)state;
    const char *before = job_portrait("four-plates");
    const char *message = run_refused(1, "confirm=yes", "plate delete four-plates 2");
    assert_holds(message, "joint (1,2)");
    assert_holds(message, "joint (2,3)");
    assert_holds(message, "groove (2,3)");
    assert_lacks(message, "(3,4)");
    run_ok("plate delete four-plates 2 confirm=yes");
    assert_text(run_ok("table four-plates matrix --format csv"),
                "plate,1,3,4\n1,0,2,2\n3,2,0,2\n4,2,2,0\n");
    run_ok("undo four-plates");
    assert_text(job_portrait("four-plates"), before);
}

static void a_joint_names_the_plates_that_it_holds(void **state)
{
    (void)state;
    const char *message = run_refused(1, "groove (1,2)", "joint delete center-frame 1,2");
    assert_holds(message, "holds in place: plate 2 left side");
    assert_holds(message, "plate 7 rear wall");
    assert_lacks(message, "right side");
}

static void a_plate_takes_its_holes(void **state)
{
    (void)state;
    run_ok("plate add four-plates lug length=50 width=50 thickness=5");
    run_ok("hole add four-plates lug x=25 y=25 diameter=10");
    run_refused(1, "hole 1", "plate delete four-plates lug");
    run_ok("plate delete four-plates lug confirm=yes");
    assert_text(run_column("id", "table four-plates holes"), "");
}

static void what_nothing_depends_on_goes_unasked(void **state)
{
    (void)state;
    run_ok("groove delete four-plates 2,1");
    assert_text(run_column("2", "table four-plates matrix"), "1|0|2|0");
    run_ok("joint delete center-frame 1,4");
    assert_text(run_column("1", "table center-frame matrix"), "0|2|2|0|0|0|1");
}

static void a_parameter_in_use_stays(void **state)
{
    (void)state;
    run_refused(1, "used by plate 1 floor", "param delete four-plates depth confirm=yes");
    run_refused(1, "depth", "param edit four-plates depth name=deep");
    run_script("param add four-plates a=1\nparam add four-plates b=2*a");
    run_refused(1, "used by parameter b", "param delete four-plates a");
    run_script("param delete four-plates b\nparam delete four-plates a");
    assert_text(run_column("name", "table four-plates params"), "length|depth|height|t|rim");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(a_plate_takes_its_joints_and_grooves),
        demo_test(a_joint_names_the_plates_that_it_holds),
        demo_test(a_plate_takes_its_holes),
        demo_test(what_nothing_depends_on_goes_unasked),
        demo_test(a_parameter_in_use_stays),
    };
    return cmocka_run_group_tests_name("deletes", tests, NULL, NULL);
}
