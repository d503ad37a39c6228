# How a stack can be taken.
AC_DEFUN([MSVCCOMPAT_STACKS], [
  AC_CACHE_CHECK([for _Unwind_Backtrace], [msvccompat_cv_unwind],
    [AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <unwind.h>]], [[_Unwind_Backtrace(0, 0);]])],
                    [msvccompat_cv_unwind=yes], [msvccompat_cv_unwind=no])])
  AS_IF([test "$msvccompat_cv_unwind" = yes],
        [AC_DEFINE([HAVE_UNWIND_BACKTRACE], [1], [Define if _Unwind_Backtrace is available.])])

  # Without these, stacks come from _Unwind_Backtrace. compat/frames.h lists the machines.
  AC_CACHE_CHECK([whether unwind tables can be read from memory], [msvccompat_cv_frame_rules],
                 [msvccompat_cv_frame_rules=$ac_cv_func_dl_iterate_phdr])
  AS_IF([test "$msvccompat_cv_frame_rules" = yes],
        [AC_DEFINE([HAVE_FRAME_RULES], [1], [Define if unwind tables can be read from memory.])])
  AS_IF([test "$ac_cv_func_dl_iterate_phdr" = yes], [AC_CHECK_FUNCS([_dl_find_object])])
  AC_CHECK_HEADERS([sys/syscall.h])
])
