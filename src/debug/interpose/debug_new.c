/* The debug forms of operator new, which take a type, a file and a line, and their deletes. */
#include <config.h>

#include "debug/interpose/operators.h"

EXPORT_AS(NEW TYPE_FILE_LINE, void *, debug_new,
          (size_t size, int type, const char *file, int line))
{
    return operator_new(FORM_SINGLE, size, 0, ORIGIN(type, file, line));
}

EXPORT_AS(DELETE TYPE_FILE_LINE, void, debug_delete,
          (void *block, int type, const char *file, int line))
{
    (void)type;
    operator_delete(FORM_SINGLE, block, 0, ORIGIN(_UNKNOWN_BLOCK, file, line));
}

EXPORT_AS(NEW_ARRAY TYPE_FILE_LINE, void *, debug_new_array,
          (size_t size, int type, const char *file, int line))
{
    return operator_new(FORM_ARRAY, size, 0, ORIGIN(type, file, line));
}

EXPORT_AS(DELETE_ARRAY TYPE_FILE_LINE, void, debug_delete_array,
          (void *block, int type, const char *file, int line))
{
    (void)type;
    operator_delete(FORM_ARRAY, block, 0, ORIGIN(_UNKNOWN_BLOCK, file, line));
}

EXPORT_AS(NEW ALIGNED TYPE_FILE_LINE, void *, debug_new_aligned,
          (size_t size, size_t alignment, int type, const char *file, int line))
{
    return operator_new(FORM_ALIGNED, size, alignment, ORIGIN(type, file, line));
}

EXPORT_AS(DELETE ALIGNED TYPE_FILE_LINE, void, debug_delete_aligned,
          (void *block, size_t alignment, int type, const char *file, int line))
{
    (void)type;
    operator_delete(FORM_ALIGNED, block, alignment, ORIGIN(_UNKNOWN_BLOCK, file, line));
}

EXPORT_AS(NEW_ARRAY ALIGNED TYPE_FILE_LINE, void *, debug_new_aligned_array,
          (size_t size, size_t alignment, int type, const char *file, int line))
{
    return operator_new(FORM_ALIGNED_ARRAY, size, alignment, ORIGIN(type, file, line));
}

EXPORT_AS(DELETE_ARRAY ALIGNED TYPE_FILE_LINE, void, debug_delete_aligned_array,
          (void *block, size_t alignment, int type, const char *file, int line))
{
    (void)type;
    operator_delete(FORM_ALIGNED_ARRAY, block, alignment, ORIGIN(_UNKNOWN_BLOCK, file, line));
}
