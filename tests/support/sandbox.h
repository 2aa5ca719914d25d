/* A fresh folder for each test, in which to run the program (run.h) and read its tables (csv.h).
 *
 * It is the working folder, so files go by plain names. HOME, XDG_DATA_HOME, XDG_STATE_HOME and
 * FITUP_DB point into it, and the locale is C. Texts live in the test arena. */
#ifndef FITUP_TESTS_SANDBOX_H
#define FITUP_TESTS_SANDBOX_H

#include "core/base/decode.h"
#include "tests/support/run.h"

#define sandbox_test(test) cmocka_unit_test_setup_teardown(test, sandbox_setup, sandbox_teardown)

/* Neither uses `state`, so a program without cmocka's runner can pass NULL. */
int sandbox_setup(void **state);
int sandbox_teardown(void **state);

/* Absolute paths: of a file in the sandbox, and of one in the project's source. */
const char *sandbox_path(const char *name);
const char *source_path(const char *name);

void sandbox_write(const char *name, const char *text);
void sandbox_write_bytes(const char *name, Bytes content);
const char *sandbox_read(const char *name);
Bytes sandbox_read_bytes(const char *name);
bool sandbox_has(const char *name);

#endif
