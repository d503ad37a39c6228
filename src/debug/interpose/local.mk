debug_sources += src/debug/interpose/debug_new.c src/debug/interpose/interpose.h \
  src/debug/interpose/operators.h
if INTERPOSE
debug_sources += src/debug/interpose/delete.c src/debug/interpose/dlclose.c \
  src/debug/interpose/handover.c src/debug/interpose/malloc.c src/debug/interpose/memory_stream.c \
  src/debug/interpose/new.c src/debug/interpose/replacement.h compat/cxx_catch.c compat/cxx_catch.h
else
debug_sources += src/debug/interpose/absent.c
endif
if INTERPOSE_GNU
debug_sources += src/debug/interpose/gnu.c
endif
core_tests += tests/runtimes.test
