/* The syntax of a suppression file, which is LeakSanitizer's. Nothing here has any state. */
#ifndef DEBUG_FINDINGS_SUPPRESSION_TEXT_H
#define DEBUG_FINDINGS_SUPPRESSION_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* The line is in UTF-8 as far as it could be decoded, and numbers start at 1. */
typedef void (*suppression_complaint)(size_t number, const char *line, const char *problem);

/* The room that the patterns of a file of this size may need. */
size_t suppression_room(size_t file_size);

/* Stores the patterns one after another, each with its terminator, and then an empty one. */
void suppression_parse(const unsigned char *file, size_t size, char *patterns,
                       suppression_complaint complain);

/* A pattern matches any part of the text. * stands for anything, a first ^ for the start of the
   text and a last $ for its end. Nothing matches a text that is NULL or empty. */
bool suppression_matches(const char *pattern, const char *text);

#endif
