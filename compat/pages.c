/* The kernel's pages, as the debug heap needs them. */
#include <config.h>

#include "compat.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

/* A new mapping tends to adjoin the last, so the first try is usually aligned. Keeping the upper
   end of the second makes that likelier for the next, and lets the kernel merge the two. */
void *compat_pages_aligned(size_t size, size_t alignment)
{
    char *pages = compat_pages(size);
    if ((uintptr_t)pages % alignment == 0)
        return pages;
    compat_pages_release(pages, size);
    pages = compat_pages(size + alignment);
    if (!pages)
        return NULL;
    const size_t lead = alignment - (uintptr_t)pages % alignment;
    compat_pages_release(pages, lead);
    if (lead < alignment)
        compat_pages_release(pages + lead + size, alignment - lead);
    return pages + lead;
}

/* Only Linux promises zeroes after MADV_DONTNEED, and no feature test can ask. */
static bool discard(void *pages, size_t size)
{
#ifdef __linux__
    return madvise(pages, size, MADV_DONTNEED) == 0;
#else
    return mmap(pages, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1,
                0) != MAP_FAILED;
#endif
}

void compat_pages_clear(void *start, size_t size)
{
    char *bytes = start;
    const size_t page = page_size();
    const size_t lead = -(uintptr_t)start % page;
    const size_t whole = size > lead ? (size - lead) / page * page : 0;
    if (whole == 0 || !discard(bytes + lead, whole)) {
        memset(bytes, 0, size);
        return;
    }
    memset(bytes, 0, lead);
    memset(bytes + lead + whole, 0, size - lead - whole);
}

/* A process that is out of mappings goes without. */
size_t compat_pages_fence(void *pages, size_t size)
{
    const size_t page = page_size();
    mprotect(pages, page, PROT_NONE);
    mprotect((char *)pages + size - page, page, PROT_NONE);
    return page;
}
