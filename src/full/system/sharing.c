/* Share modes and _locking.

   An open that denies something says so, and says what access it has, by locking one byte in each
   of up to four ranges far beyond any data. An open that denies nothing only looks at the ranges,
   so that it is never in the way of a program that locks the whole file. */
#include <config.h>

#include "full/system/sharing.h"

#include "files.h"
#include "full/system/file.h"

#include <io.h>
#include <sys/locking.h>

/* A mark conflicts with the one whose number differs in the lowest bit. */
enum mark { READS, DENIES_READING, WRITES, DENIES_WRITING, MARK_COUNT };

enum { RANGE_SIZE = 8192, LOCKING_ATTEMPTS = 10 };

static struct flock range_of(int mark, short type, int first, int count)
{
    const off_t start = INT64_MAX - (off_t)(mark + 1) * RANGE_SIZE + first;
    return (struct flock){.l_type = type, .l_whence = SEEK_SET, .l_start = start, .l_len = count};
}

/* A lock that is longer than a byte is somebody's lock on the whole file, and no mark. */
static bool marked_by_another(int descriptor, int mark)
{
    struct flock lock = range_of(mark, F_WRLCK, 0, RANGE_SIZE);
    return compat_lock_find(descriptor, &lock) && lock.l_type != F_UNLCK && lock.l_len == 1;
}

/* A descriptor that cannot read cannot share a byte either, so it looks for one of its own. Every
   second byte stays free, so that the system never joins two marks. */
static void leave_mark(int descriptor, int mark, bool reads)
{
    for (int byte = 1; byte < RANGE_SIZE - 1; byte += 2) {
        struct flock lock = range_of(mark, reads ? F_RDLCK : F_WRLCK, byte, 1);
        if (compat_lock_set(descriptor, &lock) || (errno != EAGAIN && errno != EACCES))
            return;
    }
}

bool sharing_valid(int sharing)
{
    return sharing == _SH_DENYRW || sharing == _SH_DENYWR || sharing == _SH_DENYRD ||
           sharing == _SH_DENYNO || sharing == _SH_SECURE;
}

bool sharing_claim(int descriptor, int sharing)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    const int saved = errno;
    const int access = fcntl(descriptor, F_GETFL) & O_ACCMODE;
    if (sharing == _SH_SECURE)
        sharing = access == O_RDONLY ? _SH_DENYWR : _SH_DENYRW;
    const bool marks[MARK_COUNT] = {
        [READS] = access != O_WRONLY,
        [WRITES] = access != O_RDONLY,
        [DENIES_READING] = sharing == _SH_DENYRW || sharing == _SH_DENYRD,
        [DENIES_WRITING] = sharing == _SH_DENYRW || sharing == _SH_DENYWR,
    };
    /* Marking comes before looking, so that of two opens at once at least one sees the other. */
    for (int mark = 0; mark < MARK_COUNT && sharing != _SH_DENYNO; mark++)
        if (marks[mark])
            leave_mark(descriptor, mark, marks[READS]);
    bool conflict = false;
    for (int mark = 0; mark < MARK_COUNT; mark++)
        conflict = conflict || (marks[mark] && marked_by_another(descriptor, mark ^ 1));
    errno = conflict ? EACCES : saved;
    return !conflict;
}

static struct flock region(short type, long size)
{
    return (struct flock){.l_type = type, .l_whence = SEEK_CUR, .l_len = size};
}

/* A descriptor that cannot write gets only a shared lock, and so looks for others' locks first. */
static int lock_region(int descriptor, long size)
{
    const bool writes = (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY;
    struct flock other = region(F_WRLCK, size), own = region(writes ? F_WRLCK : F_RDLCK, size);
    if (!compat_lock_find(descriptor, &other))
        return -1;
    if (other.l_type != F_UNLCK)
        return file_failure(EACCES);
    if (compat_lock_set(descriptor, &own))
        return 0;
    return file_failure(errno == EAGAIN ? EACCES : errno);
}

static int wait_for_region(int descriptor, long size)
{
    for (int attempt = 1; lock_region(descriptor, size) != 0; attempt++) {
        if (errno != EACCES)
            return -1;
        if (attempt == LOCKING_ATTEMPTS)
            return file_failure(EDEADLK);
        sleep(1);
    }
    return 0;
}

int _locking(int descriptor, int action, long size)
{
    if (!file_is_open(L"_locking", descriptor) ||
        !REQUIRE(L"_locking", action >= _LK_UNLCK && action <= _LK_NBRLCK && size >= 0,
                 L"the action must be an _LK_ constant, and the size not negative"))
        return -1;
    /* To the system, a size of 0 means the rest of the file. */
    if (size == 0)
        return 0;
    if (action == _LK_LOCK || action == _LK_RLCK)
        return wait_for_region(descriptor, size);
    if (action != _LK_UNLCK)
        return lock_region(descriptor, size);
    struct flock lock = region(F_UNLCK, size);
    return compat_lock_set(descriptor, &lock) ? 0 : -1;
}
