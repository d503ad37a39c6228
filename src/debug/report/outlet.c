/* The writing of reports, and what happens when it fails. */
#include <config.h>

#include "debug/report/outlet.h"

#include "compat.h"
#include "runtime/format/format.h"
#include "runtime/format/notice.h"
#include "runtime/options/options.h"

#include <fcntl.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NOT_OPEN = -1, LANE_COUNT = 2, LANE_SIZE = LOAN_SIZE / LANE_COUNT };

int outlet_open_pattern(const char *pattern, int flags)
{
    struct loan loan;
    struct sink path = loan_sink(&loan, MAX_OPTION_PATH, NARROW);
    for (; *pattern; pattern++) {
        const bool escape = pattern[0] == '%' && (pattern[1] == 'p' || pattern[1] == '%');
        pattern += escape;
        if (escape && *pattern == 'p')
            sink_print(&path, "%ld", (long)getpid());
        else
            sink_append(&path, narrow_text(pattern), 1);
    }
    sink_finish(&path);
    const int descriptor =
        sink_overflowed(&path) ? NOT_OPEN : open(path.buffer, flags | O_CLOEXEC | O_NOCTTY, 0666);
    loan_return(&loan);
    return descriptor;
}

static void complain_of_log(void)
{
    static atomic_bool complained;
    if (!atomic_exchange(&complained, true))
        notice("cannot write the log \"%s\"; reports go to stderr instead", options_get()->log);
}

/* The log is open only while none of the program's code runs, so that the program cannot close it
   or be handed its number, and so that %p is right after a fork. */
int outlet_debugger(struct outlet *outlet)
{
    const char *pattern = options_get()->log;
    if (outlet->debugger == NOT_OPEN && pattern[0]) {
        outlet->debugger = outlet_open_pattern(pattern, O_WRONLY | O_CREAT | O_APPEND);
        outlet->owns_debugger = outlet->debugger != NOT_OPEN;
        if (!outlet->owns_debugger)
            complain_of_log();
    }
    if (outlet->debugger == NOT_OPEN)
        outlet->debugger = STDERR_FILENO;
    return outlet->debugger;
}

static bool emit(const struct outlet *outlet, int descriptor, const char *bytes, size_t length)
{
    static atomic_bool complained;
    if (compat_write(descriptor, bytes, length))
        return true;
    if (outlet->owns_debugger && descriptor == outlet->debugger) {
        complain_of_log();
        compat_write(STDERR_FILENO, bytes, length);
    } else if (descriptor != STDERR_FILENO && !atomic_exchange(&complained, true)) {
        notice("cannot write to the report file; it is closed, full, or not from _get_osfhandle");
    }
    return false;
}

static void empty_lane(const struct outlet *outlet, struct lane *lane)
{
    if (lane->length > 0)
        emit(outlet, lane->descriptor, lane->bytes, lane->length);
    lane->length = 0;
}

static void empty_lanes(struct outlet *outlet)
{
    for (size_t i = 0; i < outlet->lanes_used; i++)
        empty_lane(outlet, &outlet->lanes[i]);
    outlet->lanes_used = 0;
}

static bool same_file(int one, int other)
{
    struct stat status;
    if (fstat(one, &status) != 0)
        return false;
    const dev_t device = status.st_dev;
    const ino_t node = status.st_ino;
    return fstat(other, &status) == 0 && status.st_dev == device && status.st_ino == node;
}

/* NULL if the outlet does not gather. Two descriptors of one file or terminal share a lane, which
   keeps their lines in order. */
static struct lane *lane_for(struct outlet *outlet, int descriptor)
{
    struct lane *lanes = outlet->lanes;
    for (size_t i = 0; i < outlet->lanes_used; i++)
        if (lanes[i].descriptor == descriptor || lanes[i].twin == descriptor)
            return &lanes[i];
    /* What the program printed earlier comes out first. */
    if (descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO) {
        empty_lane(outlet, &lanes[0]);
        compat_flush(descriptor == STDOUT_FILENO ? stdout : stderr);
    }
    if (!lanes[0].bytes)
        return NULL;
    if (outlet->lanes_used == LANE_COUNT)
        empty_lanes(outlet);
    if (outlet->lanes_used == 1 && same_file(lanes[0].descriptor, descriptor)) {
        lanes[0].twin = descriptor;
        return &lanes[0];
    }
    struct lane *lane = &lanes[outlet->lanes_used++];
    lane->descriptor = lane->twin = descriptor;
    return lane;
}

bool outlet_write(struct outlet *outlet, int descriptor, const char *text)
{
    const size_t length = strlen(text);
    struct lane *lane = lane_for(outlet, descriptor);
    if (lane && length > LANE_SIZE - lane->length)
        empty_lane(outlet, lane);
    if (!lane || length > LANE_SIZE)
        return emit(outlet, descriptor, text, length);
    memcpy(lane->bytes + lane->length, text, length);
    lane->length += length;
    return true;
}

void outlet_open(struct outlet *outlet, enum outlet_manner manner)
{
    *outlet = (struct outlet){.debugger = NOT_OPEN};
    char *bytes = manner == OUTLET_GATHERING ? loan_take(&outlet->loan) : NULL;
    for (size_t i = 0; bytes && i < LANE_COUNT; i++)
        outlet->lanes[i].bytes = bytes + i * LANE_SIZE;
}

void outlet_flush(struct outlet *outlet)
{
    const int saved_errno = errno;
    empty_lanes(outlet);
    if (outlet->owns_debugger)
        close(outlet->debugger);
    outlet->debugger = NOT_OPEN;
    outlet->owns_debugger = false;
    errno = saved_errno;
}

void outlet_close(struct outlet *outlet)
{
    outlet_flush(outlet);
    loan_return(&outlet->loan);
}
