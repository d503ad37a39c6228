debug_sources += compat/symbols.c compat/symbols.h src/debug/findings/describe.c \
  src/debug/findings/describe.h
