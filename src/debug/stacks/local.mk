debug_sources += src/debug/stacks/module.c src/debug/stacks/module.h \
  src/debug/stacks/owner.c src/debug/stacks/place.c src/debug/stacks/place.h \
  src/debug/stacks/site.c src/debug/stacks/site.h
runtime_sources += compat/modules.c compat/modules.h
debug_sources += compat/stack.c compat/stack.h
debug_sources += compat/eh_frame.c compat/eh_frame.h compat/frames.c compat/frames.h
debug_sources += compat/functions.c compat/functions.h
