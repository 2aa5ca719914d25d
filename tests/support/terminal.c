#include "tests/support/terminal.h"

#include "tests/support/emulator.h"
#include "tests/support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

/* Blocking and ending send no output to wake us, so they are looked for this often. */
enum {
    GLANCE_MS = 1
};

struct Terminal {
    Emulator emulator;
    int master; /* -1 once hung up */
    int slave;  /* the program's end, kept to see whether keys are still unread */
    pid_t pid;  /* 0 once it has ended */
    int status;
    Text received;
    Terminal *older;
};

/* A failed assertion jumps out of its test, so the teardown must find them by itself. */
static Terminal *newest;

static void tell_size(const Terminal *terminal, int columns, int rows)
{
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};
    assert_return_code(ioctl(terminal->master, TIOCSWINSZ, &size), errno);
}

static void slow_down(const Terminal *terminal)
{
    struct termios modes;
    assert_return_code(tcgetattr(terminal->slave, &modes), errno);
    cfsetspeed(&modes, B9600);
    assert_return_code(tcsetattr(terminal->slave, TCSANOW, &modes), errno);
}

/* No program may inherit a master, or closing ours would not hang up. */
static void open_line(Terminal *terminal)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    assert_that(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0,
                "cannot open a pseudo-terminal: %s", strerror(errno));
    terminal->master = master;
    terminal->slave = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_return_code(terminal->slave, errno);
}

static pid_t launch(char **argv, int slave, const TerminalSetup *setup)
{
    pid_t pid = fork();
    assert_that(pid >= 0, "cannot fork: %s", strerror(errno));
    if (pid > 0)
        return pid;
    setsid();
    ioctl(slave, TIOCSCTTY, 0);
    setenv("TERM", setup->term, true);
    setenv("LC_ALL", setup->locale, true);
    if (string_equal(setup->locale, EUC_KR))
        setenv("LOCPATH", sandbox_path("."), true);
    process_become(argv, slave, slave, slave);
}

static TerminalSetup with_defaults(TerminalSetup setup)
{
    setup.term = setup.term ? setup.term : "vt100";
    setup.locale = setup.locale ? setup.locale : "C";
    setup.columns = setup.columns ? setup.columns : 80;
    setup.rows = setup.rows ? setup.rows : 24;
    setup.arguments = setup.arguments ? setup.arguments : "";
    return setup;
}

/* Compiling takes a second, so it is done once and each later sandbox gets a copy. */
static void provide_euc_kr(void)
{
    static Bytes letters;
    if (sandbox_has(EUC_KR))
        return;
    if (letters.length) {
        assert_return_code(mkdir(sandbox_path(EUC_KR), 0777), errno);
        sandbox_write_bytes(EUC_KR "/LC_CTYPE", letters);
        return;
    }
    assert_exit(run_outside("localedef -f EUC-KR -i ko_KR ./" EUC_KR), 0, "");
    letters = sandbox_read_bytes(EUC_KR "/LC_CTYPE");
}

Terminal *terminal_start(TerminalSetup setup)
{
    setup = with_defaults(setup);
    Strings arguments = process_arguments(setup.arguments);
    char **argv = process_argv(&arguments);
    argv[0] = setup.program ? string_copy(test_arena(), setup.program) : argv[0];
    if (string_equal(setup.locale, EUC_KR))
        provide_euc_kr();
    Terminal *terminal = NEW(test_arena(), Terminal);
    open_line(terminal);
    if (setup.serial)
        slow_down(terminal);
    else
        tell_size(terminal, setup.columns, setup.rows);
    terminal->emulator =
        emulator_open(setup.columns, setup.rows,
                      strchr(setup.locale, '.') ? strchr(setup.locale, '.') + 1 : NULL);
    terminal_mark(terminal);
    terminal->older = newest;
    newest = terminal;
    terminal->pid = launch(argv, terminal->slave, &setup);
    return terminal;
}

void terminal_hang_up(Terminal *terminal)
{
    if (terminal->master < 0)
        return;
    close(terminal->master);
    close(terminal->slave);
    terminal->master = terminal->slave = -1;
}

void terminal_close(Terminal *terminal)
{
    if (terminal->pid) {
        kill(-terminal->pid, SIGKILL); /* with its children */
        kill(terminal->pid, SIGKILL);  /* in case it does not lead a group yet */
        waitpid(terminal->pid, NULL, 0);
        terminal->pid = 0;
    }
    terminal_hang_up(terminal);
    if (terminal->emulator.vterm)
        emulator_close(&terminal->emulator);
}

int terminal_teardown(void **state)
{
    for (; newest; newest = newest->older)
        terminal_close(newest);
    return sandbox_teardown(state);
}

/* Shows the next piece of output, if any comes within the time. */
static bool receive(Terminal *terminal, int milliseconds)
{
    char chunk[4096];
    struct pollfd line = {.fd = terminal->master, .events = POLLIN};
    ssize_t length = poll(&line, 1, milliseconds) > 0 ? read(line.fd, chunk, sizeof chunk) : 0;
    if (length <= 0)
        return false;
    text_add_bytes(&terminal->received, chunk, (size_t)length);
    emulator_feed(&terminal->emulator, chunk, (size_t)length);
    return true;
}

