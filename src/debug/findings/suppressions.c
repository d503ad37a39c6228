/* Reads the suppression file, and holds stacks against it. */
#include <config.h>

#include "debug/findings/suppressions.h"

#include "debug/findings/frames.h"
#include "debug/findings/suppression_text.h"
#include "runtime/format/notice.h"
#include "runtime/options/options.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { FIRST_SIZE = 16 * 1024, MAX_SIZE = 64 * 1024 * 1024, MAX_COMPLAINTS = 20 };

static const char *patterns = "";

struct contents {
    unsigned char *bytes;
    size_t length, capacity;
};

/* The file may be a pipe, so its size is not known. Returns 0, or an errno value. */
static int read_all(int descriptor, struct contents *contents)
{
    for (;;) {
        if (contents->length == contents->capacity) {
            const size_t capacity = contents->capacity ? 2 * contents->capacity : FIRST_SIZE;
            if (capacity > MAX_SIZE)
                return EFBIG;
            void *bytes = compat_pages_grow(contents->bytes, contents->capacity, capacity);
            if (!bytes)
                return ENOMEM;
            *contents = (struct contents){bytes, contents->length, capacity};
        }
        const ssize_t count = read(descriptor, contents->bytes + contents->length,
                                   contents->capacity - contents->length);
        if (count == 0 || (count < 0 && errno != EINTR))
            return count == 0 ? 0 : errno;
        contents->length += count > 0 ? (size_t)count : 0;
    }
}

static void complain(size_t number, const char *line, const char *problem)
{
    static unsigned complaints;
    const char *path = options_get()->suppressions;
    if (++complaints <= MAX_COMPLAINTS)
        notice("%.600s:%Iu: ignoring \"%.200s\": %s", path, number, line, problem);
    else if (complaints == MAX_COMPLAINTS + 1)
        notice("%.600s: ignoring more lines like those", path);
}

/* Returns 0, or an errno value. */
static int load(const char *path)
{
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return errno;
    struct contents file = {0};
    const int error = read_all(descriptor, &file);
    close(descriptor);
    char *list = error ? NULL : compat_pages(suppression_room(file.length));
    if (list) {
        suppression_parse(file.bytes, file.length, list, complain);
        patterns = list;
    }
    compat_pages_release(file.bytes, file.capacity);
    return list || error ? error : ENOMEM;
}

/* By the time of the check, the program may have no right or no descriptor left to open it. */
__attribute__((constructor)) static void load_at_start(void)
{
    const int saved_errno = errno;
    const char *path = options_get()->suppressions;
    const int error = path[0] ? load(path) : 0;
    if (error)
        notice("cannot read the suppression file \"%.800s\": %s", path, strerror(error));
    errno = saved_errno;
}

static bool is_named(const char *text)
{
    for (const char *pattern = patterns; *pattern; pattern += strlen(pattern) + 1)
        if (suppression_matches(pattern, text))
            return true;
    return false;
}

bool suppressions_cover(const struct site *site)
{
    if (!patterns[0])
        return false;
    const struct frames *frames = frames_open(site);
    bool covered = is_named(site->file);
    for (size_t i = 0; i < frames->length && !covered; i++) {
        const struct frame *frame = &frames->at[i];
        const bool new_module = i == 0 || frame->place->module != frame[-1].place->module;
        covered = is_named(frame->full_name) || is_named(frame->file) ||
                  (frame->name != frame->full_name && is_named(frame->name)) ||
                  (new_module && is_named(frame_module(frame)));
    }
    frames_close();
    return covered;
}
