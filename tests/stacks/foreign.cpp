// A third party with a C++ runtime of its own, which starts its streams and adds a facet.
#include <iostream>
#include <locale>

static const std::locale previous =
    std::cout.imbue(std::locale(std::locale(), new std::numpunct<char>));
