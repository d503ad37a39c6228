debug_sources += compat/quit.c compat/quit.h
debug_sources += src/debug/report/compose.c src/debug/report/destinations.c \
  src/debug/report/hooks.c src/debug/report/loan.c src/debug/report/loan.h \
  src/debug/report/outlet.c src/debug/report/outlet.h src/debug/report/report.c \
  src/debug/report/report.h
