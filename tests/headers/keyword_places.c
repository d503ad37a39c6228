/* Keywords in the places where a plain macro would fail. This is also C++. */
#include <malloc.h>

__declspec(thread) static int per_thread = 2;
void __cdecl __debugbreak(void);

#ifdef __cplusplus
static __forceinline int sum(int last)
{
    return last ? last + sum(last - 1) : 0;
}
#endif

int main(int count, char **arguments)
{
#ifdef __cplusplus
    if (sum(count + 2) != 6 || !::_alloca(1))
        ::__debugbreak();
#endif
    return per_thread - 2 * count + !arguments;
}
