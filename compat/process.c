/* The environment, descriptors, streams and the debugger. */
#include <config.h>

#include "compat.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#if HAVE_STDIO_EXT_H
#include <stdio_ext.h>
#endif
#if HAVE_STRUCT_KINFO_PROC_KP_PROC
#include <sys/sysctl.h>
#endif

bool compat_environment_ready(void)
{
#if HAVE_DECL_ENVIRON
    return environ != NULL;
#else
    return true;
#endif
}

const char *compat_secure_getenv(const char *name)
{
#if HAVE_SECURE_GETENV
    return secure_getenv(name);
#elif HAVE_ISSETUGID
    return issetugid() ? NULL : getenv(name);
#else
    return getuid() != geteuid() || getgid() != getegid() ? NULL : getenv(name);
#endif
}

bool compat_write_plainly(int descriptor, const char *bytes, size_t count)
{
    while (count > 0) {
        const ssize_t written = write(descriptor, bytes, count);
        if (written < 0 && errno == EINTR)
            continue;
        if (written <= 0)
            return false;
        bytes += written;
        count -= (size_t)written;
    }
    return true;
}

/* Takes back a signal that a write raised while it was blocked. */
static void discard_signal(int number)
{
    sigset_t set;
    if (sigpending(&set) != 0 || sigismember(&set, number) != 1)
        return;
    sigemptyset(&set);
    sigaddset(&set, number);
    sigwait(&set, &number);
}

struct shield {
    sigset_t mask;
    int cancellation;
};

static void raise_shield(struct shield *saved)
{
    sigset_t fatal;
    sigemptyset(&fatal);
    sigaddset(&fatal, SIGPIPE);
    sigaddset(&fatal, SIGXFSZ);
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &saved->cancellation);
    pthread_sigmask(SIG_BLOCK, &fatal, &saved->mask);
}

static bool lower_shield(const struct shield *saved, bool succeeded)
{
    const int error = errno;
    if (!succeeded && (error == EPIPE || error == EFBIG))
        discard_signal(error == EPIPE ? SIGPIPE : SIGXFSZ);
    pthread_sigmask(SIG_SETMASK, &saved->mask, NULL);
    pthread_setcancelstate(saved->cancellation, NULL);
    errno = error;
    return succeeded;
}

bool compat_write(int descriptor, const char *bytes, size_t count)
{
    struct shield shield;
    raise_shield(&shield);
    return lower_shield(&shield, compat_write_plainly(descriptor, bytes, count));
}

static bool has_output(FILE *stream)
{
#if HAVE_STDIO_EXT_H
    return __fpending(stream) > 0;
#else
    return fwide(stream, 0) != 0;
#endif
}

void compat_flush(FILE *stream)
{
    if (ftrylockfile(stream) != 0)
        return;
    if (has_output(stream)) {
        struct shield shield;
        raise_shield(&shield);
        lower_shield(&shield, fflush(stream) == 0);
    }
    funlockfile(stream);
}

bool compat_fopen_converts(void)
{
    static atomic_bool converts;
    FILE *probe = converts ? NULL : fopen("/dev/null", "r,ccs=UTF-16LE");
    if (probe) {
        converts = fwide(probe, 0) > 0;
        fclose(probe);
    }
    return converts;
}

bool compat_debugger_attached(void)
{
#if HAVE_STRUCT_KINFO_PROC_KP_PROC
    struct kinfo_proc process = {0};
    size_t size = sizeof process;
    int name[] = {CTL_KERN, KERN_PROC, KERN_PROC_PID, getpid()};
    return sysctl(name, 4, &process, &size, NULL, 0) == 0 && (process.kp_proc.p_flag & P_TRACED);
#else
    static const char label[] = "\nTracerPid:\t";
    char status[1024];
    const int descriptor = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    const ssize_t length = read(descriptor, status, sizeof status - 1);
    close(descriptor);
    status[length > 0 ? length : 0] = '\0';
    const char *tracer = strstr(status, label);
    return tracer && tracer[sizeof label - 1] != '0';
#endif
}
