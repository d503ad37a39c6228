runtime_sources += src/runtime/files/open.c src/runtime/files/paths.c
