/* <windows.h> in C. */
#include "habits.h"

int main(void)
{
    OutputDebugString(TEXT("note\n"));
    return habits() != 0;
}
