runtime_sources += src/runtime/bridge/runtime.h src/runtime/hash.h
release_sources += src/runtime/bridge/find_debug.c
debug_sources += src/runtime/bridge/own_debug.c
