// SPDX-License-Identifier: GPL-2.0-only
/* The part of the text device that is plain C, for KUnit and the fuzzer. */
#include "text/parser/ansi.c"
#include "text/render/cells.c"
#include "text/parser/charlcd.c"
#include "text/parser/charset.c"
#include "text/render/dots.c"
#include "text/font/font.c"
#include "text/screen/layout.c"
#include "text/parser/parser.c"
#include "text/screen/screen.c"
#include "text/render/slots.c"
#include "text/screen/visible.c"
