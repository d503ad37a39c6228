runtime_sources += src/runtime/handler/handler.h src/runtime/handler/invalid_parameter.c \
  src/runtime/handler/out_of_memory.c src/runtime/handler/state.c
runtime_sources += compat/cxx.c compat/cxx.h
