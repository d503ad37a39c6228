// A C++ library that knows nothing of msvccompat, and keeps a cache for good.
#include <map>
#include <string>
#include <vector>

size_t third_party_repeat(size_t count);

size_t third_party_repeat(size_t count)
{
    static auto *cache = new std::map<size_t, std::string>;
    // The program instantiates this template too, and the loader picks the program's copy.
    static auto *history = new std::vector<std::string>;
    history->push_back(std::string(count, 'y'));
    return (*cache)[count].append(count, 'x').size();
}
