// A console project as Visual Studio starts it. It leaks twice, and never includes <crtdbg.h>.
#include "stdafx.h"

#ifdef _DEBUG
#define new new (_NORMAL_BLOCK, __FILE__, __LINE__)
#endif

#include <map>
#include <vector>

int _tmain(int count, _TCHAR *arguments[])
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    static void *volatile kept[2];
    kept[0] = new int[3]; /* new */
    kept[1] = malloc(7);  /* malloc */
    std::map<int, std::vector<int>> tidy;
    tidy[1].push_back(2);
    _tprintf(_T("%s\n"), arguments[count - 1]);
    std::cout << "done" << std::endl;
    return !kept[0] || !kept[1];
}
