runtime_sources += src/runtime/malloc_h/heap.h src/runtime/malloc_h/malloca.c \
  src/runtime/malloc_h/plain.c src/runtime/malloc_h/whole_heap.c
