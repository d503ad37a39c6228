debug_sources += src/debug/locks/lock.c src/debug/locks/lock.h src/debug/locks/reentry.c \
  src/debug/locks/reentry.h
