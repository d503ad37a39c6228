debug_sources += compat/symbols.c compat/symbols.h src/debug/crtdbg/dump.h \
  src/debug/findings/describe.c src/debug/findings/describe.h src/debug/findings/sarif.h \
  src/debug/findings/summary.h
