# What the C library lets us know about a stream.
AC_DEFUN([MSVCCOMPAT_STREAMS], [
])
