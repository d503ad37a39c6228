/* What the full profile asks about files beyond POSIX. compat.h gives the conventions. */
#ifndef COMPAT_FILES_H
#define COMPAT_FILES_H

#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/stat.h>

/* When a file was made or, where that is not recorded, when its status last changed. The path is
   relative to the descriptor; an empty one means the descriptor's own file. */
long long compat_creation_time(int descriptor, const char *path, const struct stat *status);

/* fcntl's F_SETLK and F_GETLK, for locks that belong to the open file and not to the process.
   Where there are none, both fail with ENOTSUP. */
bool compat_lock_set(int descriptor, struct flock *lock);
bool compat_lock_find(int descriptor, struct flock *lock);

/* Asks that a pipe hold this many bytes, if it holds fewer. */
void compat_pipe_reserve(int descriptor, unsigned size);

/* Whether the stream has read ahead, so that getc will not wait. False where it cannot tell. */
bool compat_input_buffered(FILE *stream);

#endif
