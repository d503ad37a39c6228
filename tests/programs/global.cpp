// A global's memory is live in a dump inside main, and gone by the check at exit.
#include <crtdbg.h>
#include <vector>

static const std::vector<char> global(123);

int main()
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    return !_CrtDumpMemoryLeaks();
}
