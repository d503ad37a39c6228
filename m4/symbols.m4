# How an address can be turned into a function, file and line.
AC_DEFUN([MSVCCOMPAT_SYMBOLS], [
  AC_ARG_WITH([libbacktrace],
    [AS_HELP_STRING([--without-libbacktrace], [print module and offset in place of file and line])],
    [], [with_libbacktrace=check])
  AS_IF([test "$with_libbacktrace" != no], [
    # It comes with GCC. Clang finds the archive there, but not the header beside it.
    AC_CACHE_CHECK([for libbacktrace], [msvccompat_cv_backtrace_header], [
      msvccompat_cv_backtrace_header=no
      saved_LIBS=$LIBS
      LIBS="-lbacktrace $LIBS"
      beside=$(dirname "$($CC -print-file-name=libbacktrace.a)")/include/backtrace.h
      for header in "<backtrace.h>" "\"$beside\""; do
        AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include $header]],
                                        [[backtrace_pcinfo(backtrace_create_state(0, 0, 0, 0),
                                                           0, 0, 0, 0);]])],
                       [msvccompat_cv_backtrace_header=$header; break])
      done
      LIBS=$saved_LIBS])
    AS_IF([test "$msvccompat_cv_backtrace_header" != no],
          [AC_DEFINE_UNQUOTED([BACKTRACE_HEADER], [$msvccompat_cv_backtrace_header],
                              [Where libbacktrace's header is.])
           BACKTRACE_LIBS=-lbacktrace],
          [test "$with_libbacktrace" = yes],
          [AC_MSG_ERROR([--with-libbacktrace was given, but it was not found])])])
  AC_SUBST([BACKTRACE_LIBS])
])
