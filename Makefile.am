# One non-recursive build. Each folder's local.mk describes its part.

ACLOCAL_AMFLAGS = -I m4 -I compat/gnulib/m4

# These start empty because gnulib's fragment appends to them.
AM_CPPFLAGS =
AM_CFLAGS =
BUILT_SOURCES =
CLEANFILES =
DISTCLEANFILES =
MAINTAINERCLEANFILES =
MOSTLYCLEANDIRS =
MOSTLYCLEANFILES =
SUFFIXES =
noinst_HEADERS =
noinst_LIBRARIES =
noinst_LTLIBRARIES =
EXTRA_DIST = CMakeLists.txt LICENSE README README.md bench bootstrap build-aux/configurations \
  build-aux/need-packages compat/gnulib/m4/gnulib-cache.m4 dev docs examples

include compat/gnulib/gnulib.mk
include man/local.mk
include tests/local.mk
include include/local.mk
include pkg/local.mk
include src/local.mk

clean-local: clean-wrappers clean-tests

install-data-hook: install-man-links

install-exec-hook: install-static-refusal

uninstall-hook: uninstall-man-links uninstall-static-refusal
	-find '$(DESTDIR)$(msvcdir)' '$(DESTDIR)$(leandir)' '$(DESTDIR)$(fulldir)' \
	  '$(DESTDIR)$(debugdir)' '$(DESTDIR)$(cmakedir)' -depth -type d -exec rmdir {} + 2>/dev/null
