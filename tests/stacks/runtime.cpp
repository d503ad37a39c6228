// What a C++ runtime keeps is not the program's, and what it hands over is.
#include <fstream>
#include <iostream>
#include <locale>
#include <sstream>

#include <crtdbg.h>

#include "bytes.h"

namespace
{
struct Comma : std::numpunct<char> {
    char do_decimal_point() const override
    {
        return ',';
    }
};

struct Tag {
    virtual ~Tag() = default;
};

struct Own : Tag, std::locale::facet {
    static std::locale::id id;
};
std::locale::id Own::id;

size_t blocks()
{
    _CrtMemState state;
    _CrtMemCheckpoint(&state);
    return state.lCounts[_NORMAL_BLOCK];
}

bool expect(const char *what, size_t count)
{
    if (blocks() != count) {
        std::cerr << what << ": " << blocks() << " blocks and not " << count << '\n';
        _CrtDumpMemoryLeaks();
    }
    return blocks() == count;
}

bool keeps()
{
    try {
        throw 1;
    } catch (int) {
        std::ios::sync_with_stdio(false);
    }
    std::locale::global(std::locale("C.UTF-8"));
    std::cout.imbue(std::locale(std::cout.getloc(), new Comma));
    std::cerr.imbue(std::locale(std::locale(), new Own));
    std::cout.iword(std::ios::xalloc() + 50) = 1;
    std::cout << 1.5 << std::endl;
    const std::ofstream file("file");
    return expect("kept", 0);
}

bool hands_over()
{
    const unsigned char *beside = opaque(new unsigned char);
    std::clog.imbue(std::locale(std::locale(), new Comma));
    std::string text;
    text.append(99, 'x');
    std::ostringstream stream;
    stream.width(999);
    stream << 1.5;
    const bool counted = expect("handed over", 3);
    delete beside;
    return counted;
}
} // namespace

extern "C" int use_runtime()
{
    return !(expect("at the start", 0) && keeps() && hands_over());
}

#ifndef PLUGIN
int main()
{
    return use_runtime();
}
#endif
