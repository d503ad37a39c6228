runtime_sources += src/runtime/options/options.c src/runtime/options/options.h \
  src/runtime/options/options_parse.c
