/* The mode argument of fopen_s and its relatives. */
#ifndef RUNTIME_FILES_MODE_H
#define RUNTIME_FILES_MODE_H

#include "runtime/format/text.h"

/* UNICODE stands for one of the others, which the file's contents choose. */
enum ccs { CCS_NONE, CCS_UTF8, CCS_UTF16LE, CCS_UNICODE };

struct mode {
    char access; /* r, w or a */
    bool update, exclusive, no_inherit, temporary;
    enum ccs encoding;
};

/* False if the text is NULL or no valid mode. */
bool mode_parse(struct text given, struct mode *mode);

enum { MODE_SIZE = sizeof "w+xe,ccs=UTF-16LE" };

/* The mode as the system's fopen takes it, for a stream that converts to the given encoding. */
const char *mode_spell(const struct mode *mode, enum ccs converter, char text[MODE_SIZE]);

#endif
