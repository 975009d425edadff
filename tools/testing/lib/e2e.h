/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library of the end-to-end tests, which run as root in a QEMU guest.
 *
 * Each test is a process of its own, so it need not free or close anything.
 * A function with no error result fails the test when it cannot do its job.
 */
#ifndef E2E_H
#define E2E_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define __printf(text, first)	__attribute__((format(printf, text, first)))
#define __noreturn		__attribute__((noreturn))
#define __constructor		__attribute__((constructor))

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

#include "test.h"
#include "system.h"
#include "panel.h"
#include "glass.h"

#endif
