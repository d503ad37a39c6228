# How a stack can be taken.
AC_DEFUN([MSVCCOMPAT_STACKS], [
  AC_CACHE_CHECK([for _Unwind_Backtrace], [msvccompat_cv_unwind],
    [AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <unwind.h>]], [[_Unwind_Backtrace(0, 0);]])],
                    [msvccompat_cv_unwind=yes], [msvccompat_cv_unwind=no])])
  AS_IF([test "$msvccompat_cv_unwind" = yes],
        [AC_DEFINE([HAVE_UNWIND_BACKTRACE], [1], [Define if _Unwind_Backtrace is available.])])
])
