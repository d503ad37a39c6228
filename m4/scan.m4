# What the scan for lost blocks needs of the system.
AC_DEFUN([MSVCCOMPAT_SCAN], [
])
