debug_sources += src/debug/report/compose.c src/debug/report/destinations.c \
  src/debug/report/hooks.c src/debug/report/report.c src/debug/report/report.h
