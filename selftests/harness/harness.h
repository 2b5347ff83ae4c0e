/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that a test program needs. Each case gets a fresh simulated display with
 * the driver bound, and fails on a kernel warning or on anything that the
 * simulator objects to.
 *
 * The harness's own files do not include this. They are layers, from the bottom:
 * check, system, glass, rig, input and runner. Before any of them, guard.c ends a
 * program that is not in a test guest.
 */

#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../sim/models.h"
#include "filters.h"
#include "guard.h"
#include "input.h"
#include "least.h"
#include "runner.h"
#include "system.h"

#endif
