debug_sources += src/debug/heap/allocate.c src/debug/heap/debug_heap.h src/debug/heap/diagnose.c \
  src/debug/heap/diagnose.h src/debug/heap/free.c src/debug/heap/index.c src/debug/heap/index.h \
  src/debug/heap/live_map.c src/debug/heap/live_map.h src/debug/heap/quarantine.c \
  src/debug/heap/quarantine.h src/debug/heap/record.h src/debug/heap/relabel.c \
  src/debug/heap/settings.c src/debug/heap/settings.h src/debug/heap/shard.h \
  src/debug/heap/startup.c src/debug/heap/startup.h src/debug/heap/supply.h \
  src/debug/heap/usage.c src/debug/heap/usage.h src/debug/heap/walk.c src/debug/heap/walk.h
