// The precompiled header of a console project, with the usual lines for finding leaks.
#pragma once

#include "targetver.h"

#define _CRTDBG_MAP_ALLOC
#include <stdio.h>
#include <tchar.h>

#include <iostream>
