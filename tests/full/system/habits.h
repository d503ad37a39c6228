/* What Windows programs write with <windows.h>, in any dialect of C or C++. Returns the line of
   the first wrong result, or 0. */
#include <Windows.h>

#define EXPECT(condition)                                                                          \
    if (!(condition))                                                                              \
    return __LINE__

static int habits(void)
{
    volatile LONG narrow[2] = {-1, 5};
    long native = -1;
    LONGLONG large = 0xFFFFFFFF;
    PVOID pointer = NULL;
    LPCTSTR text = TEXT("text");

    EXPECT(InterlockedIncrement(narrow) == 0 && narrow[1] == 5);
    EXPECT(InterlockedIncrement(&native) == 0 && _InterlockedDecrement(&native) == -1);
    EXPECT(InterlockedExchangeAdd(&native, 3) == -1 && InterlockedAdd(&native, -1) == 1);
    EXPECT(InterlockedCompareExchange(&native, 8, 0) == 1 && native == 1);
    EXPECT(InterlockedCompareExchange(&native, 8, 1) == 1 && InterlockedExchange(&native, 6) == 8);
    EXPECT(InterlockedAnd(&native, 3) == 6 && InterlockedOr(&native, 1) == 2);
    EXPECT(InterlockedXor(&native, 1) == 3 && native == 2);
    EXPECT(InterlockedIncrement64(&large) >> 32 == 1 && InterlockedBitTestAndReset64(&large, 32));
    EXPECT(!InterlockedBitTestAndSet(narrow, 31) && narrow[0] < 0 && large == 0);
    EXPECT(!InterlockedCompareExchangePointer(&pointer, &large, NULL));
    EXPECT(InterlockedExchangePointer(&pointer, NULL) == &large);
    EXPECT(max(1, 2.5) == 2.5 && min(3, native) == 2 && isalpha(text[0]));
    return 0;
}
