runtime_sources += src/runtime/handler/handler.h src/runtime/handler/invalid_parameter.c \
  src/runtime/handler/modes.c src/runtime/handler/new_handler.c \
  src/runtime/handler/out_of_memory.c src/runtime/handler/state.c
runtime_sources += compat/cxx.c compat/cxx.h
runtime_sources += compat/open_calls.c compat/open_calls.h
runtime_sources += compat/cxx_runtime.c compat/cxx_runtime.h compat/cxx_throw.c \
  compat/lookup.c compat/lookup.h
