/* Hides a macro named new from the <memory_resource> of libstdc++ 12 and earlier.

   That header can have no wrapper, because __has_include would then find it with libc++ too. So the
   wrapper of a private header that it reads hides the macro, and the end of its one namespace
   brings the macro back. */
#if defined new &&defined _GLIBCXX_MEMORY_RESOURCE &&_GLIBCXX_RELEASE < 13 &&                      \
    !_GLIBCXX_INLINE_VERSION && !defined MSVCCOMPAT_MEMORY_RESOURCE_H
#define MSVCCOMPAT_MEMORY_RESOURCE_H
#pragma GCC system_header

#pragma push_macro("new")
#undef new

/* These have namespaces of their own, which must end first. */
#include <debug/assertions.h>
#include <ext/numeric_traits.h>
#include <memory>
#include <tuple>

#pragma push_macro("_GLIBCXX_END_NAMESPACE_VERSION")
#undef _GLIBCXX_END_NAMESPACE_VERSION
#define _GLIBCXX_END_NAMESPACE_VERSION                                                             \
    _Pragma("pop_macro(\"new\")") _Pragma("pop_macro(\"_GLIBCXX_END_NAMESPACE_VERSION\")")
#endif
