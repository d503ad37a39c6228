/* A program that has its own versions of some old names, in the ways that Visual Studio allows. */
#define stricmp _stricmp

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int calls;

char *strrev(char *text)
{
    calls++;
    return _strrev(text);
}

char *itoa(int value, char *buffer, int radix)
{
    calls++;
    return _itoa(value, buffer, radix);
}

/* POSIX has functions of these names, and Windows does not. */
static int gamma = 2;

static int getline(int random)
{
    return random;
}

static int random(void)
{
    return getline(gamma);
}

int main(void)
{
    char text[8];
    wchar_t wide[] = L"Ab";
    return strcmp(strupr(strrev(itoa(0x1AB, text, 16))), "BA1") != 0 || calls != random() ||
           stricmp(text, "ba1") != 0 || strnicmp(ltoa(-12, text, 10), "-1", 2) != 0 ||
           strcmpi(strnset(strset(text, 'a'), 'b', 1), "BAA") != 0 || memicmp("a", "A", 1) != 0 ||
           wcscmp(wcsrev(wcslwr(wide)), L"ba") != 0 || wcsicmp(wide, L"BA") != 0;
}
