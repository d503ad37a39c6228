/* The text files of Linux's /proc, read without malloc or stdio. */
#ifndef COMPAT_PROC_H
#define COMPAT_PROC_H

#include "compat.h"

struct compat_lines {
    int descriptor;
    bool failed;  /* a read did, so the file may have had more lines */
    bool partial; /* the rest of a long line is still to be skipped */
    size_t start, end;
    char buffer[1024];
};

bool compat_lines_open(struct compat_lines *lines, const char *path);
void compat_lines_close(struct compat_lines *lines);

/* Opens one of the files that describe a thread of this process. */
bool compat_lines_open_thread(struct compat_lines *lines, int thread, const char *name);

/* The next line, cut to the size of the buffer, or NULL. */
char *compat_lines_next(struct compat_lines *lines);

#endif
