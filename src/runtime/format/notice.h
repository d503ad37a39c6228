/* The library's own one-line messages on stderr. They bypass report modes and hooks. */
#ifndef RUNTIME_FORMAT_NOTICE_H
#define RUNTIME_FORMAT_NOTICE_H

/* Takes a Microsoft format. Adds the library's name and a newline, and keeps errno. */
void notice(const char *format, ...);

#endif
