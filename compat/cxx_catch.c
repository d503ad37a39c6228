/* Catches exceptions in C, with a frame whose personality routine claims them all. */
#include <config.h>

#include "cxx_catch.h"

#include "cxx_runtime.h"

#include <dlfcn.h>
#include <setjmp.h>

void compat_cxx_load_runtime(void)
{
    if (!dlopen("libstdc++.so.6", RTLD_LAZY | RTLD_LOCAL))
        dlopen("libc++.so.1", RTLD_LAZY | RTLD_LOCAL);
}

#if COMPAT_CXX_CAN_CATCH
/* The unwinder's interface, from the Itanium C++ ABI. */
enum { SEARCH_PHASE = 1, HANDLER_FRAME = 4 };
enum { FOREIGN_EXCEPTION_CAUGHT = 1, HANDLER_FOUND = 6, CONTINUE_UNWIND = 8 };

struct exception {
    uint64_t kind;
    void (*cleanup)(int reason, struct exception *exception);
};

struct catcher {
    jmp_buf landing;
    struct exception *volatile caught;
};

static COMPAT_THREAD_LOCAL struct catcher *innermost;

int compat_cxx_personality(int version, int actions, uint64_t kind, struct exception *exception,
                           void *frame);

/* By the time that the handler's frame is reached, the frames inside it have been cleaned up. */
__attribute__((used, visibility("hidden"))) int compat_cxx_personality(int version, int actions,
                                                                       uint64_t kind,
                                                                       struct exception *exception,
                                                                       void *frame)
{
    (void)version, (void)kind, (void)frame;
    if (actions & SEARCH_PHASE)
        return HANDLER_FOUND;
    if (!(actions & HANDLER_FRAME))
        return CONTINUE_UNWIND;
    innermost->caught = exception;
    longjmp(innermost->landing, 1);
}

__attribute__((noinline)) static void *guard(void *(*function)(void *context), void *context)
{
    /* 0x1b says that the address is 32 bits, relative to its own place. */
    __asm__ volatile(".cfi_personality 0x1b, compat_cxx_personality");
    void *volatile result = function(context); /* no tail call, which would drop this frame */
    return result;
}

/* The runtime that threw counts its uncaught exceptions, so it is told if it can be found. */
static void dispose(struct exception *exception)
{
    struct cxx_runtime runtime;
    compat_cxx_runtime_at((uintptr_t)exception->cleanup, &runtime);
    if (runtime.parts[CXX_BEGIN_CATCH] && runtime.parts[CXX_END_CATCH]) {
        ((void *(*)(void *))runtime.parts[CXX_BEGIN_CATCH])(exception);
        ((compat_function)runtime.parts[CXX_END_CATCH])();
    } else if (exception->cleanup) {
        exception->cleanup(FOREIGN_EXCEPTION_CAUGHT, exception);
    }
}

void *compat_cxx_catch(void *(*function)(void *context), void *context)
{
    struct catcher *const outer = innermost;
    struct catcher catcher;
    if (setjmp(catcher.landing) != 0) {
        innermost = outer;
        dispose(catcher.caught);
        return NULL;
    }
    innermost = &catcher;
    void *result = guard(function, context);
    innermost = outer;
    return result;
}

#else
void *compat_cxx_catch(void *(*function)(void *context), void *context)
{
    return function(context);
}
#endif
