/* Debug information. One thread at a time. */
#ifndef COMPAT_SYMBOLS_H
#define COMPAT_SYMBOLS_H

#include "compat.h"

struct compat_symbols;

/* With NULL, the debug information of every module now loaded. With a path, that of one file,
   loaded or not. NULL when there is no way to read it. Never released. */
struct compat_symbols *compat_symbols_open(const char *path);

/* Visits each function that contains an address, inlined ones first. The function or the file
   may be NULL. The address is in memory, or in the file when the symbols came from a path. */
typedef void (*compat_line_visitor)(const char *function, const char *file, int line,
                                    void *context);
void compat_symbols_find(struct compat_symbols *symbols, uintptr_t address,
                         compat_line_visitor visit, void *context);

/* Gives the readable form of a C++ symbol in pieces, with a demangler that is linked in. It needs a
   large stack. When it returns false, the pieces so far are of no use. */
typedef void (*compat_piece_visitor)(const char *piece, size_t length, void *context);
bool compat_demangle(const char *symbol, compat_piece_visitor visit, void *context);

/* build_directories.c: visits absolute paths, among them the directories in which the sources of
   the module at the path were compiled. */
typedef void (*compat_directory_visitor)(const char *directory, void *context);
void compat_build_directories(const char *path, compat_directory_visitor visit, void *context);

/* The path of the executable, or an empty string. */
void compat_executable_path(char *buffer, size_t size);

#endif
