// A GoogleTest listener that fails each test that loses a block. One of the tests here does.
#include <crtdbg.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>

// Each lost block is reported once, by the first scan that finds it.
class LeakListener : public testing::EmptyTestEventListener
{
    // What was lost between two tests fails the suite, and neither of them.
    void OnTestStart(const testing::TestInfo &) override
    {
        if (msvccompat_report_lost() > 0)
            lost_outside = true;
    }

    void OnTestEnd(const testing::TestInfo &) override
    {
        fail_unless_zero(msvccompat_report_lost());
    }

    void OnTestSuiteEnd(const testing::TestSuite &) override
    {
        fail_unless_zero(msvccompat_report_lost());
        fail_unless_zero(std::exchange(lost_outside, false));
    }

    // Inlined, its variables would lie over the test's dead ones during the scan, and keep a block.
    [[gnu::noinline]] static void fail_unless_zero(int groups)
    {
        if (groups != 0)
            ADD_FAILURE() << (groups > 0 ? "memory was lost" : "the leak check could not run");
    }

    bool lost_outside = false;
};

TEST(Example, KeepsASingleton)
{
    SCOPED_TRACE("GoogleTest keeps memory for this");
    static const auto *const name = new std::string(100, 'x');
    EXPECT_EQ(name->size(), 100U);
}

TEST(Example, Leaks)
{
    const auto *name = new std::string(100, 'x');
    EXPECT_EQ(name->size(), 100U);
}

int main(int argc, char **argv)
{
    testing::InitGoogleTest(&argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new LeakListener);
    return RUN_ALL_TESTS();
}
