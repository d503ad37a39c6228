/* A correct C program that uses the parts of the C library that keep memory. */
#include <dirent.h>
#include <dlfcn.h>
#include <glob.h>
#include <grp.h>
#include <iconv.h>
#include <locale.h>
#include <pthread.h>
#include <pwd.h>
#include <regex.h>
#include <string.h>
#include <time.h>

#include "quiet.h"

const char *third_party_lookup(const char *key);

static bool streams(void)
{
    FILE *left_open = tmpfile();
    char *line = NULL;
    size_t size = 0;
    fprintf(left_open, "%.600f\n", 1.5);
    rewind(left_open);
    const bool read = getline(&line, &size, left_open) > 600;
    free(line);
    FILE *memory = open_memstream(&line, &size);
    fprintf(memory, "%9000d", 1);
    fclose(memory);
    free(line);
    return read && puts("ok") >= 0;
}

static bool locales(void)
{
    /* An emulated big-endian C library cannot read the machine's locale files. */
    locale_t locale = newlocale(LC_ALL_MASK, "C.UTF-8", NULL);
    if (locale)
        freelocale(locale);
    return setlocale(LC_ALL, locale ? "C.UTF-8" : "C") && mbstowcs(NULL, "a", 0) == 1 &&
           strerror(12345);
}

static bool conversions(void)
{
    /* A cross compiler's C library may come without its converters. */
    iconv_t converter = iconv_open("UTF-16LE", "ISO-8859-2");
    return converter == (iconv_t)-1 || iconv_close(converter) == 0;
}

static bool time_zones(void)
{
    const time_t now = time(NULL);
    return setenv("TZ", "Europe/Paris", true) == 0 && localtime(&now) && ctime(&now);
}

static bool name_services(void)
{
    return getpwuid(0) && getgrgid(0) && !getpwnam("no such user");
}

static void *keep_until_thread_exit(void *key)
{
    return pthread_setspecific(*(pthread_key_t *)key, malloc(9)) == 0 ? strerror(54321) : NULL;
}

static bool threads(void)
{
    pthread_key_t key;
    for (int i = 0; i < 40; i++)
        pthread_key_create(&key, free);
    pthread_t thread;
    void *result = NULL;
    return pthread_create(&thread, NULL, keep_until_thread_exit, &key) == 0 &&
           pthread_join(thread, &result) == 0 && result;
}

static bool loading(void)
{
    void *module = dlopen("./other.so", RTLD_NOW);
    return module && dlclose(module) == 0 && dlopen("./other.so", RTLD_NOW | RTLD_GLOBAL) &&
           !dlopen("./absent.so", RTLD_NOW) && dlerror();
}

static bool third_party(void)
{
    return strcmp(third_party_lookup("key"), "key") == 0;
}

static void nothing(void)
{
}

static bool utilities(void)
{
    regex_t pattern;
    glob_t names;
    for (int i = 0; i < 100; i++)
        atexit(nothing);
    if (regcomp(&pattern, "a+b", REG_EXTENDED) != 0 || glob("*", 0, NULL, &names) != 0)
        return false;
    regfree(&pattern);
    globfree(&names);
    return opendir(".") != NULL;
}

static void *freed_late;

__attribute__((constructor)) static void allocate_early(void)
{
    freed_late = malloc(5);
}

__attribute__((destructor)) static void free_late(void)
{
    free(freed_late);
}

int main(void)
{
    static const struct part parts[] = {
        {"stdio", streams},         {"locales", locales},         {"iconv", conversions},
        {"time zones", time_zones}, {"NSS", name_services},       {"threads", threads},
        {"dlopen", loading},        {"third party", third_party}, {"utilities", utilities},
    };
    return run_parts(parts, _countof(parts));
}
