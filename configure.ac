AC_PREREQ([2.69])
AC_INIT([msvccompat], [1.1.0])
AC_CONFIG_SRCDIR([include/msvc/crtdbg.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4 compat/gnulib/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar])
AM_SILENT_RULES([yes])

# Libtool's current:revision:age. Names are only ever added, so current and age rise together.
AC_SUBST([LIBRARY_VERSION], [1:0:1])

AC_PROG_CC
gl_EARLY
AC_PROG_AWK
AC_PROG_LN_S
AC_CHECK_TOOLS([CXX], [g++ c++ clang++], [false])
AC_ARG_VAR([CXX], [C++ compiler, for the tests and the list of its standard headers])
AM_PROG_AR
LT_INIT([pic-only])
gl_INIT

AS_IF([test "$enable_shared" = no],
      [AC_MSG_NOTICE([the debug library must be shared, so only the release library is built])])
AM_CONDITIONAL([DEBUG_LIBRARY], [test "$enable_shared" != no])

MSVCCOMPAT_FLAGS
MSVCCOMPAT_SYSTEM
MSVCCOMPAT_INTERPOSITION
MSVCCOMPAT_STREAMS
MSVCCOMPAT_SERVICES
MSVCCOMPAT_STACKS
MSVCCOMPAT_SYMBOLS
MSVCCOMPAT_SCAN

AC_CHECK_HEADER([cmocka.h], [AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [have_cmocka=yes])],
                [], [#include <setjmp.h>
                     #include <stdarg.h>
                     #include <stddef.h>
                     #include <stdint.h>])
AC_SUBST([HAVE_CMOCKA], [${have_cmocka-no}])
AC_SUBST([INTERPOSITION], [$msvccompat_cv_interposition])
AC_SUBST([VERSION_SCRIPT], [$have_ld_version_script])
AC_ARG_VAR([EMULATOR], [command that runs the test programs of a cross build])
AC_REQUIRE_AUX_FILE([tap-driver.sh])

AH_BOTTOM([#include "private_names.h"])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
