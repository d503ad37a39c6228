/* strcpy_s, strncpy_s, strcat_s and strncat_s, narrow and wide. */
#include <config.h>

#include "runtime/handler/handler.h"
#include "runtime/strings/target.h"

enum placement { REPLACE, APPEND };

/* A count that takes the whole source without asking for truncation. */
#define EVERYTHING (_TRUNCATE - 1)

static errno_t copy(struct target target, enum placement placement, const void *source,
                    size_t count)
{
    if (count == 0 && !target.units && target.size == 0)
        return 0;
    if (!target_usable(target))
        return EINVAL;
    if (!source && count > 0)
        return target_reject(target, L"the source must not be NULL");

    size_t start = 0;
    if (placement == APPEND)
        start = text_length((struct text){target.units, target.width}, target.size);
    if (start == target.size)
        return target_reject(target, L"the string in the buffer must be terminated");

    const size_t room = target.size - start;
    size_t length = 0;
    if (count > 0)
        length = text_length((struct text){source, target.width}, count < room ? count : room);
    const bool fits = length < room;
    if (!fits && count != _TRUNCATE)
        return target_too_small(target);
    if (!fits)
        length = room - 1;
    if (length > 0)
        memmove((char *)target.units + start * target.width, source, length * target.width);
    target_end(target, start + length);
    return fits ? 0 : STRUNCATE;
}

errno_t strcpy_s(char *target, rsize_t size, const char *source)
{
    return copy((struct target){L"strcpy_s", target, size, NARROW}, REPLACE, source, EVERYTHING);
}

errno_t strncpy_s(char *target, rsize_t size, const char *source, rsize_t count)
{
    return copy((struct target){L"strncpy_s", target, size, NARROW}, REPLACE, source, count);
}

errno_t strcat_s(char *target, rsize_t size, const char *source)
{
    return copy((struct target){L"strcat_s", target, size, NARROW}, APPEND, source, EVERYTHING);
}

errno_t strncat_s(char *target, rsize_t size, const char *source, rsize_t count)
{
    return copy((struct target){L"strncat_s", target, size, NARROW}, APPEND, source, count);
}

errno_t wcscpy_s(wchar_t *target, rsize_t size, const wchar_t *source)
{
    return copy((struct target){L"wcscpy_s", target, size, WIDE}, REPLACE, source, EVERYTHING);
}

errno_t wcsncpy_s(wchar_t *target, rsize_t size, const wchar_t *source, rsize_t count)
{
    return copy((struct target){L"wcsncpy_s", target, size, WIDE}, REPLACE, source, count);
}

errno_t wcscat_s(wchar_t *target, rsize_t size, const wchar_t *source)
{
    return copy((struct target){L"wcscat_s", target, size, WIDE}, APPEND, source, EVERYTHING);
}

errno_t wcsncat_s(wchar_t *target, rsize_t size, const wchar_t *source, rsize_t count)
{
    return copy((struct target){L"wcsncat_s", target, size, WIDE}, APPEND, source, count);
}
