runtime_sources += compat/compat.h compat/cxx.c compat/memory.c compat/modules.c \
  compat/process.c
debug_sources += compat/allocator.c compat/lifetime.c compat/stack.c compat/symbols.c
