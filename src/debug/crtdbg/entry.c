/* The _dbg functions: the workers of the plain ones, with a type, a file and a line. */
#include <config.h>

#include "debug/heap/debug_heap.h"
#include "debug/heap/startup.h"
#include "runtime/aligned/aligned.h"
#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"

void *_aligned_malloc_dbg(size_t size, size_t alignment, const char *file, int line)
{
    return aligned_allocate(L"_aligned_malloc_dbg",
                            ALIGNED_REQUEST(size, alignment, 0, false, ALIGNED_ORIGIN(file, line)));
}

void *_aligned_offset_malloc_dbg(size_t size, size_t alignment, size_t offset, const char *file,
                                 int line)
{
    return aligned_resize(
        L"_aligned_offset_malloc_dbg", NULL,
        ALIGNED_REQUEST(size, alignment, offset, false, ALIGNED_ORIGIN(file, line)));
}

void *_aligned_realloc_dbg(void *block, size_t size, size_t alignment, const char *file, int line)
{
    return aligned_resize(L"_aligned_realloc_dbg", block,
                          ALIGNED_REQUEST(size, alignment, 0, false, ALIGNED_ORIGIN(file, line)));
}

void *_aligned_offset_realloc_dbg(void *block, size_t size, size_t alignment, size_t offset,
                                  const char *file, int line)
{
    return aligned_resize(
        L"_aligned_offset_realloc_dbg", block,
        ALIGNED_REQUEST(size, alignment, offset, false, ALIGNED_ORIGIN(file, line)));
}

void *_aligned_recalloc_dbg(void *block, size_t count, size_t size, size_t alignment,
                            const char *file, int line)
{
    return aligned_resize(
        L"_aligned_recalloc_dbg", block,
        ALIGNED_REQUEST(array_size(count, size), alignment, 0, true, ALIGNED_ORIGIN(file, line)));
}

void *_aligned_offset_recalloc_dbg(void *block, size_t count, size_t size, size_t alignment,
                                   size_t offset, const char *file, int line)
{
    return aligned_resize(L"_aligned_offset_recalloc_dbg", block,
                          ALIGNED_REQUEST(array_size(count, size), alignment, offset, true,
                                          ALIGNED_ORIGIN(file, line)));
}

size_t _aligned_msize_dbg(void *block, size_t alignment, size_t offset)
{
    (void)offset;
    return aligned_measure(L"_aligned_msize_dbg", block, alignment);
}

void _aligned_free_dbg(void *block)
{
    aligned_release(L"_aligned_free_dbg", block, ALIGNED_ORIGIN(NULL, 0));
}

void *_malloc_dbg(size_t size, int type, const char *file, int line)
{
    return plain_resize(NULL, size, false, ORIGIN(type, file, line));
}

void *_calloc_dbg(size_t count, size_t size, int type, const char *file, int line)
{
    return plain_resize(NULL, array_size(count, size), true, ORIGIN(type, file, line));
}

void *_realloc_dbg(void *block, size_t size, int type, const char *file, int line)
{
    return plain_resize(block, size, false, ORIGIN(type, file, line));
}

void *_recalloc_dbg(void *block, size_t count, size_t size, int type, const char *file, int line)
{
    return plain_resize(block, array_size(count, size), true, ORIGIN(type, file, line));
}

void *_expand_dbg(void *block, size_t size, int type, const char *file, int line)
{
    if (!REQUIRE(L"_expand_dbg", size <= _HEAP_MAXREQ, L"the size must not exceed _HEAP_MAXREQ"))
        return NULL;
    return plain_expand(L"_expand_dbg", block, size, ORIGIN(type, file, line));
}

size_t _msize_dbg(void *block, int type)
{
    (void)type;
    return plain_measure(L"_msize_dbg", block);
}

void _free_dbg(void *block, int type)
{
    /* Even when malloc is not tracked, an aligned block passed here is caught. */
    if (block && (heap_owns_malloc() || _CrtReportBlockType(block) != -1))
        heap_release(block, FAMILY_MALLOC, ORIGIN(type, NULL, 0));
    else
        compat_free(block);
}

char *_strdup_dbg(const char *text, int type, const char *file, int line)
{
    return duplicate_text(narrow_text(text), NARROW, ORIGIN(type, file, line));
}

errno_t _dupenv_s_dbg(char **value, size_t *count, const char *name, int type, const char *file,
                      int line)
{
    return duplicate_variable(L"_dupenv_s_dbg", value, count, narrow_text(name),
                              ORIGIN(type, file, line));
}

char *_fullpath_dbg(char *buffer, const char *path, size_t size, int type, const char *file,
                    int line)
{
    return path_made_absolute(L"_fullpath_dbg", buffer, size, narrow_text(path),
                              ORIGIN(type, file, line));
}

char *_getcwd_dbg(char *buffer, int size, int type, const char *file, int line)
{
    return path_of_directory(L"_getcwd_dbg", buffer, size, NARROW, ORIGIN(type, file, line));
}

wchar_t *_wcsdup_dbg(const wchar_t *text, int type, const char *file, int line)
{
    return duplicate_text(wide_text(text), WIDE, ORIGIN(type, file, line));
}

errno_t _wdupenv_s_dbg(wchar_t **value, size_t *count, const wchar_t *name, int type,
                       const char *file, int line)
{
    return duplicate_variable(L"_wdupenv_s_dbg", value, count, wide_text(name),
                              ORIGIN(type, file, line));
}

wchar_t *_wfullpath_dbg(wchar_t *buffer, const wchar_t *path, size_t size, int type,
                        const char *file, int line)
{
    return path_made_absolute(L"_wfullpath_dbg", buffer, size, wide_text(path),
                              ORIGIN(type, file, line));
}

wchar_t *_wgetcwd_dbg(wchar_t *buffer, int size, int type, const char *file, int line)
{
    return path_of_directory(L"_wgetcwd_dbg", buffer, size, WIDE, ORIGIN(type, file, line));
}
