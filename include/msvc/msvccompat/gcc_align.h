/* __declspec(align(n)) for C under GCC, which drops the alignment of
   "__declspec(align(16)) struct s { ... };" without a word.

   No macro can tell that use from a good one, so the first use in each file draws one warning. It
   is of a kind that nothing else triggers, which lets the pragma keep it from failing -Werror.
   The line marker ends "system header" status, which would hide it. */
/* clang-format off */
# 9 "msvccompat/gcc_align.h"
#pragma GCC diagnostic warning "-Wif-not-aligned"

#define MSVCCOMPAT_ALIGN_WARNING 0
#pragma push_macro("MSVCCOMPAT_ALIGN_WARNING")
#undef MSVCCOMPAT_ALIGN_WARNING
#define MSVCCOMPAT_ALIGN_WARNING _Pragma("pop_macro(\"MSVCCOMPAT_ALIGN_WARNING\")") \
    sizeof(struct gcc_ignores_declspec_align_before_struct__check_then_define_MSVCCOMPAT_ALIGN_CHECKED { \
        char member __attribute__((__warn_if_not_aligned__(2))); })

#define MSVCCOMPAT_DECLSPEC_align(n) __attribute__((__aligned__((n) + 0 * MSVCCOMPAT_ALIGN_WARNING)))
