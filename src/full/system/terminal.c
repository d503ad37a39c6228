/* The terminal, and its mode for single keys. */
#include <config.h>

#include "full/system/terminal.h"

#include "compat.h"

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <termios.h>
#include <unistd.h>

/* Those that end or stop a process, or whose handler is likely to. */
static const int signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGTSTP, SIGALRM, SIGUSR1,
                              SIGUSR2, SIGPIPE, SIGXCPU, SIGXFSZ, SIGABRT, SIGSEGV, SIGBUS,
                              SIGFPE,  SIGILL,  SIGTRAP, SIGTTIN, SIGTTOU};
enum { SIGNAL_COUNT = sizeof signals / sizeof *signals };

/* Signal handlers take this lock, so its holder has every signal blocked. It holds the process's
   number, so that a forked child knows a holder that it does not have. */
static _Atomic pid_t lock;
static int held = -1;
static struct termios old_mode, key_mode;
static struct sigaction old_actions[SIGNAL_COUNT];

static atomic_bool ever_held, process_ending;
static COMPAT_THREAD_LOCAL bool ending_here;

static void enter(sigset_t *mask)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, mask);
    const pid_t self = getpid();
    while (atomic_exchange(&lock, self) == self)
        sched_yield();
}

static void leave(const sigset_t *mask)
{
    lock = 0;
    pthread_sigmask(SIG_SETMASK, mask, NULL);
}

/* False once somebody else, such as the shell after a stop, has set a mode of its own. */
static bool key_mode_is_on(void)
{
    struct termios mode;
    return held >= 0 && tcgetattr(held, &mode) == 0 && mode.c_iflag == key_mode.c_iflag &&
           !(mode.c_lflag & (ICANON | ECHO | IEXTEN));
}

static void on_signal(int number, siginfo_t *details, void *context);

static void restore(void)
{
    if (key_mode_is_on())
        tcsetattr(held, TCSANOW, &old_mode);
    held = -1;
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction action;
        if (sigaction(signals[i], NULL, &action) == 0 && action.sa_sigaction == on_signal)
            sigaction(signals[i], &old_actions[i], NULL);
    }
}

/* Under the lock, so that no other thread takes hold between the restoring and the end. */
static void take_default_action(int number)
{
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    raise(number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
}

static void on_signal(int number, siginfo_t *details, void *context)
{
    const int saved = errno;
    size_t index = 0;
    while (index + 1 < SIGNAL_COUNT && signals[index] != number)
        index++;
    sigset_t mask;
    enter(&mask);
    const struct sigaction action = old_actions[index];
    restore();
    if (action.sa_handler == SIG_DFL)
        take_default_action(number);
    leave(&mask);
    errno = saved;
    if (action.sa_handler == SIG_DFL)
        return;
    if (action.sa_flags & SA_SIGINFO)
        action.sa_sigaction(number, details, context);
    else
        action.sa_handler(number);
}

/* The program's flags and mask stay in force. A default action interrupts no system call. */
static void watch_signals(void)
{
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        struct sigaction action;
        if (sigaction(signals[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN ||
            action.sa_sigaction == on_signal)
            continue;
        old_actions[i] = action;
        action.sa_flags |= SA_SIGINFO | (action.sa_handler == SIG_DFL ? SA_RESTART : 0);
        action.sa_sigaction = on_signal;
        sigaction(signals[i], &action, NULL);
    }
}

/* A line feed stays what Enter gives, for keys that are left to a later read of a line. */
static void set_key_mode(int terminal)
{
    if (tcgetattr(terminal, &old_mode) != 0)
        return;
    key_mode = old_mode;
    key_mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    key_mode.c_iflag &= ~(tcflag_t)IXON;
    key_mode.c_cc[VMIN] = 1;
    key_mode.c_cc[VTIME] = 0;
    watch_signals();
    held = terminal;
    tcsetattr(terminal, TCSANOW, &key_mode);
}

/* A thread that is cancelled while it waits has a value for this key. */
static pthread_key_t holder;
static bool has_holder;

static void release_for_thread(void *unused)
{
    (void)unused;
    terminal_release();
}

static void make_holder(void)
{
    has_holder = pthread_key_create(&holder, release_for_thread) == 0;
    ever_held = true;
}

/* Also true of a terminal that controls no job of this session. */
static bool in_foreground(int terminal)
{
    const pid_t foreground = tcgetpgrp(terminal);
    return foreground <= 0 || foreground == getpgrp();
}

bool terminal_hold(int terminal)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_holder);
    if (has_holder)
        pthread_setspecific(holder, &holder);
    sigset_t mask;
    enter(&mask);
    const bool ours = in_foreground(terminal) && (ending_here || !process_ending);
    if (ours && !key_mode_is_on())
        set_key_mode(terminal);
    leave(&mask);
    return ours;
}

void terminal_release(void)
{
    if (!ever_held)
        return;
    if (has_holder)
        pthread_setspecific(holder, NULL);
    sigset_t mask;
    enter(&mask);
    restore();
    leave(&mask);
}

/* Another thread may still be waiting for a key. */
__attribute__((destructor)) static void release_at_exit(void)
{
    ending_here = true;
    process_ending = true;
    terminal_release();
}

/* The copy is above the standard descriptors, in case one of those is closed. */
int terminal_open(int standard)
{
    if (isatty(standard))
        return standard;
    const int terminal = open("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY);
    if (terminal < 0)
        return -1;
    const int copy =
        in_foreground(terminal) ? fcntl(terminal, F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : -1;
    close(terminal);
    return copy;
}

void terminal_close(int terminal)
{
    if (terminal > STDERR_FILENO)
        close(terminal);
}
