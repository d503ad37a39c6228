/* The ways of leaking a block in C. */
#include <dirent.h>
#include <unistd.h>

#include "leak.h"

static int keep_dot(const struct dirent *entry)
{
    return strcmp(entry->d_name, ".") == 0;
}

static void *first_of(struct dirent **list)
{
    void *first = list[0];
    free(list);
    return first;
}

int main(int argc, char **argv)
{
    void *block = NULL;
    char *text = NULL;
    size_t size = 0;
    struct dirent **list = NULL;
    FILE *input = fmemopen("a\nb", 3, "r");
    WAY(malloc, malloc(9));
    WAY(calloc, calloc(3, 3));
    WAY(realloc, realloc(malloc(1), 9));
    WAY(reallocarray, reallocarray(NULL, 3, 3));
    WAY(posix_memalign, posix_memalign(&block, 64, 9) ? NULL : block);
    WAY(aligned_alloc, aligned_alloc(64, 64));
    WAY(memalign, memalign(64, 9));
    WAY(valloc, valloc(9));
    WAY(_aligned_malloc, _aligned_malloc(9, 64));
    WAY(_malloca, _malloca(9));
    WAY(_strdup, _strdup(argv[1]));
    WAY(strdup, strdup(argv[1]));
    WAY(strndup, strndup(argv[1], 2));
    WAY(wcsdup, wcsdup(L"a"));
    WAY(getline, getline(&text, &size, input) < 0 ? NULL : text);
    WAY(getdelim, getdelim(&text, &size, 'b', input) < 0 ? NULL : text);
    WAY(asprintf, asprintf(&text, "%d", argc) < 0 ? NULL : text);
    WAY(realpath, realpath(".", NULL));
    WAY(getcwd, getcwd(NULL, 0));
    WAY(scandir, scandir(".", &list, keep_dot, NULL) < 0 ? NULL : first_of(list));
    WAY(open_memstream, fclose(open_memstream(&text, &size)) ? NULL : text);
#ifdef __GLIBC__
    WAY(pvalloc, pvalloc(9));
    WAY(canonicalize_file_name, canonicalize_file_name("."));
    WAY(get_current_dir_name, get_current_dir_name());
#endif
    return argc > 1;
}
