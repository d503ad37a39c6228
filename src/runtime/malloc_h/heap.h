/* The workers behind the functions that deal in malloc's blocks, and behind their _dbg forms.
   They use the debug heap when it owns malloc, and the process's allocator otherwise, so free
   accepts every block that they return. */
#ifndef RUNTIME_MALLOC_H_HEAP_H
#define RUNTIME_MALLOC_H_HEAP_H

#include "runtime/bridge/runtime.h"
#include "runtime/format/text.h"

/* plain.c */

/* The debug heap if malloc leads to it, or NULL. */
const struct debug_runtime *plain_debug_heap(void);

/* malloc when the block is NULL, and realloc otherwise. */
void *plain_resize(void *block, size_t size, bool zeroed, const struct origin *origin);
void *plain_expand(const wchar_t *function, void *block, size_t size, const struct origin *origin);
size_t plain_measure(const wchar_t *function, void *block);

/* duplicate.c */

/* A copy in the given width, or NULL with errno set. NULL text gives NULL. */
void *duplicate_text(struct text text, enum width width, const struct origin *origin);

/* The value's width is the name's. */
errno_t duplicate_variable(const wchar_t *function, void *value, size_t *count, struct text name,
                           const struct origin *origin);

/* paths.c */

void *path_of_directory(const wchar_t *function, void *buffer, int size, enum width width,
                        const struct origin *origin);
void *path_made_absolute(const wchar_t *function, void *buffer, size_t size, struct text path,
                         const struct origin *origin);

/* For memory that is freed before the function returns. */
#define TEMPORARY ORIGIN(_CRT_BLOCK, NULL, 0)

#endif
