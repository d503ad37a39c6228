/* Everything that the library asks of the operating system, the C library and the C++ runtime.

   Unless its comment says otherwise, a function here is thread-safe and does not call malloc.
   Any of them may change errno. Where a platform lacks a feature, the function gives the "cannot
   tell" answer that its comment names. */
#ifndef COMPAT_H
#define COMPAT_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* glibc allocates dynamic thread-local storage with malloc. musl does not, and refuses to dlopen
   a library that uses the initial-exec model. */
#ifdef __GLIBC__
#define COMPAT_THREAD_LOCAL _Thread_local __attribute__((tls_model("initial-exec")))
#else
#define COMPAT_THREAD_LOCAL _Thread_local
#endif

/* True only if the process has never had a second thread. */
#if HAVE_SYS_SINGLE_THREADED_H
#include <sys/single_threaded.h>
#define COMPAT_SINGLE_THREADED (__libc_single_threaded != 0)
#else
#define COMPAT_SINGLE_THREADED false
#endif

/* Calls a function when a variable's scope ends, even by an exception. That needs an unwinder. */
#if HAVE_UNWIND_BACKTRACE
#define COMPAT_CLEANUP(function) __attribute__((cleanup(function)))
#else
#define COMPAT_CLEANUP(function)
#endif

/* For the few helpers on the path of every allocation. Inlined, they keep their structures in
   registers; a structure that is written by fields and then copied whole stalls the processor. */
#define COMPAT_HOT static inline __attribute__((always_inline))

/* Makes the compiler keep the pointer itself here, where a scan can see it, and not the parts that
   it could be worked out from. */
#define COMPAT_KEEP_VISIBLE(pointer) __asm__ volatile("" : "+r"(pointer) : : "memory")

/* The address that the current function returns to. */
#define COMPAT_CALLER ((const void *)__builtin_extract_return_addr(__builtin_return_address(0)))

/* The symbol for a name, for use in an asm label. */
#define COMPAT_QUOTE(text) #text
#define COMPAT_QUOTE_VALUE(text) COMPAT_QUOTE(text)
#define COMPAT_SYMBOL(name) COMPAT_QUOTE_VALUE(__USER_LABEL_PREFIX__) name

/* Any function pointer; convert it back to its own type before calling. */
typedef void (*compat_function)(void);

/* memory.c: the process's allocator and the kernel's pages */

/* What malloc and realloc guarantee. */
enum { COMPAT_MALLOC_ALIGNMENT = _Alignof(max_align_t) };

/* The largest alignment that compat_allocate honours. */
#if HAVE_POSIX_MEMALIGN
#define COMPAT_MAX_ALIGNMENT SIZE_MAX
#else
#define COMPAT_MAX_ALIGNMENT ((size_t)COMPAT_MALLOC_ALIGNMENT)
#endif

/* Memory for free and realloc, or NULL. The alignment is a power of two from
   COMPAT_MALLOC_ALIGNMENT to COMPAT_MAX_ALIGNMENT. */
static inline void *compat_allocate(size_t alignment, size_t size)
{
#if HAVE_POSIX_MEMALIGN
    void *memory;
    return posix_memalign(&memory, alignment, size) == 0 ? memory : NULL;
#else
    (void)alignment;
    return malloc(size);
#endif
}

/* free, keeping errno, which older C libraries do not promise. */
void compat_free(void *memory);

/* The bytes that a malloc block can hold, or COMPAT_UNKNOWN_SIZE. */
size_t compat_usable_size(void *block);
#define COMPAT_UNKNOWN_SIZE SIZE_MAX

/* Asks the allocator to give unused memory back to the system, where it can. */
void compat_trim(void);

/* Whether a sanitizer or Valgrind is watching the heap. */
bool compat_checker_present(void);

/* Tells LeakSanitizer, if it is there, that this memory from malloc is kept on purpose. */
void compat_keep_for_good(const void *memory);

/* Whether reading these few bytes is safe. Costs system calls. */
bool compat_readable(const void *start, size_t size);

/* Zeroed pages, or NULL. Growing may move them; when it fails, the old pages are untouched. */
void *compat_pages(size_t size);
void *compat_pages_grow(void *pages, size_t old_size, size_t new_size);
void compat_pages_release(void *pages, size_t size);

/* pages.c, in the debug library only */

/* Zeroed pages, or NULL. The size is a multiple of the alignment, and that of the page size. */
void *compat_pages_aligned(size_t size, size_t alignment);

/* Zeroes a part of such pages. Those that it covers whole go back to the system. */
void compat_pages_clear(void *start, size_t size);

/* Makes the first and the last page inaccessible, and returns the size of one. */
size_t compat_pages_fence(void *pages, size_t size);

/* process.c: the environment, descriptors, streams and the debugger */

/* False in the first moments of a process, before getenv works. */
bool compat_environment_ready(void);

/* getenv, but NULL in a set-id program. */
const char *compat_secure_getenv(const char *name);

/* Writes everything or returns false. */
bool compat_write_plainly(int descriptor, const char *bytes, size_t count);

/* The same, but raises neither SIGPIPE nor SIGXFSZ, and is no cancellation point. */
bool compat_write(int descriptor, const char *bytes, size_t count);

/* Flushes in the same way, unless another thread is using the stream. */
void compat_flush(FILE *stream);

/* Whether fopen understands ",ccs=" in a mode. May call malloc. */
bool compat_fopen_converts(void);

/* False where it cannot tell. */
bool compat_debugger_attached(void);

/* The rest is linked into the debug library only. */

/* allocator.c: the functions that the debug library's own definitions hide */

/* The definition that comes after ours in the search order, or NULL. May call malloc. */
compat_function compat_next_function(const char *name);

struct compat_allocator {
    void *(*malloc)(size_t size);
    void *(*calloc)(size_t count, size_t size);
    void *(*realloc)(void *block, size_t size);
    void *(*memalign)(size_t alignment, size_t size);
    void (*free)(void *block);
    size_t (*usable_size)(void *block);
};

/* The allocator underneath ours. May call malloc. */
void compat_hidden_allocator(struct compat_allocator *allocator);

/* Whatever the name malloc leads to in this process. */
void compat_process_allocator(struct compat_allocator *allocator);

/* lifetime.c: fork and exit */

/* Called once, by a destructor: runs the function after every other destructor, where it can. */
void compat_run_last(void (*function)(void));

/* glibc's fork takes the lock on its list of streams after the fork handlers have run, and a
   thread may hold a stream while it waits in malloc. So a handler takes this before the heap. */
void compat_streams_lock(void);
void compat_streams_unlock(bool in_child);

#endif
