debug_sources += src/debug/crtdbg/dump.c src/debug/crtdbg/entry.c src/debug/crtdbg/exit.c src/debug/crtdbg/query.c \
  src/debug/crtdbg/runtime.c src/debug/crtdbg/snapshot.c
