# The public headers, and the generated wrappers of the standard C++ headers.

msvcdir = $(includedir)/msvc
dist_msvc_HEADERS = \
  include/msvc/crtdbg.h include/msvc/cstdlib include/msvc/direct.h include/msvc/errno.h \
  include/msvc/io.h include/msvc/malloc.h include/msvc/new.h include/msvc/stdio.h \
  include/msvc/stdlib.h include/msvc/string.h include/msvc/wchar.h

msvcpartsdir = $(msvcdir)/msvccompat
dist_msvcparts_HEADERS = \
  include/msvc/msvccompat/allocation.h include/msvc/msvccompat/api.h \
  include/msvc/msvccompat/base.h include/msvc/msvccompat/debug.h \
  include/msvc/msvccompat/debug_new.h include/msvc/msvccompat/debug_off.h \
  include/msvc/msvccompat/debug_on.h include/msvc/msvccompat/debug_types.h \
  include/msvc/msvccompat/directory.h include/msvc/msvccompat/gcc_align.h \
  include/msvc/msvccompat/handler.h include/msvc/msvccompat/heap.h \
  include/msvc/msvccompat/keywords.h include/msvc/msvccompat/lean_strings.h \
  include/msvc/msvccompat/map_alloc.h include/msvc/msvccompat/map_strings.h \
  include/msvc/msvccompat/report_macros.h include/msvc/msvccompat/standard_names.h \
  include/msvc/msvccompat/streams.h include/msvc/msvccompat/text.h \
  include/msvc/msvccompat/utilities.h \
  include/msvc/msvccompat/memory_resource.h

leandir = $(includedir)/msvc-lean
dist_lean_HEADERS = include/msvc-lean/crtdbg.h include/msvc-lean/malloc.h

debugdir = $(includedir)/msvc-debug
dist_debug_HEADERS = \
  include/msvc-debug/cstdlib include/msvc-debug/malloc.h include/msvc-debug/stdlib.h \
  include/msvc-debug/string.h
debugpartsdir = $(debugdir)/msvccompat
dist_debugparts_HEADERS = \
  include/msvc-debug/msvccompat/keep.h include/msvc-debug/msvccompat/keep_blocks.h

fulldir = $(includedir)/msvc-full
dist_full_HEADERS = \
  include/msvc-full/SDKDDKVer.h include/msvc-full/assert.h include/msvc-full/cmath \
  include/msvc-full/cstdlib include/msvc-full/errno.h include/msvc-full/iostream \
  include/msvc-full/malloc.h include/msvc-full/mm_malloc.h include/msvc-full/strings.h \
  include/msvc-full/sal.h include/msvc-full/corecrt.h include/msvc-full/corecrt_io.h \
  include/msvc-full/corecrt_malloc.h include/msvc-full/corecrt_math.h \
  include/msvc-full/corecrt_math_defines.h include/msvc-full/crtdefs.h \
  include/msvc-full/vcruntime.h include/msvc-full/vcruntime_string.h include/msvc-full/xmemory \
  include/msvc-full/xstring include/msvc-full/xutility
fullpartsdir = $(fulldir)/msvccompat
dist_fullparts_HEADERS = \
  include/msvc-full/msvccompat/assertion.h include/msvc-full/msvccompat/cxx_enter.h \
  include/msvc-full/msvccompat/cxx_habits.h include/msvc-full/msvccompat/cxx_leave.h \
  include/msvc-full/msvccompat/full.h include/msvc-full/msvccompat/more_keywords.h

core_tests += tests/lean.test tests/habits.test tests/debug_flags.test
all_tests += tests/full_headers.test
EXTRA_DIST += tests/debug_flags tests/full/habits tests/lean

noinst_DATA = wrappers.list
wrappers.list: build-aux/make-wrappers build-aux/cxx-headers.txt
	$(AM_V_GEN)$(srcdir)/build-aux/make-wrappers include $(CXX) >$@.new && mv $@.new $@
EXTRA_DIST += build-aux/cxx-headers.txt build-aux/make-wrappers

# Version 1.0 wrapped these, and left over they would mislead __has_include.
unwrapped = expected flat_map flat_set format generator inplace_vector mdspan memory_resource \
  print source_location spanstream stacktrace stop_token syncstream

install-data-local: wrappers.list
	for folder in $$(sed 's|/[^/]*$$||' wrappers.list | sort -u); do \
	  $(MKDIR_P) '$(DESTDIR)$(includedir)'/$$folder && \
	  $(INSTALL_HEADER) $$(sed -n "s|^$$folder/[^/]*$$|include/&|p" wrappers.list) \
	    '$(DESTDIR)$(includedir)'/$$folder || exit; done
	cd '$(DESTDIR)$(msvcdir)' && rm -f $(unwrapped)

uninstall-local: wrappers.list
	test ! -d '$(DESTDIR)$(includedir)' || \
	  (cd '$(DESTDIR)$(includedir)' && rm -f $$(cat '$(abs_builddir)/wrappers.list'))

clean-wrappers:
	test ! -f wrappers.list || rm -f $$(sed 's|^|include/|' wrappers.list) wrappers.list
.PHONY: clean-wrappers
