runtime_sources += src/runtime/strings/copy.c src/runtime/strings/duplicate.c \
  src/runtime/strings/memory.c src/runtime/strings/scan.c src/runtime/strings/target.c \
  src/runtime/strings/target.h
