runtime_sources += src/runtime/files/open.c src/runtime/files/paths.c
runtime_sources += src/runtime/files/mode.c src/runtime/files/mode.h src/runtime/files/open.h
