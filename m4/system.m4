# What files, terminals, threads and clocks offer.
AC_DEFUN([MSVCCOMPAT_SERVICES], [
  AC_CHECK_FUNCS([statx gettid pthread_threadid_np __freadahead])
  AC_CHECK_MEMBERS([struct stat.st_birthtime], [], [], [#include <sys/stat.h>])
  AC_CHECK_MEMBERS([FILE._IO_read_ptr, FILE._r], [], [], [#include <stdio.h>])
  AC_CHECK_HEADERS([xlocale.h])
])
