# What the scan for lost blocks needs of the system.
AC_DEFUN([MSVCCOMPAT_SCAN], [
  AC_CACHE_CHECK([for the system calls that stop threads], [msvccompat_cv_scan],
    [AC_COMPILE_IFELSE(
      [AC_LANG_PROGRAM([[#include <sys/syscall.h>
                         #include <sys/sysinfo.h>]],
                       [[return SYS_futex + SYS_rt_tgsigqueueinfo + SYS_getdents64;]])],
      [msvccompat_cv_scan=$ac_cv_func_dl_iterate_phdr], [msvccompat_cv_scan=no])])
  AM_CONDITIONAL([SCAN], [test "$msvccompat_cv_scan" = yes])
  AS_IF([test "$msvccompat_cv_scan" = yes],
        [AC_DEFINE([HAVE_SCAN], [1], [Define if the scan for lost blocks can run.])])
  AC_CHECK_FUNCS([makecontext])
])
