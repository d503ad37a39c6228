# The two libraries. What they share is compiled once, into libshared.

library_cppflags = -I$(srcdir)/src -I$(srcdir)/compat -I$(srcdir)/include/msvc \
  -Icompat/gnulib -I$(srcdir)/compat/gnulib
library_cflags = $(CFLAG_VISIBILITY) $(LIBRARY_CFLAGS) $(WARN_CFLAGS)
library_ldflags = -version-info $(LIBRARY_VERSION) $(LIBRARY_LDFLAGS)

noinst_LTLIBRARIES += libshared.la
libshared_la_CPPFLAGS = $(library_cppflags)
libshared_la_CFLAGS = $(library_cflags)
libshared_la_SOURCES = \
  compat/compat.h compat/private_names.h compat/cxx.c compat/memory.c compat/modules.c \
  compat/process.c src/aligned/aligned.c src/aligned/aligned.h src/aligned/block.c \
  src/aligned/block.h src/aligned/cache.c src/aligned/cache.h src/aligned/entry.c \
  src/aligned/placement.h src/checked/copy.c src/checked/memory.c src/checked/open.c \
  src/checked/print.c src/checked/print.h src/checked/print_entry.c src/checked/scan.c \
  src/checked/target.c src/checked/target.h src/core/hash.h \
  src/core/notice.c src/core/notice.h \
  src/core/options.c src/core/options.h src/core/options_parse.c src/core/runtime.h \
  src/format/directive.c src/format/directive.h src/format/format.c src/format/format.h \
  src/format/number.c src/format/sink.c src/format/sink.h src/format/text.c src/format/text.h \
  src/handler/handler.h src/handler/invalid_parameter.c src/handler/out_of_memory.c \
  src/handler/state.c src/heap/duplicate.c src/heap/heap.h src/heap/malloca.c src/heap/paths.c \
  src/heap/plain.c src/heap/whole_heap.c

lib_LTLIBRARIES = libmsvccompat.la
libmsvccompat_la_CPPFLAGS = $(library_cppflags)
libmsvccompat_la_CFLAGS = $(library_cflags)
libmsvccompat_la_LDFLAGS = $(library_ldflags)
libmsvccompat_la_LIBADD = libshared.la
libmsvccompat_la_SOURCES = src/core/find_debug.c

if DEBUG_LIBRARY
lib_LTLIBRARIES += libmsvccompat-debug.la
endif
libmsvccompat_debug_la_CPPFLAGS = $(library_cppflags) -D_DEBUG
libmsvccompat_debug_la_CFLAGS = $(library_cflags) -shared
libmsvccompat_debug_la_LDFLAGS = $(library_ldflags) -shared
libmsvccompat_debug_la_LIBADD = libshared.la $(BACKTRACE_LIBS)
libmsvccompat_debug_la_SOURCES = \
  compat/allocator.c compat/lifetime.c compat/stack.c compat/symbols.c src/call_site/describe.c \
  src/call_site/intern.c src/call_site/intern.h src/call_site/module.c src/call_site/module.h \
  src/call_site/owner.c src/call_site/place.c src/call_site/place.h src/call_site/site.c \
  src/call_site/site.h src/debug_heap/allocate.c src/debug_heap/debug_heap.h \
  src/debug_heap/diagnose.c src/debug_heap/diagnose.h src/debug_heap/dump.c \
  src/debug_heap/entry.c src/debug_heap/index.c src/debug_heap/index.h \
  src/debug_heap/live_map.c src/debug_heap/live_map.h src/debug_heap/supply.h \
  src/debug_heap/quarantine.c src/debug_heap/quarantine.h src/debug_heap/query.c \
  src/debug_heap/record.h src/debug_heap/relabel.c src/debug_heap/release.c \
  src/debug_heap/runtime.c src/debug_heap/settings.c src/debug_heap/settings.h \
  src/debug_heap/snapshot.c src/debug_heap/startup.c src/debug_heap/startup.h \
  src/debug_heap/usage.c src/debug_heap/usage.h \
  src/debug_heap/shard.h src/debug_heap/walk.c src/debug_heap/walk.h src/report/compose.c \
  src/report/destinations.c src/report/hooks.c src/report/report.c src/report/report.h \
  src/support/lock.c src/support/lock.h src/support/reentry.c src/support/reentry.h \
  src/support/scratch.c src/support/scratch.h src/interpose/debug_new.c \
  src/interpose/interpose.h src/interpose/operators.h
if INTERPOSE
libmsvccompat_debug_la_SOURCES += \
  src/interpose/delete.c src/interpose/dlclose.c src/interpose/handover.c src/interpose/malloc.c \
  src/interpose/memory_stream.c src/interpose/new.c src/interpose/replacement.h
else
libmsvccompat_debug_la_SOURCES += src/interpose/absent.c
endif
if INTERPOSE_GNU
libmsvccompat_debug_la_SOURCES += src/interpose/gnu.c
endif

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
EXTRA_DIST += build-aux/exports.awk build-aux/exports.txt
