/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef E2E_BACKPACKS_H
#define E2E_BACKPACKS_H

#include "wiring/content.h"

#define LIGHT_OFF	"\033[L-"
#define LIGHT_ON	"\033[L+"

#endif
