// A correct C++ program that uses the parts of the C++ runtime that keep memory.
#include <filesystem>
#include <fstream>
#include <future>
#include <iomanip>
#include <iostream>
#include <locale>
#include <regex>
#include <sstream>
#include <thread>
#include <vector>

#include "quiet.h"

size_t third_party_repeat(size_t count);

namespace
{
const std::vector<std::string> global(3, std::string(99, 'x'));

bool iostreams()
{
    std::ios::sync_with_stdio(false);
    std::ostringstream text;
    text << std::setw(999) << 1.5 << std::boolalpha << true;
    std::ofstream("file") << text.str();
    std::cout.iword(std::ios::xalloc() + 50) = 1;
    return std::ifstream("file").get() == ' ' && std::cout << "ok" << std::endl;
}

struct Comma : std::numpunct<char> {
    char do_decimal_point() const override
    {
        return ',';
    }
};

bool locales()
{
    std::locale::global(std::locale("C.UTF-8"));
    std::wcout.imbue(std::locale());
    std::cout.imbue(std::locale(std::locale(), new Comma));
    std::ostringstream text;
    text.imbue(std::cout.getloc());
    text << 1.5 << std::put_money(100.0L);
    return text.str().rfind("1,5", 0) == 0;
}

bool exceptions()
{
    try {
        return global.at(9).empty();
    } catch (const std::out_of_range &) {
        return std::current_exception() != nullptr;
    }
}

bool threads()
{
    const auto work = [] {
        thread_local const std::string text(99, 'x');
        return text.size();
    };
    std::thread(work).join();
    return std::async(std::launch::async, work).get() == 99;
}

bool utilities()
{
    return std::regex_match("aab", std::regex("a+b")) &&
           std::filesystem::exists(std::filesystem::current_path() / "file");
}

bool third_party()
{
    std::vector<std::string> own;
    own.push_back(std::string(99, 'z'));
    return third_party_repeat(999) == 999;
}
} // namespace

int main()
{
    static const part parts[] = {
        {"iostreams", iostreams}, {"locales", locales},     {"exceptions", exceptions},
        {"threads", threads},     {"utilities", utilities}, {"third party", third_party},
    };
    return run_parts(parts, _countof(parts));
}
