/* Writes to a file with a checked function, and prints how much of that has reached the file. */
#include <stdio.h>
#include <sys/stat.h>

int main(void)
{
    struct stat status;
    FILE *stream = tmpfile();
    fprintf_s(stream, "narrow");
    fstat(fileno(stream), &status);
    printf("%ld\n", (long)status.st_size);
#ifdef THEN_WIDE
    if (fputws(L"wide", stream) < 0)
        return 1;
#endif
    return fclose(stream);
}
