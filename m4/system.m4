# What files, terminals, threads and clocks offer.
AC_DEFUN([MSVCCOMPAT_SERVICES], [
])
