/* The functions that the debug library's own definitions hide. */
#include <config.h>

#include "compat.h"
#include "modules.h"

#include <dlfcn.h>
#include <stdckdint.h>
#include <string.h>

compat_function compat_next_function(const char *name)
{
    /* Before glibc 2.36, RTLD_NEXT gives the oldest version of a function: a realpath that
       refuses NULL, for one. So ask the module that it names for its current version. */
    void *next = dlsym(RTLD_NEXT, name);
    const compat_function current = next ? compat_export_beside((uintptr_t)next, name) : NULL;
    return current ? current : (compat_function)next;
}

static void *process_memalign(size_t alignment, size_t size)
{
#if HAVE_POSIX_MEMALIGN
    return compat_allocate(alignment < sizeof(void *) ? sizeof(void *) : alignment, size);
#else
    return aligned_alloc(alignment, (size + alignment - 1) & -alignment);
#endif
}

void compat_process_allocator(struct compat_allocator *allocator)
{
    *allocator = (struct compat_allocator){malloc,           calloc, realloc,
                                           process_memalign, free,   compat_usable_size};
}

#if HAVE___LIBC_MALLOC
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);

void compat_hidden_allocator(struct compat_allocator *allocator)
{
    /* This one has no __libc_ name. The next in order may belong to another allocator. */
    compat_function usable = compat_export_beside((uintptr_t)__libc_realloc, "malloc_usable_size");
    if (!usable)
        usable = compat_next_function("malloc_usable_size");
    *allocator =
        (struct compat_allocator){__libc_malloc,   __libc_calloc, __libc_realloc,
                                  __libc_memalign, __libc_free,   (size_t(*)(void *))usable};
}
#else
static void *(*next_malloc)(size_t size);

/* The next calloc will not do: musl's calls the process's malloc, which is ours. */
static void *next_calloc(size_t count, size_t size)
{
    size_t total;
    void *memory = next_malloc(ckd_mul(&total, count, size) ? SIZE_MAX : total);
    return memory ? memset(memory, 0, total) : NULL;
}

void compat_hidden_allocator(struct compat_allocator *allocator)
{
    next_malloc = (void *(*)(size_t))compat_next_function("malloc");
    *allocator = (struct compat_allocator){
        next_malloc,
        next_calloc,
        (void *(*)(void *, size_t))compat_next_function("realloc"),
        (void *(*)(size_t, size_t))compat_next_function("aligned_alloc"),
        (void (*)(void *))compat_next_function("free"),
        (size_t(*)(void *))compat_next_function("malloc_usable_size"),
    };
}
#endif
