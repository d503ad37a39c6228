/* Opens streams with Microsoft's modes. */
#ifndef RUNTIME_FILES_OPEN_H
#define RUNTIME_FILES_OPEN_H

#include "runtime/format/text.h"

#include <stdio.h>

/* Each returns NULL with errno set. For a bad argument, the handler has run. */
FILE *open_by_name(const wchar_t *function, struct text path, struct text mode);
FILE *open_by_descriptor(const wchar_t *function, int descriptor, struct text mode);

/* The stream is closed even if the file cannot be opened, unless an argument is bad. */
FILE *open_again(const wchar_t *function, struct text path, struct text mode, FILE *stream);

#endif
