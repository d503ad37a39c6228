debug_sources += src/debug/heap/admit.c src/debug/heap/admit.h src/debug/heap/allocate.c \
  src/debug/heap/balance.h src/debug/heap/borrowed.c src/debug/heap/borrowed.h \
  src/debug/heap/census.c src/debug/heap/census.h src/debug/heap/check.c src/debug/heap/check.h \
  src/debug/heap/chunk.c src/debug/heap/chunk.h src/debug/heap/create.h \
  src/debug/heap/debug_heap.h src/debug/heap/depot.c src/debug/heap/depot.h \
  src/debug/heap/diagnose.c src/debug/heap/diagnose.h src/debug/heap/entries.c \
  src/debug/heap/entry.h src/debug/heap/free.c src/debug/heap/guard.c src/debug/heap/guard.h \
  src/debug/heap/incident.c src/debug/heap/incident.h src/debug/heap/ledger.c \
  src/debug/heap/ledger.h src/debug/heap/lone.c src/debug/heap/lone.h src/debug/heap/lookup.c \
  src/debug/heap/lookup.h src/debug/heap/map.c src/debug/heap/map.h src/debug/heap/record.h \
  src/debug/heap/relabel.c src/debug/heap/reserve.c src/debug/heap/reserve.h \
  src/debug/heap/resize.c src/debug/heap/routine.c src/debug/heap/routine.h \
  src/debug/heap/settings.c src/debug/heap/settings.h src/debug/heap/size_class.h \
  src/debug/heap/span.c src/debug/heap/span.h src/debug/heap/startup.c src/debug/heap/startup.h \
  src/debug/heap/stock.c src/debug/heap/stock.h src/debug/heap/usage.c src/debug/heap/usage.h \
  src/debug/heap/walk.c src/debug/heap/walk.h src/debug/heap/worker.c src/debug/heap/worker.h
core_tests += tests/heap.test
