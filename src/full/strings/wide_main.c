/* The start of a program that has wmain. */
#include <config.h>

#include "full/strings/result.h"
#include "runtime/format/notice.h"
#include "runtime/malloc_h/heap.h"

typedef int (*wide_entry)(int count, wchar_t **arguments, wchar_t **environment);

/* One block of the runtime's type: the pointers, a NULL, and then the text. */
static wchar_t **widen_all(char *const *strings)
{
    size_t count = 0, units = 0;
    for (; strings && strings[count]; count++)
        units += strlen(strings[count]) + 1;
    wchar_t **copies =
        plain_resize(NULL, (count + 1) * sizeof *copies + units * WIDE, true, TEMPORARY);
    if (!copies)
        return NULL;
    wchar_t *text = (wchar_t *)(copies + count + 1);
    for (size_t i = 0; i < count; text += strlen(strings[i++]) + 1) {
        copies[i] = text;
        result_widen(text, strings[i]);
    }
    return copies;
}

int msvccompat_run_wmain(void (*entry)(void), int count, char **arguments, char **environment)
{
    /* Exit handlers may still use these, and a leak checker must find them. */
    static wchar_t **volatile wide_arguments, **volatile wide_environment;
    wide_arguments = widen_all(arguments);
    wide_environment = widen_all(environment);
    if (!wide_arguments || !wide_environment) {
        notice("not enough memory for the arguments of wmain");
        return EXIT_FAILURE;
    }
    /* As with main, an entry that has fewer parameters ignores the rest. */
    return ((wide_entry)entry)(count, wide_arguments, wide_environment);
}
