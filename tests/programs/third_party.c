/* A library that knows nothing of msvccompat, and keeps a cache for good. */
#include <stdlib.h>
#include <string.h>

const char *third_party_lookup(const char *key);

const char *third_party_lookup(const char *key)
{
    static _Thread_local char **cache;
    if (!cache)
        cache = calloc(4, sizeof *cache);
    if (cache && !cache[0])
        cache[0] = strdup(key);
    return cache ? cache[0] : NULL;
}
