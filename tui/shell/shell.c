#include "tui/shell/shell.h"

#include "core/base/decode.h"
#include "core/base/utf8.h"
#include "tui/command/charset.h"
#include "tui/command/kiosk.h"
#include "tui/command/system.h"
#include "tui/shell/complete.h"

#include <histedit.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LINES_REMEMBERED = 1000,
    MOST_LISTED = 200,
    LIST_COLUMNS = 79
};

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = true;
}

static const char *prompt(EditLine *editor)
{
    (void)editor;
    return "fitup> ";
}

static size_t shared_length(const Strings *words)
{
    size_t length = strlen(words->items[0]);
    EACH (const char *, word, words)
        while (strncmp(*word, words->items[0], length) != 0)
            length--;
    while (length && (words->items[0][length] & 0xC0) == 0x80)
        length--;
    return length;
}

static void list_words(Arena *arena, Strings words)
{
    size_t more = words.count - MIN(words.count, MOST_LISTED);
    words.count -= more;
    Strings lines = utf8_wrap(arena, string_join(arena, &words, "  "), LIST_COLUMNS);
    printf("\n%s\n", charset_encode(arena, string_join(arena, &lines, "\n")));
    if (more)
        printf("and %zu more\n", more);
}

static int characters_in(const char *text)
{
    int count = 0;
    for (; *text; count++)
        utf8_next(&text);
    return count;
}

static unsigned char complete(EditLine *editor, int key)
{
    (void)key;
    Session *session;
    el_get(editor, EL_CLIENTDATA, &session);
    const LineInfo *info = el_line(editor);
    Arena *arena = session->arena;
    const char *line = charset_decode(
        arena, string_slice(arena, info->buffer, (size_t)(info->cursor - info->buffer)));
    Completion completion = complete_line(arena, session, line);
    const char *typed = line + completion.start;
    const char *shared = completion.words.count ? string_slice(arena, completion.words.items[0],
                                                               shared_length(&completion.words))
                                                : "";
    unsigned char action = CC_REDISPLAY;
    if (completion.words.count == 1 || strlen(shared) > strlen(typed)) {
        bool whole = completion.words.count == 1 && completion_is_whole(shared);
        el_deletestr(editor, characters_in(typed));
        el_insertstr(editor,
                     string_printf(arena, "%s%s", charset_encode(arena, shared), whole ? " " : ""));
        action = CC_REFRESH;
    } else if (completion.words.count) {
        list_words(arena, completion.words);
    } else {
        action = CC_REFRESH_BEEP;
    }
    session_reset(session);
    return action;
}

/* False when the user has asked to leave. */
static bool obey(Session *session, const char *line, bool typed, ExitStatus *status)
{
    Arena *arena = session->arena;
    Words words;
    Request request;
    Error error;
    if (!words_split(arena, line, &words, &error) ||
        !request_read(arena, &words, NULL, &request, &error)) {
        *status = console_refuse(&error);
        return true;
    }
    if (typed)
        charset_decode_words(arena, &request.words);
    const char *only = words.count == 1 ? words.items[0].value : "";
    if (string_equal_folded(only, "quit") || string_equal_folded(only, "exit") ||
        string_equal_folded(only, "q"))
        return false;
    ExitStatus outcome = words.count ? console_run(session, &request) : EXIT_DONE;
    *status = outcome == EXIT_DONE ? *status : outcome;
    return true;
}

/* A line at a time, since a program may wait for each answer. But a code page shows best in a whole
 * file, and UTF-16 cannot be cut at the byte of a line end. Empty at the end of the input. */
static Bytes next_input(Arena *arena)
{
    struct stat about;
    bool whole = fstat(STDIN_FILENO, &about) == 0 && S_ISREG(about.st_mode);
    Text input = {.arena = arena};
    for (int byte; (byte = getchar()) != EOF;) {
        text_add_bytes(&input, &(char){(char)byte}, 1);
        whole |= input.length <= 2 && (byte == 0 || byte >= 0xFE);
        if (byte == '\n' && !whole)
            break;
    }
    return (Bytes){text_string(&input), input.length};
}

static bool obey_input(Session *session, Arena *arena, Bytes input, ExitStatus *status)
{
    const char *inferred;
    Error error;
    const char *text = decode_text(arena, input, NULL, &inferred, &error);
    if (!text) {
        error_prefix(&error, "the input");
        *status = console_refuse(&error);
        return true;
    }
    if (inferred)
        fprintf(stderr, "Note: the input is not Unicode, and was read as %s.\n", inferred);
    Strings lines = string_split(arena, text, '\n');
    EACH (const char *, line, &lines)
        if (!obey(session, *line, false, status))
            return false;
    return true;
}

static ExitStatus read_plainly(Session *session)
{
    ExitStatus status = EXIT_DONE;
    for (bool goes_on = true; goes_on;) {
        Arena *arena = arena_new();
        Bytes input = next_input(arena);
        goes_on = input.length && obey_input(session, arena, input, &status);
        arena_free(arena);
    }
    return status;
}

static EditLine *editor_new(Session *session, History *past)
{
    EditLine *editor = el_init("fitup", stdin, stdout, stderr);
    el_set(editor, EL_CLIENTDATA, session);
    el_set(editor, EL_PROMPT, prompt);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_HIST, history, past);
    /* The narrow call would leak its copies of the two strings. */
    el_wset(editor, EL_ADDFN, L"complete", L"Complete a command, key or name", complete);
    el_set(editor, EL_BIND, "^I", "complete", NULL);
    el_set(editor, EL_BIND, "^R", "em-inc-search-prev", NULL);
    return editor;
}

static void converse(Session *session, EditLine *editor, History *past, const char *saved_in)
{
    ExitStatus ignored = EXIT_DONE;
    HistEvent event;
    for (;;) {
        int length;
        interrupted = false;
        const char *line = el_gets(editor, &length);
        if (!line)
            putchar('\n');
        if (line ? !obey(session, line, true, &ignored) : !interrupted)
            return;
        if (line && line[strspn(line, " \t\r\n")]) {
            history(past, &event, H_ENTER, line);
            if (saved_in)
                history(past, &event, H_SAVE, saved_in);
        }
    }
}

ExitStatus shell_run(Session *session, const char *job)
{
    if (is_kiosk())
        return console_refuse(&(Error){.message = "a kiosk has only the menus, and no shell"});
    if (!isatty(STDIN_FILENO))
        return read_plainly(session);
    Arena *arena = arena_new();
    const char *saved_in = history_file(arena);
    History *past = history_init();
    HistEvent event;
    history(past, &event, H_SETSIZE, LINES_REMEMBERED);
    history(past, &event, H_SETUNIQUE, 1);
    if (saved_in)
        history(past, &event, H_LOAD, saved_in);
    /* Ctrl-C drops the line, not the shell. */
    struct sigaction before;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = note_interrupt}, &before);
    EditLine *editor = editor_new(session, past);
    printf("Tab completes, \"help\" lists the commands, \"quit\" leaves.\n");
    if (job)
        printf("The open job is %s.\n", charset_encode(arena, utf8_harmless(arena, job)));
    converse(session, editor, past, saved_in);
    el_end(editor);
    sigaction(SIGINT, &before, NULL);
    history_end(past);
    arena_free(arena);
    return EXIT_DONE;
}
