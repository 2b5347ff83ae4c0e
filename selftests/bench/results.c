// SPDX-License-Identifier: GPL-2.0

#include "results.h"

struct results results;
