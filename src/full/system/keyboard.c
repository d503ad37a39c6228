/* The stream of key codes behind <conio.h>. */
#include <config.h>

#include "full/system/keyboard.h"

#include "compat.h"
#include "files.h"
#include "full/system/keys.h"
#include "full/system/terminal.h"

#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
    NO_KEY = EOF - 1,
    DELETE = 0x7F,
    /* In milliseconds: how long the rest of a sequence may take, and the time between holds. */
    SEQUENCE_WAIT = 50,
    HOLD_INTERVAL = 100,
};

/* The codes of one key that are yet to be taken. The lock is never held while waiting for a key. */
static pthread_mutex_t queue_lock = PTHREAD_MUTEX_INITIALIZER;
static int queue[MAX_SEQUENCE];
static size_t queue_start, queue_end;

static COMPAT_THREAD_LOCAL bool polling;

static bool readable(int descriptor, int milliseconds)
{
    return poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, milliseconds) > 0;
}

static int as_on_windows(int byte)
{
    if (byte == '\n')
        return '\r';
    return byte == DELETE ? '\b' : byte;
}

/* One byte at a time, so that later keys stay with the terminal. A sequence that is not known is
   handed on as it is: it may be the answer to a question that the program put to the terminal. */
static void read_key(int terminal)
{
    char bytes[MAX_SEQUENCE + 1] = "";
    const ssize_t count = read(terminal, bytes, 1);
    queue_start = queue_end = 0;
    if (count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN))
        queue[queue_end++] = EOF;
    if (count <= 0)
        return;
    size_t length = 1;
    while (key_unfinished(bytes, length) && readable(terminal, SEQUENCE_WAIT) &&
           read(terminal, bytes + length, 1) == 1)
        length++;
    struct key_codes codes;
    if (key_translate(bytes, &codes)) {
        queue[queue_end++] = KEY_CODE + codes.prefix;
        queue[queue_end++] = KEY_CODE + codes.scan;
        return;
    }
    for (size_t i = 0; i < length; i++)
        queue[queue_end++] = as_on_windows((unsigned char)bytes[i]);
}

/* The next code or NO_KEY. With a terminal, a key that is there already is read. */
static int take_code(int terminal)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    pthread_mutex_lock(&queue_lock);
    if (queue_start == queue_end && terminal >= 0 && readable(terminal, 0))
        read_key(terminal);
    const int code = queue_start < queue_end ? queue[queue_start++] : NO_KEY;
    pthread_mutex_unlock(&queue_lock);
    pthread_setcancelstate(cancellation, NULL);
    return code;
}

static int wait_for_code(int terminal)
{
    int code = NO_KEY;
    while (code == NO_KEY) {
        if (!terminal_hold(terminal))
            poll(NULL, 0, HOLD_INTERVAL);
        else if (readable(terminal, HOLD_INTERVAL))
            code = take_code(terminal);
    }
    terminal_release();
    return code;
}

/* Through the stream, so that it mixes with scanf. A line's end, in either form, is one Enter. */
static int next_from_stream(void)
{
    static atomic_bool after_return;
    int byte = getc(stdin);
    if (after_return && byte == '\n')
        byte = getc(stdin);
    after_return = byte == '\r';
    return byte == '\n' ? '\r' : byte;
}

/* At the end of the input the answers alternate, starting with "no". A loop that waits for a key
   then ends, and so does one that discards keys. */
static bool stream_ready(void)
{
    static atomic_uint asked_at_end;
    if (!compat_input_buffered(stdin) && !readable(STDIN_FILENO, 0))
        return false;
    const int byte = getc(stdin);
    if (byte == EOF)
        return asked_at_end++ % 2 == 1;
    ungetc(byte, stdin);
    return true;
}

/* Windows shows a prompt at once, with or without a line's end. */
static int start_reading(void)
{
    compat_flush(stdout);
    return terminal_open(STDIN_FILENO);
}

static int wait_in_line(int terminal)
{
    unsigned char byte;
    ssize_t count;
    while ((count = read(terminal, &byte, 1)) < 0 && errno == EINTR)
        continue;
    return count == 1 ? as_on_windows(byte) : EOF;
}

static int next_by(int (*wait)(int terminal))
{
    const int saved = errno;
    const int terminal = start_reading();
    const int code = terminal >= 0 ? wait(terminal) : next_from_stream();
    terminal_close(terminal);
    errno = saved;
    return code;
}

int keyboard_next(void)
{
    const int code = take_code(-1);
    return code != NO_KEY ? code : next_by(wait_for_code);
}

int keyboard_next_in_line(void)
{
    return next_by(wait_in_line);
}

bool keyboard_ready(void)
{
    pthread_mutex_lock(&queue_lock);
    bool ready = queue_start < queue_end;
    pthread_mutex_unlock(&queue_lock);
    if (ready)
        return true;
    const int saved = errno;
    const int terminal = start_reading();
    polling = terminal >= 0;
    ready = polling ? terminal_hold(terminal) && readable(terminal, 0) : stream_ready();
    terminal_release();
    terminal_close(terminal);
    errno = saved;
    return ready;
}

void keyboard_idle(void (*wait)(unsigned milliseconds), unsigned milliseconds)
{
    const int terminal = polling ? terminal_open(STDIN_FILENO) : -1;
    polling = false;
    if (terminal >= 0)
        terminal_hold(terminal);
    wait(milliseconds);
    if (terminal >= 0)
        terminal_release();
    terminal_close(terminal);
}
