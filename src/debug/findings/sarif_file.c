/* Keeps the file whole at all times, by writing each result over the closing brackets and adding
   them again. All that it needs to know is in the file, so a forked child can go on with it. */
#include <config.h>

#include "debug/findings/sarif_file.h"

#include "compat.h"
#include "debug/report/outlet.h"
#include "runtime/format/notice.h"
#include "runtime/options/options.h"

#include <fcntl.h>
#include <pthread.h>
#include <sys/stat.h>
#include <unistd.h>

static const char opening[] =
    "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\",\n"
    "\"runs\":[{\"tool\":{\"driver\":{\"name\":\"msvccompat\",\"version\":\"" PACKAGE_VERSION
    "\"}},\n\"results\":[";
static const char closing[] = "\n]}]}\n";

enum { OPENING_LENGTH = sizeof opening - 1, CLOSING_LENGTH = sizeof closing - 1 };

static bool put(int descriptor, const char *text)
{
    return compat_write(descriptor, text, strlen(text));
}

static bool cut_at(int descriptor, off_t offset)
{
    return ftruncate(descriptor, offset) == 0 && lseek(descriptor, offset, SEEK_SET) == offset;
}

/* Where the results end, or 0 if the file is not a whole document. */
static off_t end_of_results(int descriptor, off_t size)
{
    char tail[CLOSING_LENGTH];
    const off_t end = size - CLOSING_LENGTH;
    const bool whole = end >= OPENING_LENGTH &&
                       pread(descriptor, tail, sizeof tail, end) == CLOSING_LENGTH &&
                       memcmp(tail, closing, sizeof tail) == 0;
    return whole ? end : 0;
}

/* When the disk fills up, the earlier results are kept. */
static bool append(int descriptor, off_t end, const char *result)
{
    if (lseek(descriptor, end, SEEK_SET) == end &&
        put(descriptor, end == OPENING_LENGTH ? "\n" : ",\n") && put(descriptor, result) &&
        put(descriptor, closing))
        return true;
    if (cut_at(descriptor, end))
        put(descriptor, closing);
    return false;
}

static bool edit(int descriptor, bool reset, const char *result)
{
    /* Closing the descriptor unlocks. A file system that has no locks is used without. */
    struct flock turn = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    while (fcntl(descriptor, F_SETLKW, &turn) != 0 && errno == EINTR)
        continue;
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    off_t end = reset ? 0 : end_of_results(descriptor, status.st_size);
    if (end == 0) {
        if (!cut_at(descriptor, 0) || !put(descriptor, opening) || !put(descriptor, closing))
            return false;
        end = OPENING_LENGTH;
    }
    return !result || append(descriptor, end, result);
}

static void update(bool reset, const char *result)
{
    static bool complained;
    const char *pattern = options_get()->sarif;
    const int saved_errno = errno;
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    const int descriptor = outlet_open_pattern(pattern, O_RDWR | O_CREAT | O_NONBLOCK);
    if ((descriptor < 0 || !edit(descriptor, reset, result)) && !complained) {
        complained = true;
        notice("cannot write the SARIF file \"%.800s\"; it must be a regular file, in a directory "
               "that exists and has room",
               pattern);
    }
    if (descriptor >= 0)
        close(descriptor);
    pthread_setcancelstate(cancellation, NULL);
    errno = saved_errno;
}

void sarif_file_reset(void)
{
    update(true, NULL);
}

void sarif_file_add(const char *result)
{
    update(false, result);
}
