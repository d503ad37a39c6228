/* Defines the entry points of a family of functions whose last named parameter is "format". The
   call uses the names "function" and "arguments". */
#ifndef RUNTIME_FORMAT_PAIR_H
#define RUNTIME_FORMAT_PAIR_H

#define DEFINE_VARIADIC(name, parameters, call)                                                    \
    int name(MSVCCOMPAT_LIST parameters, ...)                                                      \
    {                                                                                              \
        const wchar_t *function = L"" #name;                                                       \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        const int result = call;                                                                   \
        va_end(arguments);                                                                         \
        return result;                                                                             \
    }

/* A function that takes "..." and its twin that takes a va_list. */
#define DEFINE_PAIR(name, list_name, parameters, call)                                             \
    int list_name(MSVCCOMPAT_LIST parameters, va_list arguments)                                   \
    {                                                                                              \
        const wchar_t *function = L"" #list_name;                                                  \
        return call;                                                                               \
    }                                                                                              \
    DEFINE_VARIADIC(name, parameters, call)

#endif
