/* Objects cross between a program and a PLUGIN, which has a hidden C++ runtime. */
int *make();
void dispose(const int *number);

#ifdef PLUGIN
int *make()
{
    return new int(1);
}

void dispose(const int *number)
{
    delete number;
}
#else
int main()
{
    delete make();
    dispose(new int(2));
}
#endif
