/* Prints one line, and then overflows a buffer if it is given an argument. */
struct table {
    int (*printf)(const char *format, ...);
};

#include <wchar.h>

#include <stdio.h>

int main(int count, char **arguments)
{
    static const struct table table = {printf};
    char text[8];
    wchar_t wide[8];
    swprintf(wide, 8, L"%s", L"wide");
    snprintf(text, sizeof text, "%ws", wide);
    table.printf("%s %Iu ", text, sizeof text);
    wprintf(L"%s ", wide);
    printf("%d ", sprintf(text, "%I64d", 12LL));
    printf("%s\n", arguments[count]);
    fflush(stdout);
    return count > 1 && sprintf(text, "%s", arguments[1]) < 0;
}
