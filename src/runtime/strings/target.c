/* The rules that every checked function applies to its buffer. */
#include <config.h>

#include "runtime/strings/target.h"

#include "runtime/handler/handler.h"

#include <limits.h>

enum { UNUSED_FILL = 0xFE };

void target_end(struct target target, size_t length)
{
    text_store(target.units, target.width, length, 0);
    /* Programs pass INT_MAX or SIZE_MAX to say that they do not know the size. */
    if (library_is_debug && target.size < INT_MAX &&
        target.size <= debug_attached()->fill_threshold())
        memset((char *)target.units + (length + 1) * target.width, UNUSED_FILL,
               (target.size - length - 1) * target.width);
}

int target_too_small(struct target target)
{
    target_end(target, 0);
    return REJECT(target.function, L"Buffer is too small", ERANGE);
}

int target_reject(struct target target, const wchar_t *rule)
{
    if (target.units)
        target_end(target, 0);
    return REJECT(target.function, rule, EINVAL);
}