/* Once this is true, the program's last words are on the screen. */
static bool has_ended(Terminal *terminal)
{
    int status;
    if (terminal->pid && waitpid(terminal->pid, &status, WNOHANG) == terminal->pid) {
        terminal->pid = 0;
        terminal->status = process_status(status);
        while (receive(terminal, 0))
            continue;
    }
    return !terminal->pid;
}

typedef struct {
    SourceLine where;
    const char *what;
    time_t began;
} Wait;

static time_t seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec;
}

static Wait wait_begin(SourceLine where, const char *what)
{
    return (Wait){where, what, seconds_now()};
}

/* In this order nothing can slip between the three: polling an end of the line first delivers what
 * is on its way there, and a program that has taken a key is running until it has answered. */
static bool is_idle(const Terminal *terminal)
{
    struct pollfd keys = {.fd = terminal->slave, .events = POLLIN},
                  output = {.fd = terminal->master, .events = POLLIN};
    return poll(&keys, 1, 0) == 0 && process_awaits_input(terminal->pid) &&
           poll(&output, 1, 0) == 0;
}

static void give_up(const Terminal *terminal, const Wait *wait)
{
    fail_at(wait->where, "waited in vain for %s:\n%s", wait->what, terminal_screen(terminal));
}

/* Lets the program go on until it has drawn something or ended, or for one glance. */
static bool wait_more(Terminal *terminal, const Wait *wait)
{
    if (!terminal->pid)
        fail_at(wait->where, "the program ended with status %d during the wait for %s:\n%s",
                terminal->status, wait->what, terminal_screen(terminal));
    if (seconds_now() - wait->began > PATIENCE_SECONDS)
        give_up(terminal, wait);
    return receive(terminal, GLANCE_MS) || has_ended(terminal);
}

void terminal_await(SourceLine where, Terminal *terminal, const char *text, bool wanted)
{
    Wait wait = wait_begin(
        where, string_printf(test_arena(), "\"%s\" to %s", text, wanted ? "appear" : "go"));
    while ((strstr(terminal_screen(terminal), text) != NULL) != wanted)
        while (!wait_more(terminal, &wait))
            if (seconds_now() - wait.began > IDLE_SECONDS && is_idle(terminal))
                give_up(terminal, &wait);
}

void terminal_wait_idle(Terminal *terminal)
{
    Wait wait = wait_begin(THIS_LINE, "the program to be idle");
    while (terminal->pid && !is_idle(terminal))
        wait_more(terminal, &wait);
}

int terminal_wait_exit(Terminal *terminal)
{
    Wait wait = wait_begin(THIS_LINE, "the program to end");
    while (terminal->pid)
        wait_more(terminal, &wait);
    return terminal->status;
}

void terminal_type(Terminal *terminal, const char *keys)
{
    assert_that(terminal->master >= 0, "cannot type after a hang-up");
    Wait wait = wait_begin(THIS_LINE, "the keys to be taken");
    keys = emulator_keys(&terminal->emulator, keys);
    while (*keys) {
        ssize_t sent = write(terminal->master, keys, strlen(keys));
        if (sent > 0)
            keys += sent;
        else
            wait_more(terminal, &wait);
    }
}

void terminal_press(Terminal *terminal, const char *keys)
{
    terminal_type(terminal, keys);
    terminal_wait_idle(terminal);
}

void terminal_type_keypad(Terminal *terminal, const char *keys)
{
    terminal_type(terminal, emulator_keypad(&terminal->emulator, keys));
}

void terminal_resize(Terminal *terminal, int columns, int rows)
{
    vterm_set_size(terminal->emulator.vterm, rows, columns);
    tell_size(terminal, columns, rows);
}

const char *terminal_screen(const Terminal *terminal)
{
    return emulator_screen(&terminal->emulator);
}

const char *terminal_row(const Terminal *terminal, int row)
{
    return emulator_row(&terminal->emulator, row);
}

Cursor terminal_cursor(const Terminal *terminal)
{
    VTermPos place;
    vterm_state_get_cursorpos(vterm_obtain_state(terminal->emulator.vterm), &place);
    return (Cursor){place.row, place.col};
}

bool terminal_is_reverse(const Terminal *terminal, int row, int column)
{
    return emulator_cell(&terminal->emulator, row, column).attrs.reverse;
}

bool terminal_has_flow_control(const Terminal *terminal)
{
    struct termios modes;
    assert_return_code(tcgetattr(terminal->slave, &modes), errno);
    return modes.c_iflag & IXON;
}

void terminal_mark(Terminal *terminal)
{
    terminal->received = (Text){.arena = test_arena()};
}

Bytes terminal_received(const Terminal *terminal)
{
    return (Bytes){text_string(&terminal->received), terminal->received.length};
}

double terminal_peak_megabytes(const Terminal *terminal)
{
    static const char key[] = "VmHWM:";
    FILE *status = fopen(string_printf(test_arena(), "/proc/%d/status", (int)terminal->pid), "r");
    char line[256];
    double kibibytes = NAN;
    while (status && fgets(line, sizeof line, status))
        if (string_starts(line, key))
            kibibytes = strtod(line + strlen(key), NULL);
    assert_that(status && fclose(status) == 0 && kibibytes > 0, "cannot read the program's memory");
    return kibibytes * 1024 / 1e6;
}
