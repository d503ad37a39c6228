/* Prints the sizes of the structures that the library fills, and what it put in them. */
#include <io.h>
#include <stdio.h>
#include <sys/timeb.h>
#include <sys/utime.h>

int main(void)
{
    struct _utimbuf times = {1000, 2000};
    struct _stat status;
    struct _finddata_t file;
    if (_close(_creat("layout.tmp", _S_IWRITE)) || _utime("layout.tmp", &times) ||
        _stat("layout.tmp", &status) || _findclose(_findfirst("layout.tmp", &file)))
        return 1;
    printf("%d %d %d\n", (int)sizeof status, (int)sizeof file, (int)sizeof(struct _timeb));
    return status.st_atime != 1000 || status.st_mtime != 2000 || file.time_write != 2000;
}
