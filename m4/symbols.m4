# How an address can be turned into a function, file and line, and what else reports need.
AC_DEFUN([MSVCCOMPAT_SYMBOLS], [
  AC_CHECK_FUNCS([fcloseall])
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
  AS_IF([test -n "$BACKTRACE_LIBS"], [MSVCCOMPAT_DEMANGLER MSVCCOMPAT_STACK_SWITCH])
  AC_SUBST([BACKTRACE_LIBS])
])

# GCC's demangler is one object of plain C in libsupc++.a. Linked in, it serves whatever C++ runtime
# the program has. That object's names must not be exported.
AC_DEFUN([MSVCCOMPAT_DEMANGLER], [
  demangler_libs="-lsupc++ -Wl,--exclude-libs,libsupc++.a"
  AC_CACHE_CHECK([for a demangler to link in], [msvccompat_cv_demangler], [
    saved_LIBS=$LIBS saved_CFLAGS=$CFLAGS
    LIBS="$demangler_libs $LIBS" CFLAGS="$CFLAGS -fPIC -shared -Wl,-z,defs"
    AC_LINK_IFELSE([AC_LANG_CALL([], [__gcclibcxx_demangle_callback])],
                   [msvccompat_cv_demangler=yes], [msvccompat_cv_demangler=no])
    LIBS=$saved_LIBS CFLAGS=$saved_CFLAGS])
  AS_IF([test "$msvccompat_cv_demangler" = yes],
        [AC_DEFINE([HAVE_LINKED_DEMANGLER], [1], [Define if libsupc++.a gives the demangler.])
         BACKTRACE_LIBS="$BACKTRACE_LIBS $demangler_libs"])
])

# Reading debug information takes more stack than a small thread has.
AC_DEFUN([MSVCCOMPAT_STACK_SWITCH], [
  AC_CACHE_CHECK([for swapcontext], [msvccompat_cv_stack_switch],
    [AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <ucontext.h>
                                       static ucontext_t one, other;]],
                                     [[return swapcontext(&one, &other);]])],
                    [msvccompat_cv_stack_switch=yes], [msvccompat_cv_stack_switch=no])])
  AS_IF([test "$msvccompat_cv_stack_switch" = yes],
        [AC_DEFINE([HAVE_STACK_SWITCH], [1], [Define if makecontext and swapcontext work.])])
])
