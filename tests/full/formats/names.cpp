/* Ways to name the plain functions in C++, and the wide console. Prints one line. */
struct Log {
    int printf(const char *format, ...) __attribute__((format(printf, 2, 3)));
};

#include <cwchar>

#include <cstdio>
#include <iostream>
#include <string>

int Log::printf(const char *format, ...)
{
    return std::printf("%s ", format);
}

int main()
{
    char text[8];
    wchar_t wide[8];
    int (*const print)(const char *, ...) = &std::printf;
    long long large = 0;

    std::wcout << L"\u00E9 " << 1 << L' ';
    std::cout << "narrow ";
    Log().printf("member");
    std::sscanf("5000000000", "%I64d", &large);
    print("%I64d ", large);
    std::snprintf(text, sizeof text, "%ws", L"std");
    swprintf(wide, L"%hs", text);
    std::wprintf(L"%s ", wide);
    std::wcout << std::to_wstring(2.5) << L' ';

    std::wstring word;
    std::wcin >> word;
    std::wcout << word;
    std::cout << gets_s(text) << ' ' << std::to_string(-3) << std::endl;

    _snprintf(text, 2, "abc");
    char *pointer = text + 4;
    return text[1] != 'b' || _snprintf(pointer, 2, "xy") != 2;
}
