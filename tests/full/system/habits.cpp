/* <windows.h> in C++, ahead of the standard headers. */
#include "habits.h"

#include <algorithm>
#include <direct.h>
#include <io.h>
#include <limits>
#include <valarray>

using namespace std;

int main()
{
    long count = 0;
    char name[] = "XXXXXX";
    const bool right = ::InterlockedIncrement(&count) == 1 && max(1, 2) == 2 &&
                       max(1, 2.5) == 2.5 && ::min(1, 2) == std::min(1, 2) &&
                       numeric_limits<int>::max() > 0 && _mktemp_s(name) == 0 && mkdir(name) == 0 &&
                       rmdir(name) == 0;
    ::OutputDebugString(TEXT("note\n"));
    return !right || habits() != 0;
}
