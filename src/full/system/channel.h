/* The debugger channel. Each library has its own definition. */
#ifndef FULL_SYSTEM_CHANNEL_H
#define FULL_SYSTEM_CHANNEL_H

/* Does not allocate. */
void channel_write(const char *text);

#endif
