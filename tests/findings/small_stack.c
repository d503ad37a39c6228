/* Makes every kind of report in a thread with the smallest stack that there can be. */
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>
#include <wchar.h>

#include <crtdbg.h>

#include "bytes.h"

static int narrow_calls, wide_calls;

static int narrow_hook(int type, char *message, int *result)
{
    (void)type, (void)result;
    narrow_calls += message[0] != '\0';
    return 0;
}

static int wide_hook(int type, wchar_t *message, int *result)
{
    (void)type, (void)result;
    wide_calls += message[0] != L'\0';
    return 0;
}

static void *report(void *blocks)
{
    _RPT1(_CRT_WARN, "narrow %d\n", 1);
    _RPTW1(_CRT_WARN, L"wide %4000s\n", L"text");
    _ASSERTE(blocks == NULL);
    _CrtDumpMemoryLeaks();
    _CrtCheckMemory();
    return NULL;
}

int main(void)
{
    _CrtSetReportHook2(_CRT_RPTHOOK_INSTALL, narrow_hook);
    _CrtSetReportHookW2(_CRT_RPTHOOK_INSTALL, wide_hook);
    unsigned char *block = NULL;
    for (int i = 0; i < 5; i++)
        block = opaque(malloc(8)); /* block */
    block[8] = 1;

    pthread_attr_t small;
    pthread_t thread;
    pthread_attr_init(&small);
    /* A wide guard, so that no frame can step over it. */
    if (pthread_attr_setstacksize(&small, SMALLEST_STACK) != 0 ||
        pthread_attr_setguardsize(&small, (size_t)1 << 17) != 0 ||
        pthread_create(&thread, &small, report, block) != 0 || pthread_join(thread, NULL) != 0)
        return 2;
    _exit(narrow_calls == 0 || narrow_calls != wide_calls);
}
