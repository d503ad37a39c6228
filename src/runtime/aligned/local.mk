runtime_sources += src/runtime/aligned/aligned.c src/runtime/aligned/aligned.h \
  src/runtime/aligned/block.c src/runtime/aligned/block.h src/runtime/aligned/cache.c \
  src/runtime/aligned/cache.h src/runtime/aligned/entry.c src/runtime/aligned/placement.h
runtime_sources += src/runtime/aligned/shelf.c src/runtime/aligned/shelf.h
