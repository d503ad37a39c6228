/* The process's allocator and the kernel's pages. */
#include <config.h>

#include "compat.h"
#include "modules.h"

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#if HAVE_MALLOC_H
#include <malloc.h>
#endif
#if HAVE_MALLOC_NP_H
#include <malloc_np.h>
#endif
#if HAVE_MALLOC_MALLOC_H
#include <malloc/malloc.h>
#endif

/* Where no header declares them. */
#if HAVE_MALLOC_USABLE_SIZE && !HAVE_MALLOC_H && !HAVE_MALLOC_NP_H
size_t malloc_usable_size(void *block);
#endif
#if HAVE_MALLOC_SIZE && !HAVE_MALLOC_MALLOC_H
size_t malloc_size(const void *block);
#endif

void compat_free(void *memory)
{
    const int saved_errno = errno;
    free(memory);
    errno = saved_errno;
}

size_t compat_usable_size(void *block)
{
#if HAVE_MALLOC_USABLE_SIZE
    return malloc_usable_size(block);
#elif HAVE_MALLOC_SIZE
    return malloc_size(block);
#else
    (void)block;
    return COMPAT_UNKNOWN_SIZE;
#endif
}

void compat_trim(void)
{
#if HAVE_MALLOC_TRIM && HAVE_MALLOC_H
    malloc_trim(0);
#endif
}

#if HAVE_WEAK_REFERENCES
extern void __asan_init(void) __attribute__((weak));
extern void __lsan_do_leak_check(void) __attribute__((weak));
extern void __lsan_ignore_object(const void *memory) __attribute__((weak));
extern void __msan_init(void) __attribute__((weak));
extern void __tsan_init(void) __attribute__((weak));
#endif

static bool sanitizer_present(void)
{
#if HAVE_WEAK_REFERENCES
    return __asan_init || __lsan_do_leak_check || __msan_init || __tsan_init;
#else
    return compat_export_of("libclang_rt.asan", "__asan_init") != NULL;
#endif
}

bool compat_checker_present(void)
{
    struct compat_module valgrind;
    return sanitizer_present() || compat_module_named("vgpreload_memcheck", &valgrind);
}

void compat_keep_for_good(const void *memory)
{
#if HAVE_WEAK_REFERENCES
    if (__lsan_ignore_object)
        __lsan_ignore_object(memory);
#else
    (void)memory;
#endif
}

static int open_pipe(int ends[2])
{
#if HAVE_PIPE2
    return pipe2(ends, O_CLOEXEC);
#else
    return pipe(ends);
#endif
}

/* The kernel does the reading, and answers EFAULT where a load would crash. */
bool compat_readable(const void *start, size_t size)
{
    int ends[2];
    if (open_pipe(ends) != 0) {
        /* Out of descriptors: settle for knowing that the pages are mapped. */
        const size_t skew = (uintptr_t)start % (size_t)sysconf(_SC_PAGESIZE);
        return msync((void *)((uintptr_t)start - skew), skew + size, MS_ASYNC) == 0;
    }
    const bool readable = write(ends[1], start, size) == (ssize_t)size;
    close(ends[0]);
    close(ends[1]);
    return readable;
}

void *compat_pages(size_t size)
{
    void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return pages == MAP_FAILED ? NULL : pages;
}

void *compat_pages_grow(void *pages, size_t old_size, size_t new_size)
{
    if (!pages)
        return compat_pages(new_size);
#if HAVE_DECL_MREMAP_MAYMOVE
    /* ThreadSanitizer does not follow mremap, and would see races in the reused addresses. */
    if (!sanitizer_present()) {
        void *moved = mremap(pages, old_size, new_size, MREMAP_MAYMOVE);
        return moved == MAP_FAILED ? NULL : moved;
    }
#endif
    void *copy = compat_pages(new_size);
    if (copy) {
        memcpy(copy, pages, old_size);
        compat_pages_release(pages, old_size);
    }
    return copy;
}

void compat_pages_release(void *pages, size_t size)
{
    if (pages)
        munmap(pages, size);
}
