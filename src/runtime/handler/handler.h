/* What the library does about a bad argument, and about running out of memory. */
#ifndef RUNTIME_HANDLER_HANDLER_H
#define RUNTIME_HANDLER_HANDLER_H

#include "runtime/bridge/runtime.h"

#include <errno.h>

/* Runs the invalid-parameter handler with errno set before and after, and returns the error.
   The handler may throw or longjmp, so the caller holds no lock and no memory. */
__attribute__((cold)) int invalid_parameter(const wchar_t *function, const wchar_t *rule,
                                            const wchar_t *file, unsigned line, int error);

/* True while this thread is in the handler, and perhaps after it left by a throw or a jump. */
bool handler_may_be_running(void);

#define REJECT(function, rule, error)                                                              \
    invalid_parameter(function, rule, L"" __FILE__, __LINE__, error)

/* True if the condition holds. Otherwise the handler has run and errno is EINVAL. */
#define REQUIRE(function, condition, rule) ((condition) || (REJECT(function, rule, EINVAL), false))

/* After a failed allocation: true if _set_new_mode is on and the new handler asks for a retry.
   Otherwise errno is ENOMEM. */
__attribute__((cold)) bool retry_allocation(size_t size);

/* Whether a failed new is for Microsoft's handler, and not for the standard one that a runtime now
   has. The runtime is given by the address of its std::set_new_handler, or is 0. */
MSVCCOMPAT_API bool msvccompat_new_handler_applies(uintptr_t runtime,
                                                   compat_function standard_handler);

#endif
