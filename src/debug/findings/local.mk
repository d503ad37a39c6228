debug_sources += compat/build_directories.c compat/spare_stack.c compat/spare_stack.h \
  compat/symbols.c compat/symbols.h src/debug/crtdbg/dump.h
debug_sources += src/debug/findings/describe.c src/debug/findings/describe.h \
  src/debug/findings/frames.c src/debug/findings/frames.h src/debug/findings/lookup.c \
  src/debug/findings/lookup.h src/debug/findings/names.c src/debug/findings/names.h \
  src/debug/findings/sources.c src/debug/findings/sources.h
debug_sources += src/debug/findings/suppression_text.c src/debug/findings/suppression_text.h \
  src/debug/findings/suppressions.c src/debug/findings/suppressions.h
debug_sources += src/debug/findings/sarif.c src/debug/findings/sarif.h \
  src/debug/findings/sarif_file.c src/debug/findings/sarif_file.h
debug_sources += src/debug/findings/groups.c src/debug/findings/groups.h \
  src/debug/findings/summary.c src/debug/findings/summary.h

core_tests += tests/findings.test
EXTRA_DIST += tests/findings
