/* The full profile's keywords, <malloc.h> and assert. This is also C++. */
#include <assert.h>
#include <malloc.h>
#include <string.h>

/* clang-format off */
__pragma(warning(disable : 4996))
__pragma(pack(push, 1))
struct packed { char first; _int64 second; };
__pragma(pack(pop))

extern const int shared;
const __declspec(selectany) int shared = 3;
__declspec(deprecated) void old(void);
__declspec(deprecated("use another")) void older(void);
__declspec(noalias) __declspec(restrict) __declspec(allocator) void *_cdecl make(size_t size);
_declspec(nothrow) void _stdcall calm(void);
_Check_return_ _Success_(return != 0) int fill(_Out_writes_to_(size, *used) char *buffer,
                                               _In_ size_t size, _Out_opt_ size_t *used);

#ifdef __cplusplus
struct __declspec(novtable) shape { virtual int sides() = 0; };
template <int left, int right> struct same { enum { value = left == right }; };
#endif
/* clang-format on */

static int __fastcall only_one(int choice)
{
    if (choice == 1)
        return 1;
    __assume(0);
}

int main(int count, char **arguments)
{
    char *near = (char *)alloca(1);
    void *block = _mm_malloc(10, 64);
    *near = (char)_aligned_msize(block, 64, 0);
    _aligned_free(block);
    _mm_free(_aligned_malloc(1, 1));

    __noop("%d", ++*near);
    assert(*near == 10);
    assert(sizeof(struct packed) == 9, "a message");
    assert(strstr(__FUNCSIG__, "main") && shared == 3, "a message", "and another");
#ifdef __cplusplus
    assert(same<1, 1>::value);
    ::__assume(count > 0);
#endif
    if (count > 2)
        _wassert(L"wide", L"name.c", 7);
    assert(!arguments[1], "no argument"); /* fails */
    return only_one(count) - 1;
}
