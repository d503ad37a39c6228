/* Thread-local storage that is too large for the loader's spare static room. */
void *volatile *place_in_plugin(void);

void *volatile *place_in_plugin(void)
{
    static _Thread_local void *volatile places[4096];
    return &places[4095];
}
