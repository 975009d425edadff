/* SPDX-License-Identifier: GPL-2.0-only */
/* Overlays as the Pi's dtoverlay command hands them to a running kernel. */
#ifndef OVERLAY_TEST_LATE_H
#define OVERLAY_TEST_LATE_H

/* The blob for "NAME,param=value,...": parameters set, labels unresolved. */
void *late_overlay(const char *dir, const char *line);

/*
 * Lists of "param=value" that try each parameter of an overlay with each kind
 * of value that it takes, ending with NULL. One that takes a path gets @bus.
 */
char **every_setting(const char *dir, const char *name, const char *bus);

#endif
