/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures, a byte for each dot. Include e2e.h, not this. */
#ifndef E2E_GLASS_H
#define E2E_GLASS_H

#define GLASS_MAX_WIDTH		480
#define GLASS_MAX_HEIGHT	256

struct glass {
	unsigned int width, height;
	bool dot[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];	/* true is on */
};

/* What the simulated panel shows now. */
void glass_read(const struct panel *panel, struct glass *glass);
/* A picture of the panel's size, with every dot off, or with random dots. */
void glass_blank(const struct panel *panel, struct glass *glass);
void glass_random(const struct panel *panel, struct glass *glass);
/* How many dots are on. */
unsigned int glass_count(const struct glass *glass);
/* As a framebuffer of 1 bpp holds it. Returns the size in bytes. */
size_t glass_pack(const struct glass *glass, uint8_t *bytes);
/* Writes it to the framebuffer, which must be at 1 bpp, and calls fsync(). */
void glass_draw(const struct panel *panel, const struct glass *glass);

bool glass_shows(const struct panel *panel, const struct glass *wanted);
/* The same as a check, which tells where the dots differ. */
#define CHECK_GLASS(panel, wanted) check_glass(HERE(#wanted), panel, wanted)

void check_glass(struct place at, const struct panel *panel,
		 const struct glass *wanted);

#endif
