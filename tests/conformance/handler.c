/* The invalid-parameter handler: who is called, with what, and in which order. */
#include "probe.h"

static void global(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                   unsigned line, uintptr_t reserved)
{
    const char *code = errno_name();
    printf("global: expression=%d function=%d file=%d line=%d reserved=%d errno=%s\n", !!expression,
           !!function, !!file, !!line, !!reserved, code);
}

static void local(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                  unsigned line, uintptr_t reserved)
{
    (void)expression, (void)function, (void)file, (void)line, (void)reserved;
    puts("thread-local");
}

static __attribute__((unused)) int announce(int type, char *message, int *result)
{
    printf("report: assertion=%d\n", type == _CRT_ASSERT && strstr(message, "Assertion failed"));
    *result = 0;
    return 1;
}

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    _CrtSetReportHook(announce);
    SHOW(_get_invalid_parameter_handler() == NULL);
    SHOW(_set_invalid_parameter_handler(global) == NULL);
    SHOW(_get_invalid_parameter_handler() == global);
    FAILS(_aligned_malloc(8, 6), NULL);
    SHOW(_set_thread_local_invalid_parameter_handler(local) == NULL);
    SHOW(_get_thread_local_invalid_parameter_handler() == local);
    FAILS(_aligned_malloc(8, 6), NULL);
    SHOW(_set_thread_local_invalid_parameter_handler(NULL) == local);
    FAILS(_aligned_offset_malloc(8, 8, 8), NULL);
    SHOW(_set_invalid_parameter_handler(NULL) == global);
    return 0;
}
