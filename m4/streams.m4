# What the C library lets us know about a stream.
AC_DEFUN([MSVCCOMPAT_STREAMS], [
  AC_CHECK_HEADERS([gconv.h])
  AC_CHECK_FUNCS([_IO_iter_begin])
])
