// What a program may use after HEADER alone, under macros that MSVC's library withstands.
#ifndef HEADER
#define HEADER <vector>
#endif
#define max(a, b) ((a) > (b) ? (a) : (b))
#define new new (_NORMAL_BLOCK, __FILE__, __LINE__)
#include HEADER

static int index = INT_MAX;
static double gamma = 1.4;
static int random = std::rand() / (RAND_MAX + 1);

int main()
{
    char word[4];
    memcpy(word, "abc", sizeof word);
    const std::shared_ptr<std::string> text(new std::string(word));
    _ASSERTE(std::find(word, word + 3, 'c') == word + 2);
    _aligned_free(_aligned_malloc(max(1, 2), 16));
    return strlen(text->c_str()) != 3 || sqrt(4.0) != std::sqrtf(4) || !isdigit('1') ||
           time(NULL) < 0 || FLT_MAX < 1 || !index || gamma < 1 || random || !_CrtCheckMemory();
}
