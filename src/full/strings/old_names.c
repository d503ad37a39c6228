/* Microsoft's old names, which have no underscore. Programs define these for themselves too, and
   then theirs must win, in a static link as well. */
#include <config.h>

#include <stdlib.h>
#include <string.h>

#define OLD_NAME(result, name, parameters, arguments)                                              \
    __attribute__((weak)) result name parameters                                                   \
    {                                                                                              \
        return _##name arguments;                                                                  \
    }

/* clang-format off */
OLD_NAME(char *, itoa, (int value, char *buffer, int radix), (value, buffer, radix))
OLD_NAME(char *, ltoa, (long value, char *buffer, int radix), (value, buffer, radix))
OLD_NAME(char *, ultoa, (unsigned long value, char *buffer, int radix), (value, buffer, radix))
OLD_NAME(int, strcmpi, (const char *one, const char *two), (one, two))
OLD_NAME(int, memicmp, (const void *one, const void *two, size_t count), (one, two, count))
OLD_NAME(int, stricmp, (const char *one, const char *two), (one, two))
OLD_NAME(int, strnicmp, (const char *one, const char *two, size_t count), (one, two, count))
OLD_NAME(char *, strlwr, (char *text), (text))
OLD_NAME(char *, strupr, (char *text), (text))
OLD_NAME(char *, strrev, (char *text), (text))
OLD_NAME(char *, strset, (char *text, int unit), (text, unit))
OLD_NAME(char *, strnset, (char *text, int unit, size_t count), (text, unit, count))
OLD_NAME(int, wcsicmp, (const wchar_t *one, const wchar_t *two), (one, two))
OLD_NAME(int, wcsnicmp, (const wchar_t *one, const wchar_t *two, size_t count), (one, two, count))
OLD_NAME(wchar_t *, wcslwr, (wchar_t *text), (text))
OLD_NAME(wchar_t *, wcsupr, (wchar_t *text), (text))
OLD_NAME(wchar_t *, wcsrev, (wchar_t *text), (text))
OLD_NAME(wchar_t *, wcsset, (wchar_t *text, wchar_t unit), (text, unit))
OLD_NAME(wchar_t *, wcsnset, (wchar_t *text, wchar_t unit, size_t count), (text, unit, count))
/* clang-format on */
