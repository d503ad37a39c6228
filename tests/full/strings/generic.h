/* What the suites here share. They are written with <tchar.h>, and run narrow and wide. */
#ifndef STRINGS_GENERIC_H
#define STRINGS_GENERIC_H

#include "unit.h"

#include <tchar.h>

enum { UNITS = 80, UNTOUCHED = 0x55, FILLED = 0xFE };

static TCHAR buffer[UNITS];

/* The buffer, with every byte marked. */
static inline TCHAR *fresh(void)
{
    return (TCHAR *)memset(buffer, UNTOUCHED, sizeof buffer);
}

static inline TCHAR *holding(const TCHAR *text)
{
    return _tcscpy(fresh(), text);
}

static inline bool untouched_from(size_t index)
{
    return all_bytes(buffer + index, (UNITS - index) * sizeof(TCHAR), UNTOUCHED);
}

/* Whether a checked function that was told this size left this text, and kept within it. */
static inline bool left(const TCHAR *text, size_t size)
{
    const size_t used = _tcslen(text) + 1;
    return memcmp(buffer, text, used * sizeof(TCHAR)) == 0 && untouched_from(size) &&
           (!debug_build || all_bytes(buffer + used, (size - used) * sizeof(TCHAR), FILLED));
}

/* The same for a function that is told no size. */
static inline bool left_only(const TCHAR *text)
{
    return left(text, _tcslen(text) + 1);
}

#define assert_leaves(call, text, size) assert_true((call) == 0 && left(_T(text), size))
#define assert_gives(call, text) assert_true((call) == buffer && left_only(_T(text)))
#define assert_empties(call, error, size)                                                          \
    do {                                                                                           \
        assert_fails(call, error, error, 1);                                                       \
        assert_true(left(_T(""), size));                                                           \
    } while (0)

#endif
