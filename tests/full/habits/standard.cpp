// The standard functions that the full profile replaces are its own in namespace std too.
#include <cmath>
#include <cstdlib>
#include <ctime>

int main()
{
    const std::clock_t before = msvccompat_clock();
    const std::clock_t now = std::clock();
    if (now < before || now > msvccompat_clock())
        return 1;
    std::srand(12345);
    return std::rand() != 7584 || RAND_MAX != 32767 || std::system("exit 3") != 3;
}
