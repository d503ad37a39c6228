/* What an ordinary C++ program does to the heap: it builds an index of strings, and drops it.
   Usage: containers THREADS ROUNDS, where 0 threads means the main one. Prints milliseconds. */
#include <map>
#include <memory>
#include <string>
#include <thread>
#include <vector>

#include "measure.h"

enum { ENTRIES = 2000, KEYS = 401, STRIDE = 7919 };

using Index = std::map<std::string, std::vector<std::shared_ptr<std::string>>>;

static void build_indexes(unsigned long rounds)
{
    for (unsigned long round = 0; round < rounds; round++) {
        Index index;
        for (int i = 0; i < ENTRIES; i++) {
            const std::string key =
                "a key too long to be kept inline" + std::to_string(i * STRIDE % KEYS);
            index[key].push_back(std::make_shared<std::string>(key + " with a value"));
        }
        if (index.size() != KEYS)
            abort();
    }
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    std::vector<std::thread> threads(strtoul(argv[1], nullptr, 10));
    const unsigned long rounds = strtoul(argv[2], nullptr, 10);
    const double start = nanoseconds();
    for (std::thread &thread : threads)
        thread = std::thread(build_indexes, rounds);
    for (std::thread &thread : threads)
        thread.join();
    if (threads.empty())
        build_indexes(rounds);
    printf("%f\n", (nanoseconds() - start) / 1e6);
}
