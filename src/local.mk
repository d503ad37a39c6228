# The two libraries. What they share is compiled once: the runtime into libshared, and what
# only the full profile declares into libfull.

# Each folder's local.mk adds its files to one of these.
runtime_sources =
full_sources =
release_sources =
debug_sources =
include compat/local.mk
include src/runtime/aligned/local.mk
include src/runtime/bridge/local.mk
include src/runtime/files/local.mk
include src/runtime/format/local.mk
include src/runtime/handler/local.mk
include src/runtime/malloc_h/local.mk
include src/runtime/options/local.mk
include src/runtime/strings/local.mk
include src/full/assertion/local.mk
include src/full/formats/local.mk
include src/full/strings/local.mk
include src/full/system/local.mk
include src/debug/crtdbg/local.mk
include src/debug/findings/local.mk
include src/debug/heap/local.mk
include src/debug/interpose/local.mk
include src/debug/leaks/local.mk
include src/debug/locks/local.mk
include src/debug/pools/local.mk
include src/debug/report/local.mk
include src/debug/stacks/local.mk

library_cppflags = -I$(srcdir)/src -I$(srcdir)/compat -I$(srcdir)/include/msvc \
  -Icompat/gnulib -I$(srcdir)/compat/gnulib
library_cflags = $(CFLAG_VISIBILITY) $(LIBRARY_CFLAGS) $(WARN_CFLAGS)
library_ldflags = -version-info $(LIBRARY_VERSION) -no-undefined $(LIBRARY_LDFLAGS)

# The static library takes the same objects, so libtool need not compile each file twice.
if DEBUG_LIBRARY
compile_once = -shared
endif

noinst_LTLIBRARIES += libshared.la
libshared_la_CPPFLAGS = $(library_cppflags)
libshared_la_CFLAGS = $(library_cflags) $(compile_once)
libshared_la_SOURCES = $(runtime_sources)

noinst_LTLIBRARIES += libfull.la
libfull_la_CPPFLAGS = -I$(srcdir)/include/msvc-full $(library_cppflags)
libfull_la_CFLAGS = $(library_cflags) $(compile_once)
libfull_la_SOURCES = $(full_sources)
# It defines printf, of which the compiler must assume nothing.
libfull_la_CFLAGS += $(full_cflags)

lib_LTLIBRARIES = libmsvccompat.la
libmsvccompat_la_CPPFLAGS = $(library_cppflags)
libmsvccompat_la_CFLAGS = $(library_cflags)
libmsvccompat_la_LDFLAGS = $(library_ldflags)
libmsvccompat_la_LIBADD = libshared.la libfull.la
libmsvccompat_la_SOURCES = $(release_sources)

if DEBUG_LIBRARY
lib_LTLIBRARIES += libmsvccompat-debug.la
endif
libmsvccompat_debug_la_CPPFLAGS = $(library_cppflags) -D_DEBUG
libmsvccompat_debug_la_CFLAGS = $(library_cflags) -shared
libmsvccompat_debug_la_LDFLAGS = $(library_ldflags) -shared
libmsvccompat_debug_la_LIBADD = libshared.la libfull.la $(BACKTRACE_LIBS)
libmsvccompat_debug_la_SOURCES = $(debug_sources)

if HAVE_LD_VERSION_SCRIPT
libmsvccompat_la_LDFLAGS += -Wl,--version-script=release.map
libmsvccompat_debug_la_LDFLAGS += -Wl,--version-script=debug.map
endif
EXTRA_libmsvccompat_la_DEPENDENCIES = release.map
EXTRA_libmsvccompat_debug_la_DEPENDENCIES = debug.map

release.map debug.map: build-aux/exports.txt build-aux/exports.awk
	$(AM_V_GEN)$(AWK) -v library=$(@:.map=) -v size_t=$(MANGLED_SIZE_T) \
	  -f $(srcdir)/build-aux/exports.awk $(srcdir)/build-aux/exports.txt >$@
CLEANFILES += release.map debug.map
EXTRA_DIST += build-aux/exports.awk build-aux/exports.txt build-aux/replaceable.list

# config.h includes this. It is replaced only when it changes, so that little is compiled again.
BUILT_SOURCES += private_names.stamp
private_names.stamp: build-aux/private-names.awk $(runtime_sources) $(full_sources)
	$(AM_V_GEN)(cd $(srcdir) && $(AWK) -f build-aux/private-names.awk \
	  $$(printf '%s\n' $(runtime_sources) $(full_sources) | grep '\.h$$')) >$@.new && \
	  { cmp -s $@.new private_names.h || cp $@.new private_names.h; } && mv $@.new $@
CLEANFILES += private_names.h private_names.stamp
EXTRA_DIST += build-aux/private-names.awk
