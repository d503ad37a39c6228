runtime_sources += compat/compat.h compat/memory.c compat/process.c
debug_sources += compat/allocator.c compat/lifetime.c compat/pages.c
