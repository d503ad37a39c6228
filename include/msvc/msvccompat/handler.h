/* The invalid-parameter handler. */
#ifndef MSVCCOMPAT_HANDLER_H
#define MSVCCOMPAT_HANDLER_H
#pragma GCC system_header

#include "api.h"

MSVCCOMPAT_BEGIN

#ifndef _invalid_parameter_handler
typedef void (*_invalid_parameter_handler)(const wchar_t *__expression, const wchar_t *__function,
                                           const wchar_t *__file, unsigned int __line,
                                           uintptr_t __reserved);
#endif

#ifndef _set_invalid_parameter_handler
MSVCCOMPAT_API _invalid_parameter_handler
_set_invalid_parameter_handler(_invalid_parameter_handler __handler);
#endif
#ifndef _get_invalid_parameter_handler
MSVCCOMPAT_API _invalid_parameter_handler _get_invalid_parameter_handler(void);
#endif
#ifndef _set_thread_local_invalid_parameter_handler
MSVCCOMPAT_API _invalid_parameter_handler
_set_thread_local_invalid_parameter_handler(_invalid_parameter_handler __handler);
#endif
#ifndef _get_thread_local_invalid_parameter_handler
MSVCCOMPAT_API _invalid_parameter_handler _get_thread_local_invalid_parameter_handler(void);
#endif

#ifndef _invalid_parameter
MSVCCOMPAT_API void _invalid_parameter(const wchar_t *__expression, const wchar_t *__function,
                                       const wchar_t *__file, unsigned int __line,
                                       uintptr_t __reserved);
#endif
#ifndef _invalid_parameter_noinfo
MSVCCOMPAT_API void _invalid_parameter_noinfo(void);
#endif
#ifndef _invalid_parameter_noinfo_noreturn
MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _invalid_parameter_noinfo_noreturn(void);
#endif
#ifndef _invoke_watson
MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _invoke_watson(const wchar_t *__expression,
                                                       const wchar_t *__function,
                                                       const wchar_t *__file, unsigned int __line,
                                                       uintptr_t __reserved);
#endif

MSVCCOMPAT_END

#endif
