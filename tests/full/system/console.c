/* <conio.h>, in a child process whose terminal is a pseudo-terminal. */
#include <conio.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <windows.h>

#include "child.h"

static int master, slave;
static pid_t child;
static struct termios first_mode;

/* For the child, where an assertion must not return to the list of tests. */
#define expect(condition) ((condition) ? (void)0 : _exit(__LINE__ % 100 + 1))

static void start(void (*body)(void))
{
    master = posix_openpt(O_RDWR | O_NOCTTY);
    if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0)
        skip();
    slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    tcgetattr(slave, &first_mode);
    fflush(NULL);
    child = fork();
    if (child == 0) {
        expect(setsid() > 0 && ioctl(slave, TIOCSCTTY, 0) == 0);
        dup2(slave, STDIN_FILENO);
        dup2(slave, STDOUT_FILENO);
        close(master);
        signal(SIGINT, SIG_DFL);
        body();
        _exit(0);
    }
}

static bool mode_is_first(void)
{
    struct termios mode;
    return tcgetattr(slave, &mode) == 0 && mode.c_lflag == first_mode.c_lflag &&
           mode.c_iflag == first_mode.c_iflag;
}

static void await_key_mode(void)
{
    while (mode_is_first())
        Sleep(1);
}

static void type(const char *keys)
{
    await_key_mode();
    assert_int_equal(write(master, keys, strlen(keys)), strlen(keys));
}

/* Returns the child's status, and leaves what the screen showed in output. */
static int finish(void)
{
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(mode_is_first());
    assert_int_equal(write(slave, "$", 1), 1);
    size_t length = 0;
    while (read(master, output + length, 1) == 1 && output[length] != '$')
        length++;
    output[length] = '\0';
    close(master);
    close(slave);
    return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}

static const char *expected_codes;
static size_t expected_count;

static void read_expected(void)
{
    for (size_t i = 0; i < expected_count; i++)
        expect(_getch() == (unsigned char)expected_codes[i]);
    expect(!_kbhit());
}

#define assert_key(sequence, codes)                                                                \
    do {                                                                                           \
        expected_codes = codes;                                                                    \
        expected_count = sizeof(codes) - 1;                                                        \
        start(read_expected);                                                                      \
        type(sequence);                                                                            \
        assert_int_equal(finish(), 0);                                                             \
    } while (0)

TEST(keys_have_the_codes_of_windows)
{
    assert_key("a", "a");
    assert_string_equal(output, "");
    assert_key("\r", "\r");
    assert_key("\177", "\b");
    assert_key("\033", "\033");
    assert_key("\033[A", "\340H");
    assert_key("\033OD", "\340K");
    assert_key("\033[1;5C", "\340t");
    assert_key("\033[3~", "\340S");
    assert_key("\033OP", "\0;");
    assert_key("\033[[E", "\0?");
    assert_key("\033[24~", "\340\206");
    assert_key("\033[12;40R", "\033[12;40R");
}

static void echo_wide(void)
{
    printf("key? ");
    expect(_getwche() == 0x20AC);
    expect(_ungetch('x') == 'x' && _ungetch('y') == EOF && kbhit() && getche() == 'x');
    expect(_ungetwch(0xE9) == 0xE9 && _getwch() == 0xE9 && _ungetch(EOF) == EOF);
}

TEST(the_prompt_comes_before_the_echo)
{
    start(echo_wide);
    type("\xE2\x82\xAC");
    assert_int_equal(finish(), 0);
    assert_string_equal(output, "key? \xE2\x82\xAC");
}

static void poll_then_read_line(void)
{
    while (!_kbhit())
        Sleep(1);
    char line[3];
    size_t length;
    expect(_cgets_s(line, sizeof line, &length) == 0 && length == 2 && strcmp(line, "ab") == 0);
    expect(_cgets_s(line, sizeof line, &length) == 0 && strcmp(line, "c") == 0);
}

TEST(kbhit_takes_no_key)
{
    start(poll_then_read_line);
    type("abc\r");
    assert_int_equal(finish(), 0);
}

static void scan_twice(void)
{
    int number;
    wchar_t word[4];
    expect(_getch() == '>' && _cscanf("%d", &number) == 1 && number == 12);
    expect(_cwscanf_s(L"%s", word, 4U) == 1 && wcscmp(word, L"\u00E9t") == 0);
}

TEST(cscanf_leaves_the_rest_for_the_next_call)
{
    start(scan_twice);
    type(">12 \xC3\xA9t\r");
    assert_int_equal(finish(), 0);
}

static void bypass_redirection(void)
{
    const int nothing = open("/dev/null", O_RDWR);
    dup2(nothing, STDIN_FILENO);
    dup2(nothing, STDOUT_FILENO);
    expect(_getch() == 'k' && _putch('<') == '<' && _cputs("%s") == 0 && _cputws(L"\u00E9") == 0);
    expect(_cprintf("%I64d", 12LL) == 2 && _cwprintf_s(L"%s", L"\u00E9>") == 2);
}

TEST(the_terminal_is_used_despite_redirection)
{
    start(bypass_redirection);
    type("k");
    assert_int_equal(finish(), 0);
    assert_string_equal(output, "<%s\xC3\xA9\x31\x32\xC3\xA9>");
}

