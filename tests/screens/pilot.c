#include "tests/screens/pilot.h"

#include "tests/support/check.h"
#include "tests/support/process.h"
#include "tui/screen/menus.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>
#include <stdio.h>

/* The two threads take turns, so nothing here needs a lock. */
static struct {
    bool started;
    pthread_t menus, drain;
    sem_t pressed, answered;
    int master, own_streams[2];
    App *app; /* NULL once the menus have ended */
    Key key;
    bool typed_ahead;
} pilot;

static Map commands_run;
static size_t deeds;

/* The linker's --wrap gives these their names. */
Key next_key(Keyboard *keyboard, int patience_ms) __asm__("__wrap_keyboard_read");
bool has_more_keys(Keyboard *keyboard) __asm__("__wrap_keyboard_has_more");
ExitStatus skip_shell(Session *session, const char *job) __asm__("__wrap_shell_run");
bool watched_call(Session *session, const Command *command, Words words,
                  Error *error) __asm__("__wrap_command_call");
bool real_call(Session *session, const Command *command, Words words,
               Error *error) __asm__("__real_command_call");

Key next_key(Keyboard *keyboard, int patience_ms)
{
    (void)patience_ms;
    pilot.app = (App *)((char *)keyboard - offsetof(App, tty.keyboard));
    sem_post(&pilot.answered);
    sem_wait(&pilot.pressed);
    return pilot.key;
}

bool has_more_keys(Keyboard *keyboard)
{
    (void)keyboard;
    return pilot.typed_ahead;
}

static void note_run(const Command *command)
{
    if (!pilot_has_run(command))
        map_put(test_arena(), &commands_run, string_copy(test_arena(), command->name), true);
}

ExitStatus skip_shell(Session *session, const char *job)
{
    (void)session, (void)job;
    note_run(command_named("shell"));
    deeds++;
    return EXIT_DONE;
}

bool watched_call(Session *session, const Command *command, Words words, Error *error)
{
    if (!session->trial) {
        note_run(command);
        deeds++;
    }
    return real_call(session, command, words, error);
}

bool pilot_has_run(const Command *command)
{
    return map_get(&commands_run, command->name);
}

size_t pilot_deeds(void)
{
    return deeds;
}

static void *run_menus(void *unused)
{
    Session session = session_open((Options){.access = ACCESS_WRITE});
    menus_run(&session);
    session_close(&session);
    pilot.app = NULL;
    sem_post(&pilot.answered);
    return unused;
}

static void *drain(void *unused)
{
    char sent[BUFSIZ];
    while (read(pilot.master, sent, sizeof sent) > 0)
        continue;
    return unused;
}

/* A thread that hangs cannot be stopped, so the test program ends. */
static void await_answer(void)
{
    struct timespec deadline = {time(NULL) + PATIENCE_SECONDS};
    while (sem_timedwait(&pilot.answered, &deadline) != 0) {
        if (errno != EINTR) {
            fprintf(stderr, "the menus hang on key %u\n", (unsigned)pilot.key);
            abort();
        }
    }
}

static void tell_size(int columns, int rows)
{
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};
    assert_return_code(ioctl(pilot.master, TIOCSWINSZ, &size), errno);
}

static void lend_streams(void)
{
    pilot.master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_that(pilot.master >= 0 && grantpt(pilot.master) == 0 && unlockpt(pilot.master) == 0,
                "cannot open a pseudo-terminal: %s", strerror(errno));
    int slave = open(ptsname(pilot.master), O_RDWR | O_NOCTTY);
    assert_return_code(slave, errno);
    fflush(stdout);
    for (int stream = STDIN_FILENO; stream <= STDOUT_FILENO; stream++) {
        pilot.own_streams[stream] = dup(stream);
        dup2(slave, stream);
    }
    close(slave);
}

void pilot_start(const char *term, const char *locale)
{
    setenv("TERM", term, true);
    assert_non_null(setlocale(LC_CTYPE, locale));
    setenv("LC_ALL", locale, true);
    lend_streams();
    tell_size(80, 24);
    sem_init(&pilot.pressed, 0, 0);
    sem_init(&pilot.answered, 0, 0);
    pilot.started = pilot.typed_ahead = true;
    assert_int_equal(pthread_create(&pilot.drain, NULL, drain, NULL), 0);
    assert_int_equal(pthread_create(&pilot.menus, NULL, run_menus, NULL), 0);
    await_answer();
    assert_that(pilot.app, "the menus did not start");
}

void pilot_stop(void)
{
    if (!pilot.started)
        return;
    pilot.started = false;
    if (pilot.app)
        pilot_press(K_HANG_UP, false);
    assert_that(!pilot.app, "the menus outlive a hang-up");
    pthread_join(pilot.menus, NULL);
    fflush(stdout);
    for (int stream = STDIN_FILENO; stream <= STDOUT_FILENO; stream++) {
        dup2(pilot.own_streams[stream], stream);
        close(pilot.own_streams[stream]);
    }
    pthread_join(pilot.drain, NULL);
    close(pilot.master);
}

void pilot_press(Key key, bool drawn)
{
    assert_that(pilot.app, "the menus have ended");
    pilot.key = key;
    pilot.typed_ahead = !drawn;
    sem_post(&pilot.pressed);
    await_answer();
}

void pilot_resize(int columns, int rows)
{
    tell_size(columns, rows);
    pilot_press(K_RESIZE, true);
}

Screen *pilot_screen(void)
{
    return pilot.app ? pilot.app->top : NULL;
}

const Form *as_form(const Screen *screen)
{
    return screen->draw == form_draw ? (const Form *)screen : NULL;
}

const Listing *as_listing(const Screen *screen)
{
    Listing any;
    listing_open(&any, (Screen){0}, NULL);
    listing_close(&any);
    return screen->settle == any.screen.settle ? (const Listing *)screen : NULL;
}

bool pilot_may_press(Key key)
{
    const Screen *screen = pilot_screen();
    if (key == '/' || key == '.') {
        const Entry *entry = as_form(screen) ? form_entry(as_form(screen)) : NULL;
        return !entry || entry->field->type != FIELD_FILE;
    }
    const Listing *list = key == K_ENTER ? as_listing(screen) : NULL;
    return !list || !listing_has_row(screen) || list->whole->columns[0].type != COLUMN_TEXT ||
           !string_equal(listing_row(screen)->cells[0].text, "../");
}
