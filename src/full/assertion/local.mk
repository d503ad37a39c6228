full_sources += src/full/assertion/assert.c
dist_man3_MANS += man/_assert.3
