/* An invalid-parameter handler that counts its calls. */
#ifndef SUPPORT_COUNT_CALL_H
#define SUPPORT_COUNT_CALL_H

#include <stddef.h>
#include <stdint.h>

static int handler_calls;

static inline void count_call(const wchar_t *expression, const wchar_t *function,
                              const wchar_t *file, unsigned line, uintptr_t reserved)
{
    (void)expression, (void)function, (void)file, (void)line, (void)reserved;
    handler_calls++;
}

#endif
