/* Lists of blocks. */
#ifndef DEBUG_CRTDBG_DUMP_H
#define DEBUG_CRTDBG_DUMP_H

/* Windows' check at exit: _CrtDumpMemoryLeaks, less what the suppression file names. */
void dump_leaks_at_exit(void);

#endif