static void read_without_terminal(void)
{
    int ends[2];
    expect(setsid() > 0 && pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
    expect(!_kbhit() && write(ends[1], "1a\r\nb\n", 6) == 6);
    expect(getchar() == '1' && _kbhit() && _getche() == 'a');
    expect(_getch() == '\r');
    expect(_getch() == 'b');
    expect(_getch() == '\r' && !_kbhit());
    close(ends[1]);
    expect(!_kbhit() && _kbhit() && _getch() == EOF && _getwch() == WEOF);
}

TEST(without_a_terminal_the_standard_streams_serve)
{
    assert_int_equal(in_child(read_without_terminal), 0);
    assert_string_equal(output, "a");
}

static void read_in_background(void)
{
    const pid_t job = fork();
    if (job == 0) {
        expect(setpgid(0, 0) == 0 && dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) == 0);
        _exit(_getch() != EOF);
    }
    int status;
    expect(waitpid(job, &status, 0) == job && status == 0);
}

TEST(a_redirected_job_in_the_background_does_not_wait_for_the_terminal)
{
    start(read_in_background);
    assert_int_equal(finish(), 0);
}

static void wait_for_key(void)
{
    expect(_getch() == 'k');
}

static void leave_at_once(int number)
{
    _exit(number);
}

static void wait_with_handler(void)
{
    signal(SIGTERM, leave_at_once);
    wait_for_key();
}

TEST(a_signal_restores_the_mode)
{
    start(wait_for_key);
    type("\003");
    assert_int_equal(finish(), SIGNALLED + SIGINT);
    start(wait_with_handler);
    await_key_mode();
    kill(child, SIGTERM);
    assert_int_equal(finish(), SIGTERM);
}

/* As a shell does. A job without a parent in its session would not be stopped. */
static void stop_and_continue_a_job(void)
{
    signal(SIGTTOU, SIG_IGN);
    signal(SIGTSTP, SIG_DFL);
    const pid_t job = fork();
    if (job == 0) {
        expect(setpgid(0, 0) == 0 && tcsetpgrp(slave, getpid()) == 0);
        wait_for_key();
        _exit(0);
    }
    int status;
    expect(waitpid(job, &status, WUNTRACED) == job && WIFSTOPPED(status) && mode_is_first());
    expect(write(slave, "!", 1) == 1 && kill(job, SIGCONT) == 0);
    expect(waitpid(job, &status, 0) == job && status == 0);
}

TEST(a_stop_restores_the_mode_until_the_job_continues)
{
    /* Valgrind ignores the signals that stop a process. */
    if (watched())
        skip();
    start(stop_and_continue_a_job);
    type("\032");
    assert_int_equal(read(master, output, 1), 1);
    type("k");
    assert_int_equal(finish(), 0);
}

static void *wait_in_thread(void *unused)
{
    wait_for_key();
    return unused;
}

static void exit_beside_a_reader(void)
{
    pthread_t reader;
    expect(pthread_create(&reader, NULL, wait_in_thread, NULL) == 0);
    await_key_mode();
    exit(0);
}

TEST(exit_in_another_thread_restores_the_mode)
{
    start(exit_beside_a_reader);
    assert_int_equal(finish(), 0);
}

TEST(bad_arguments_run_the_handler)
{
    char line[4] = "old";
    size_t length;
    assert_invalid(_cputs(NULL), -1);
    assert_invalid(_cprintf_s(NULL), -1);
    assert_invalid(_cgets_s(line, 0, &length), EINVAL);
    assert_invalid(_cgets_s(line, sizeof line, NULL), EINVAL);
    assert_string_equal(line, "");
}

static void pause_twice(void)
{
    printf("a");
    expect(system("CLS") == 0 && system("Pause") == 0 && system(" pause >NUL") == 0);
    expect(_getch() == 'z');
}

TEST(pause_takes_one_key_and_cls_clears_the_screen)
{
    start(pause_twice);
    type("\033[Ayz");
    assert_int_equal(finish(), 0);
    assert_string_equal(output, "a\033[H\033[2JPress any key to continue . . . \r\n");
}

static void run_commands(void)
{
    FILE *input = tmpfile();
    expect(fputs("k", input) >= 0 && fseek(input, 0, SEEK_SET) == 0);
    dup2(fileno(input), STDIN_FILENO);
    printf("a");
    expect(system("cls") == 0 && _wsystem(L"pause>nul") == 0 && getchar() == 'k');
    expect(system("echo pause; exit 3") == 3 && system("pauses 2>&-") == 127 && system(NULL));
}

TEST(without_a_terminal_pause_takes_no_input)
{
    assert_int_equal(in_child(run_commands), 0);
    assert_string_equal(output, "apause\n");
}

static void print_and_sleep(void)
{
    printf("loading");
    Sleep(1);
}

TEST(sleep_shows_an_unfinished_line)
{
    start(print_and_sleep);
    assert_int_equal(finish(), 0);
    assert_string_equal(output, "loading");
}

static void ask_again(void)
{
    int number = 0;
    expect(scanf_s("%d", &number) == 0);
    rewind(stdin);
    expect(scanf_s("%d", &number) == 1 && number == 7);
}

TEST(rewind_drops_the_rest_of_a_typed_line)
{
    start(ask_again);
    assert_int_equal(write(master, "no 1\n7\n", 7), 7);
    assert_int_equal(finish(), 0);
}
