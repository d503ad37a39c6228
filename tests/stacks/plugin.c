/* Two builds of this differ only in the size of a frame. */
#include <stdlib.h>

#ifndef FRAME_SIZE
#define FRAME_SIZE 256
#endif

void *allocate(void);

void *allocate(void)
{
    char bytes[FRAME_SIZE];
    void *block = malloc(7);
    __asm__ volatile("" : : "r"(bytes) : "memory");
    return block;
}
