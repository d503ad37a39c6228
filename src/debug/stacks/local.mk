debug_sources += compat/eh_frame.c compat/eh_frame.h compat/frames.c compat/frames.h \
  compat/functions.c compat/functions.h compat/stack.c compat/stack.h src/debug/interpose/facets.c \
  src/debug/stacks/capture.c src/debug/stacks/capture.h src/debug/stacks/cxx_use.c \
  src/debug/stacks/cxx_use.h src/debug/stacks/module.c src/debug/stacks/module.h \
  src/debug/stacks/owner.c src/debug/stacks/owner.h src/debug/stacks/place.c \
  src/debug/stacks/place.h src/debug/stacks/site.h src/debug/stacks/store.c \
  src/debug/stacks/store.h src/debug/stacks/trail.c src/debug/stacks/trail.h \
  src/debug/stacks/unwind.c src/debug/stacks/unwind.h
runtime_sources += compat/modules.c compat/modules.h
EXTRA_DIST += tests/stacks
core_tests += tests/owners.test tests/stacks.test
