// SPDX-License-Identifier: GPL-2.0-only
/* The part of the text device that is plain C, for KUnit and the fuzzer. */
#include "text/ansi.c"
#include "text/cells.c"
#include "text/charlcd.c"
#include "text/charset.c"
#include "text/dots.c"
#include "text/font/font.c"
#include "text/layout.c"
#include "text/parser.c"
#include "text/screen.c"
#include "text/slots.c"
#include "text/view.c"
