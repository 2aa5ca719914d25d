#include "tests/screens/pilot.h"

#include "tests/support/check.h"
#include "tests/support/process.h"
#include "tui/screen/menus.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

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

static Map commands_started;
static size_t deeds;

/* The linker's --wrap gives these their names. */
Key next_key(Keyboard *keyboard, int patience_ms) __asm__("__wrap_keyboard_read");
bool has_more_keys(Keyboard *keyboard) __asm__("__wrap_keyboard_has_more");
ExitStatus skip_shell(Session *session, const char *job) __asm__("__wrap_shell_run");
bool watched_call(Session *session, const Command *command, Words words,
                  Error *error) __asm__("__wrap_command_call");
bool real_call(Session *session, const Command *command, Words words,
               Error *error) __asm__("__real_command_call");

bool watched_action(App *app, const Command *command, int subject,
                    Words presets) __asm__("__wrap_action_run");
bool real_action(App *app, const Command *command, int subject,
                 Words presets) __asm__("__real_action_run");

static void note_start(const Command *command)
{
    if (!pilot_has_started(command))
        map_put(test_arena(), &commands_started, string_copy(test_arena(), command->name), true);
}

Key next_key(Keyboard *keyboard, int patience_ms)
{
    (void)patience_ms;
    pilot.app = (App *)((char *)keyboard - offsetof(App, tty.keyboard));
    if (as_form(pilot.app->top))
        note_start(as_form(pilot.app->top)->draft.command);
    sem_post(&pilot.answered);
    sem_wait(&pilot.pressed);
    return pilot.key;
}

bool has_more_keys(Keyboard *keyboard)
{
    (void)keyboard;
    return pilot.typed_ahead;
}

ExitStatus skip_shell(Session *session, const char *job)
{
    (void)session, (void)job;
    note_start(command_named("shell"));
    deeds++;
    return EXIT_DONE;
}

bool watched_call(Session *session, const Command *command, Words words, Error *error)
{
    if (!session->trial) {
        note_start(command);
        deeds++;
    }
    return real_call(session, command, words, error);
}

bool watched_action(App *app, const Command *command, int subject, Words presets)
{
    note_start(command);
    return real_action(app, command, subject, presets);
}

/* The sandbox need not outlast a power cut, and waiting for the disk would be most of a run. */
int skip_sync(int file) __asm__("fsync");
int skip_data_sync(int file) __asm__("fdatasync") __attribute__((alias("fsync")));

int skip_sync(int file)
{
    (void)file;
    return 0;
}

bool pilot_has_started(const Command *command)
{
    return map_get(&commands_started, command->name);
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

static bool is_parent_folder(const Listing *list, const Row *row)
{
    return list->whole->columns[0].type == COLUMN_TEXT && string_equal(row->cells[0].text, "../");
}

bool is_file_list(const Screen *screen)
{
    const Listing *list = as_listing(screen);
    for (size_t i = 0; list && list->typing_searches && i < list->whole->rows.count; i++)
        if (is_parent_folder(list, &list->whole->rows.items[i]))
            return true;
    return false;
}

bool pilot_may_press(Key key)
{
    const Screen *screen = pilot_screen();
    if (key == '/' || key == '.') {
        const Entry *entry = as_form(screen) ? form_entry(as_form(screen)) : NULL;
        return !entry || entry->field->type != FIELD_FILE;
    }
    return (key != K_ENTER && key != K_CLICK) || !is_file_list(screen) ||
           !listing_has_row(screen) || !is_parent_folder(as_listing(screen), listing_row(screen));
}
