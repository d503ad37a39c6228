runtime_sources += src/runtime/format/directive.c src/runtime/format/directive.h \
  src/runtime/format/format.c src/runtime/format/format.h src/runtime/format/notice.c \
  src/runtime/format/notice.h src/runtime/format/number.c src/runtime/format/print.c \
  src/runtime/format/print.h src/runtime/format/print_entry.c src/runtime/format/sink.c \
  src/runtime/format/sink.h src/runtime/format/text.c src/runtime/format/text.h
runtime_sources += src/runtime/format/stream.c src/runtime/format/stream.h compat/streams.c \
  compat/streams.h src/runtime/format/pair.h
runtime_sources += compat/wide_callers.c compat/wide_callers.h
all_tests += tests/buffering.test
