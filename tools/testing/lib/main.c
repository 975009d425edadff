// SPDX-License-Identifier: GPL-2.0-only
/* Alone in its file, so that a program with its own main() leaves it out. */
#include "e2e.h"

int main(void)
{
	return run_tests();
}
