# The scan for lost blocks.
debug_sources += src/debug/crtdbg/lost.c src/debug/leaks/lost.c src/debug/leaks/lost.h src/debug/leaks/scan.h
if SCAN
debug_sources += src/debug/leaks/holders.c src/debug/leaks/holders.h src/debug/leaks/losses.c \
  src/debug/leaks/losses.h src/debug/leaks/marker.c src/debug/leaks/marker.h \
  src/debug/leaks/on_signal.c src/debug/leaks/roots.c src/debug/leaks/roots.h \
  src/debug/leaks/scan.c
debug_sources += compat/descriptor.c compat/descriptor.h compat/mappings.c compat/mappings.h \
  compat/parking.c compat/parking.h compat/proc.c compat/proc.h compat/reader.c \
  compat/registers.c compat/registers.h compat/stop.c compat/stop.h compat/tasks.c compat/tasks.h
else
debug_sources += src/debug/leaks/absent.c
endif
dist_man3_MANS += man/msvccompat_report_lost.3
core_tests += tests/lost.test
EXTRA_DIST += tests/lost
