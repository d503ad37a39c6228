/* The buffers that functions such as _ecvt return, which each thread has its own of. They are not
   thread-local variables: dlopen has room for only a few hundred bytes of those. */
#ifndef FULL_STRINGS_THREAD_RESULTS_H
#define FULL_STRINGS_THREAD_RESULTS_H

#include <stdlib.h>
#include <time.h>

enum {
    MAX_ERROR_PREFIX = 94, /* as Microsoft allows */
    ERROR_MESSAGE_SIZE = 128,
    ERROR_TEXT_SIZE = MAX_ERROR_PREFIX + ERROR_MESSAGE_SIZE,
    STAMP_SIZE = sizeof "Thu Jan  1 00:00:00 1970\n",
};

struct thread_results {
    char error[ERROR_TEXT_SIZE], stamp[STAMP_SIZE], digits[_CVTBUFSIZE];
    wchar_t wide_error[ERROR_TEXT_SIZE], wide_stamp[STAMP_SIZE];
    struct tm parts;
};

/* Keeps errno. Threads that can get no memory share one set. */
struct thread_results *thread_results_get(void);

#endif
