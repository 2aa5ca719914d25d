/* Drives the real program through a pseudo-terminal, as an operator would.
 *
 * Nothing here sleeps: a wait ends when its condition holds, or fails the test and prints the
 * screen. Rows and columns count from 0. Terminals and texts live in the test arena; the teardown
 * ends any program that is still running. */
#ifndef FITUP_TESTS_TERMINAL_H
#define FITUP_TESTS_TERMINAL_H

#include "tests/support/sandbox.h"

/* Keys as a VT100 or an xterm sends them to a curses program. */
#define ENTER "\r"
#define ESCAPE "\033"
#define BACKSPACE "\177"
#define ARROW_UP "\033OA"
#define ARROW_DOWN "\033OB"
#define ARROW_RIGHT "\033OC"
#define ARROW_LEFT "\033OD"
#define FUNCTION_1 "\033OP"

/* Few machines have it, so a terminal that asks for it compiles it into the sandbox. Keys and
 * screens stay UTF-8 to the test. */
#define EUC_KR "ko_KR.EUC-KR"

/* What is left zero is the floor: a vt100 of 80x24 in the C locale. */
typedef struct {
    const char *term, *locale;
    int columns, rows;
    bool serial;           /* runs at 9600 baud, and does not tell its size */
    const char *arguments; /* split as in a fitup script */
    const char *program;   /* in place of fitup */
} TerminalSetup;

typedef struct {
    int row, column;
} Cursor;

typedef struct Terminal Terminal;

#define terminal_test(test) cmocka_unit_test_setup_teardown(test, sandbox_setup, terminal_teardown)

Terminal *terminal_start(TerminalSetup setup);
/* Kills the program if need be. Closing twice is harmless. */
void terminal_close(Terminal *terminal);
/* Closes every terminal, and then the sandbox. */
int terminal_teardown(void **state);

/* Sends the keys at once, as a paste would. */
void terminal_type(Terminal *terminal, const char *keys);
/* Types, and waits until idle. A lone ESCAPE needs this, or it would join the next key. */
void terminal_press(Terminal *terminal, const char *keys);
/* Types on the numeric keypad, which sends sequences if the program left it in application mode. */
void terminal_type_keypad(Terminal *terminal, const char *keys);
/* The program gets SIGWINCH. */
void terminal_resize(Terminal *terminal, int columns, int rows);
/* Drops the line. The program gets SIGHUP, and its reads and writes fail. */
void terminal_hang_up(Terminal *terminal);

/* These two may return with the rest of the screen half drawn. */
#define terminal_wait_for(terminal, text) terminal_await(THIS_LINE, terminal, text, true)
#define terminal_wait_gone(terminal, text) terminal_await(THIS_LINE, terminal, text, false)
void terminal_await(SourceLine where, Terminal *terminal, const char *text, bool wanted);
/* Until the program has read every key, drawn its answer and blocked for more, or has ended. */
void terminal_wait_idle(Terminal *terminal);
/* The most that the running program has had resident. */
double terminal_peak_megabytes(const Terminal *terminal);
/* The exit code, or 128 plus the signal. */
int terminal_wait_exit(Terminal *terminal);

/* The screen as of the last wait. Rows have no trailing spaces. */
const char *terminal_screen(const Terminal *terminal);
const char *terminal_row(const Terminal *terminal, int row);
Cursor terminal_cursor(const Terminal *terminal);
bool terminal_is_reverse(const Terminal *terminal, int row, int column);

/* Whether Ctrl-S and Ctrl-Q are left to the line. */
bool terminal_has_flow_control(const Terminal *terminal);

/* What the program has sent since the mark, or its start. The length is the cost on a slow line. */
void terminal_mark(Terminal *terminal);
Bytes terminal_received(const Terminal *terminal);

#endif
