/* _FORTIFY_SOURCE for sprintf and vsprintf: where the compiler knows
   how large the buffer is, going past its end aborts. Clang cannot pass "..." on. */
#pragma GCC system_header

MSVCCOMPAT_BEGIN

/* sprintf into a buffer of this size, or of SIZE_MAX if that is not known. */
MSVCCOMPAT_API int msvccompat_sprintf_within(char *__buffer, size_t __room, const char *__format,
                                             ...) MSVCCOMPAT_CRT(sprintf_within);
MSVCCOMPAT_API int msvccompat_vsprintf_within(char *__buffer, size_t __room, const char *__format,
                                              va_list __list) MSVCCOMPAT_CRT(vsprintf_within);

#if _FORTIFY_SOURCE + 0 > 0 && defined __OPTIMIZE__ && !defined __clang__
#define MSVCCOMPAT_FORTIFIED                                                                       \
    extern __inline __attribute__((__always_inline__, __gnu_inline__, __artificial__))

MSVCCOMPAT_FORTIFIED int sprintf(char *__buffer, const char *__format, ...)
{
    return msvccompat_sprintf_within(__buffer, __builtin_object_size(__buffer, 0), __format,
                                     __builtin_va_arg_pack());
}

MSVCCOMPAT_FORTIFIED int vsprintf(char *__buffer, const char *__format, va_list __list)
{
    return msvccompat_vsprintf_within(__buffer, __builtin_object_size(__buffer, 0), __format,
                                      __list);
}
#endif

MSVCCOMPAT_END
