/* Files for a test to work on, in a directory of its own. */
#ifndef SYSTEM_SCRATCH_H
#define SYSTEM_SCRATCH_H

#include <direct.h>
#include <io.h>

#include "unit.h"

enum { WRITABLE = _S_IREAD | _S_IWRITE, CLOSED = 999 };

/* Each is inside the one before, which keeps the paths short. */
static inline void enter_new_directory(void)
{
    char name[] = "XXXXXX";
    assert_non_null(mkdtemp(name));
    assert_int_equal(_chdir(name), 0);
    umask(022);
}

static inline void make_file(const char *path, const char *text)
{
    const int file = _creat(path, WRITABLE);
    assert_int_equal(_write(file, text, strlen(text)), strlen(text));
    assert_int_equal(_close(file), 0);
}

static inline bool holds(const char *path, const char *expected, size_t size)
{
    char bytes[64];
    const int file = open(path, O_RDONLY);
    const ssize_t count = read(file, bytes, sizeof bytes);
    close(file);
    return count == (ssize_t)size && memcmp(bytes, expected, size) == 0;
}

#define assert_holds(path, literal) assert_true(holds(path, literal, sizeof(literal) - 1))
#define assert_refused(call, error) assert_fails(call, -1, error, 0)
#define assert_bad_descriptor(call) assert_fails(call, -1, EBADF, 1)

static inline int permissions_of(const char *path)
{
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    return (int)(status.st_mode & 0777);
}

#endif
