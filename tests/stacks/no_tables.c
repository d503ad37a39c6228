/* Compiled without unwind tables. */
#include "probe.h"

void without_tables(void (*function)(void));

void without_tables(void (*function)(void))
{
    function();
    AFTERWARDS();
}
