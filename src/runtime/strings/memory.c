/* memcpy_s and memmove_s, narrow and wide. */
#include <config.h>

#include "runtime/handler/handler.h"
#include "runtime/strings/target.h"

enum on_failure { CLEAR_TARGET, KEEP_TARGET };

static errno_t transfer(struct target target, const void *source, size_t count,
                        enum on_failure on_failure)
{
    if (count == 0)
        return 0;
    if (!REQUIRE(target.function, target.units, L"the buffer must not be NULL"))
        return EINVAL;
    if (source && count <= target.size) {
        memmove(target.units, source, count * target.width);
        return 0;
    }
    if (on_failure == CLEAR_TARGET)
        memset(target.units, 0, target.size * target.width);
    return source ? REJECT(target.function, L"Buffer is too small", ERANGE)
                  : REJECT(target.function, L"the source must not be NULL", EINVAL);
}

errno_t memcpy_s(void *target, rsize_t size, const void *source, rsize_t count)
{
    return transfer((struct target){L"memcpy_s", target, size, NARROW}, source, count,
                    CLEAR_TARGET);
}

errno_t memmove_s(void *target, rsize_t size, const void *source, rsize_t count)
{
    return transfer((struct target){L"memmove_s", target, size, NARROW}, source, count,
                    KEEP_TARGET);
}

errno_t wmemcpy_s(wchar_t *target, rsize_t size, const wchar_t *source, rsize_t count)
{
    return transfer((struct target){L"wmemcpy_s", target, size, WIDE}, source, count, CLEAR_TARGET);
}

errno_t wmemmove_s(wchar_t *target, rsize_t size, const wchar_t *source, rsize_t count)
{
    return transfer((struct target){L"wmemmove_s", target, size, WIDE}, source, count, KEEP_TARGET);
}
