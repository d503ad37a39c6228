/* The edge cases of the checked functions that write a buffer. Each runs narrow and wide. */
#ifndef UNIT_CHECKED_CASES_H
#define UNIT_CHECKED_CASES_H

#include <errno.h>
#include <stdlib.h>

enum function { STRCPY, STRNCPY, STRCAT, STRNCAT, MEMCPY, MEMMOVE, SPRINTF, SNPRINTF };

/* The buffer has 8 units. In "before" and "after", a 0 is a terminator and a ? is any unit. A NULL
   "before" passes a null buffer. The handler runs exactly when the error is not 0. */
static const struct checked_case {
    enum function function;
    const char *before;
    size_t size;
    const char *source; /* the format, for the printing functions */
    size_t count;
    int result, error;
    const char *after;
} checked_cases[] = {
    {STRCPY, "xxxxxxxx", 6, "ab", 0, 0, 0, "ab0???xx"},
    {STRCPY, "xxxxxxxx", 4, "abc", 0, 0, 0, "abc0xxxx"},
    {STRCPY, "xxxxxxxx", 4, "abcd", 0, ERANGE, ERANGE, "0???xxxx"},
    {STRCPY, "xxxxxxxx", 1, "", 0, 0, 0, "0xxxxxxx"},
    {STRCPY, "xxxxxxxx", 0, "a", 0, EINVAL, EINVAL, "xxxxxxxx"},
    {STRCPY, "xxxxxxxx", 4, NULL, 0, EINVAL, EINVAL, "0???xxxx"},
    {STRCPY, NULL, 4, "a", 0, EINVAL, EINVAL, NULL},
    {STRCPY, NULL, 0, "a", 0, EINVAL, EINVAL, NULL},

    {STRNCPY, "xxxxxxxx", 4, "abcdef", 2, 0, 0, "ab0?xxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abcdef", 3, 0, 0, "abc0xxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abcdef", 4, ERANGE, ERANGE, "0???xxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abc", 100, 0, 0, "abc0xxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abc", _TRUNCATE, 0, 0, "abc0xxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abcd", _TRUNCATE, STRUNCATE, 0, "abc0xxxx"},
    {STRNCPY, "xxxxxxxx", 1, "a", _TRUNCATE, STRUNCATE, 0, "0xxxxxxx"},
    {STRNCPY, "xxxxxxxx", 4, "abc", 0, 0, 0, "0???xxxx"},
    {STRNCPY, "xxxxxxxx", 4, NULL, 0, 0, 0, "0???xxxx"},
    {STRNCPY, "xxxxxxxx", 4, NULL, 1, EINVAL, EINVAL, "0???xxxx"},
    {STRNCPY, "xxxxxxxx", 0, "a", 1, EINVAL, EINVAL, "xxxxxxxx"},
    {STRNCPY, NULL, 4, "a", 1, EINVAL, EINVAL, NULL},
    {STRNCPY, NULL, 0, "a", 0, 0, 0, NULL},

    {STRCAT, "ab0xxxxx", 6, "c", 0, 0, 0, "abc0??xx"},
    {STRCAT, "ab0xxxxx", 5, "cd", 0, 0, 0, "abcd0xxx"},
    {STRCAT, "ab0xxxxx", 5, "cde", 0, ERANGE, ERANGE, "0????xxx"},
    {STRCAT, "ab0xxxxx", 3, "", 0, 0, 0, "ab0xxxxx"},
    {STRCAT, "abcd0xxx", 4, "e", 0, EINVAL, EINVAL, "0???0xxx"},
    {STRCAT, "ab0xxxxx", 0, "c", 0, EINVAL, EINVAL, "ab0xxxxx"},
    {STRCAT, "ab0xxxxx", 5, NULL, 0, EINVAL, EINVAL, "0????xxx"},
    {STRCAT, NULL, 5, "c", 0, EINVAL, EINVAL, NULL},

    {STRNCAT, "ab0xxxxx", 5, "cdef", 2, 0, 0, "abcd0xxx"},
    {STRNCAT, "ab0xxxxx", 5, "cdef", 3, ERANGE, ERANGE, "0????xxx"},
    {STRNCAT, "ab0xxxxx", 5, "cd", _TRUNCATE, 0, 0, "abcd0xxx"},
    {STRNCAT, "ab0xxxxx", 5, "cde", _TRUNCATE, STRUNCATE, 0, "abcd0xxx"},
    {STRNCAT, "ab0xxxxx", 5, NULL, 0, 0, 0, "ab0??xxx"},
    {STRNCAT, "ab0xxxxx", 5, NULL, 1, EINVAL, EINVAL, "0????xxx"},
    {STRNCAT, "abcd0xxx", 4, "e", _TRUNCATE, EINVAL, EINVAL, "0???0xxx"},
    {STRNCAT, "ab0xxxxx", 0, "c", 1, EINVAL, EINVAL, "ab0xxxxx"},
    {STRNCAT, NULL, 5, "c", 1, EINVAL, EINVAL, NULL},
    {STRNCAT, NULL, 0, "c", 0, 0, 0, NULL},

    {MEMCPY, "xxxxxxxx", 4, "abcde", 2, 0, 0, "abxxxxxx"},
    {MEMCPY, "xxxxxxxx", 4, "abcde", 4, 0, 0, "abcdxxxx"},
    {MEMCPY, "xxxxxxxx", 4, "abcde", 5, ERANGE, ERANGE, "0000xxxx"},
    {MEMCPY, "xxxxxxxx", 0, "abcde", 1, ERANGE, ERANGE, "xxxxxxxx"},
    {MEMCPY, "xxxxxxxx", 4, NULL, 1, EINVAL, EINVAL, "0000xxxx"},
    {MEMCPY, NULL, 4, "a", 1, EINVAL, EINVAL, NULL},
    {MEMCPY, NULL, 0, NULL, 0, 0, 0, NULL},

    {MEMMOVE, "xxxxxxxx", 4, "abcde", 4, 0, 0, "abcdxxxx"},
    {MEMMOVE, "xxxxxxxx", 4, "abcde", 5, ERANGE, ERANGE, "xxxxxxxx"},
    {MEMMOVE, "xxxxxxxx", 4, NULL, 1, EINVAL, EINVAL, "xxxxxxxx"},
    {MEMMOVE, NULL, 4, "a", 1, EINVAL, EINVAL, NULL},
    {MEMMOVE, NULL, 0, NULL, 0, 0, 0, NULL},

    {SPRINTF, "xxxxxxxx", 6, "a%%", 0, 2, 0, "a%0???xx"},
    {SPRINTF, "xxxxxxxx", 4, "abc", 0, 3, 0, "abc0xxxx"},
    {SPRINTF, "xxxxxxxx", 4, "abcd", 0, -1, ERANGE, "0???xxxx"},
    {SPRINTF, "xxxxxxxx", 0, "a", 0, -1, EINVAL, "xxxxxxxx"},
    {SPRINTF, "xxxxxxxx", 4, NULL, 0, -1, EINVAL, "????xxxx"},
    {SPRINTF, "xxxxxxxx", 4, "a%n", 0, -1, EINVAL, "0???xxxx"},
    {SPRINTF, "xxxxxxxx", 4, "a%y", 0, -1, EINVAL, "0???xxxx"},
    {SPRINTF, NULL, 4, "a", 0, -1, EINVAL, NULL},

    {SNPRINTF, "xxxxxxxx", 4, "abc", 3, 3, 0, "abc0xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "abc", 9, 3, 0, "abc0xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "abcd", 2, -1, 0, "ab0?xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "abcd", 4, -1, ERANGE, "0???xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "abc", _TRUNCATE, 3, 0, "abc0xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "abcd", _TRUNCATE, -1, 0, "abc0xxxx"},
    {SNPRINTF, "xxxxxxxx", 4, "a", 0, -1, 0, "0???xxxx"},
    {SNPRINTF, "xxxxxxxx", 0, "a", 1, -1, EINVAL, "xxxxxxxx"},
    {SNPRINTF, "xxxxxxxx", 4, NULL, 1, -1, EINVAL, "????xxxx"},
    {SNPRINTF, NULL, 4, "a", 1, -1, EINVAL, NULL},
    {SNPRINTF, NULL, 0, "a", 0, 0, 0, NULL},
};

#endif
