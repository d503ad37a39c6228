debug_sources += src/debug/pools/intern.c src/debug/pools/intern.h src/debug/pools/scratch.c \
  src/debug/pools/scratch.h
