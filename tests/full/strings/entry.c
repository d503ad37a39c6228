/* A program that starts at _tmain, for C and C++. PARAMETERS is 0, 2 or 3. With FALL_OFF it
   returns nothing when all is well. */
#include <crtdbg.h>
#include <tchar.h>

#if PARAMETERS == 3
static int has_marker(_TCHAR **environment)
{
    while (*environment && _tcscmp(*environment, _T("MARKER=\u20AC")) != 0)
        environment++;
    return *environment != NULL;
}

int _tmain(int, _TCHAR **, _TCHAR **);
int __cdecl _tmain(int count, _TCHAR *arguments[], _TCHAR *environment[])
#elif PARAMETERS == 2
int _tmain(int count, _TCHAR *arguments[])
#else
int _tmain()
#endif
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
#if PARAMETERS == 3
    if (!has_marker(environment))
        return 1;
#endif
#if PARAMETERS >= 2
    if (count != 3 || _tcscmp(arguments[1], _T("a\u20AC")) != 0 || arguments[2][0] || arguments[3])
        return 2;
#endif
#ifndef FALL_OFF
    return 7;
#endif
}
