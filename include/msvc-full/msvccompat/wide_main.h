/* wmain. Its definition brings a main with it, which decodes the arguments and calls it. */
#ifndef MSVCCOMPAT_FULL_WIDE_MAIN_H
#define MSVCCOMPAT_FULL_WIDE_MAIN_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN

/* Calls the entry with wide arguments and a wide environment, which last as long as the process. */
MSVCCOMPAT_API int msvccompat_run_wmain(void (*__entry)(void), int __count, char **__arguments,
                                        char **__environment) MSVCCOMPAT_CRT(run_wmain);

MSVCCOMPAT_END

/* clang-format off */
#ifdef __clang__
/* Clang refuses a main with wide arguments. A wmain that is void has no status to pass on. */
#define MSVCCOMPAT_WMAIN_NAME msvccompat_wmain
#define MSVCCOMPAT_WMAIN_TYPE __typeof__(msvccompat_wmain_result())
#ifdef __cplusplus
#define MSVCCOMPAT_WMAIN_IS_VOID __is_void(MSVCCOMPAT_WMAIN_TYPE)
#else
#define MSVCCOMPAT_WMAIN_IS_VOID __builtin_types_compatible_p(MSVCCOMPAT_WMAIN_TYPE, void)
#endif
#else
/* Only a function called main returns 0 when it reaches its end, so GCC is told that this is one,
   with another symbol. */
#define MSVCCOMPAT_WMAIN_NAME main
#define MSVCCOMPAT_WMAIN_TYPE int
#define MSVCCOMPAT_WMAIN_IS_VOID 0
#endif

/* What the name stands for after its first use. */
#define MSVCCOMPAT_WMAIN_START(...)
#pragma push_macro("MSVCCOMPAT_WMAIN_START")
#undef MSVCCOMPAT_WMAIN_START

/* The program has written the return type already, and a declaration uses that up. The real main is
   weak, because a header may declare wmain for several files. */
#define MSVCCOMPAT_WMAIN_START(...)                                                                \
    msvccompat_wmain_result(void);                                                                 \
    _Pragma("GCC diagnostic ignored \"-Wmain\"")                                                   \
    MSVCCOMPAT_WMAIN_TYPE MSVCCOMPAT_WMAIN_NAME(__VA_ARGS__) MSVCCOMPAT_SYMBOL("msvccompat_wmain");\
    __attribute__((__weak__, __visibility__("default")))                                           \
    int msvccompat_main(int, char **, char **) MSVCCOMPAT_SYMBOL("main");                          \
    int msvccompat_main(int __count, char **__arguments, char **__environment)                     \
    {                                                                                              \
        const int __status = msvccompat_run_wmain(                                                 \
            __extension__(void (*)(void))MSVCCOMPAT_WMAIN_NAME, __count, __arguments,              \
            __environment);                                                                        \
        return MSVCCOMPAT_WMAIN_IS_VOID ? 0 : __status;                                            \
    }                                                                                              \
    MSVCCOMPAT_WMAIN_TYPE

#ifndef wmain
#define wmain(...)                                                                                 \
    MSVCCOMPAT_WMAIN_START(__VA_ARGS__) _Pragma("pop_macro(\"MSVCCOMPAT_WMAIN_START\")")           \
    _Pragma("push_macro(\"MSVCCOMPAT_WMAIN_START\")") MSVCCOMPAT_WMAIN_NAME(__VA_ARGS__)
#endif
/* clang-format on */

#endif
