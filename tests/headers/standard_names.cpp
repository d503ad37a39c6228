// The standard names become checked for arrays, and stay as they are for pointers.
#define _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES 1
#include <cstdlib>
#include <cstring>

static int calls;

int main()
{
    _set_invalid_parameter_handler(
        [](const wchar_t *, const wchar_t *, const wchar_t *, unsigned, uintptr_t) { calls++; });
    char text[4];
    char *pointer = text;
    std::strcpy(text, "too long");
    return !(calls == 1 && !text[0] && strcpy(pointer, "abc") == text);
}
