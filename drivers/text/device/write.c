// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writers take turns at the draft. Bytes are fetched before a turn begins and
 * a turn's length is bounded, so no program can keep another waiting.
 */
#include <linux/jiffies.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "text/device/device.h"

/* A write of up to this much takes one turn, and so is atomic. */
#define ATOMIC_BYTES	SZ_64K

/* A longer one takes short turns. */
#define PIECE_BYTES	SZ_4K

/*
 * O_NONBLOCK still queues for as long as a short turn may last. A mere try
 * would nearly always fail beside a long write, however often it was repeated.
 */
#define NONBLOCK_MS	4

static void submit(struct monolcd_text *text, struct monolcd_parser *parser)
{
	monolcd_pacer_submit(&text->pacer, &text->draft, parser->decoder);
}

static void parse(struct monolcd_text *text, struct monolcd_parser *parser,
		  const u8 *bytes, size_t count)
{
	text->draft.charset = READ_ONCE(text->charset);
	text->draft.terminal = READ_ONCE(text->terminal);
	monolcd_parser_feed(parser, &text->draft, bytes, count);
}

/* A whole write from inside the kernel. */
void monolcd_text_print(struct monolcd_text *text, const char *string)
{
	struct monolcd_parser parser = {};

	down(&text->turn);
	parse(text, &parser, string, strlen(string));
	monolcd_decoder_flush(&parser.decoder, &text->draft);
	submit(text, &parser);
	up(&text->turn);
}

/* No more is coming from @parser: prints what it has of a letter. */
void monolcd_text_finish(struct monolcd_text *text,
			 struct monolcd_parser *parser)
{
	if (!monolcd_decoder_pending(&parser->decoder) ||
	    down_killable(&text->turn))
		return;

	monolcd_decoder_flush(&parser->decoder, &text->draft);
	submit(text, parser);
	up(&text->turn);
}

static int wait_for_turn(struct monolcd_text *text, bool nonblock)
{
	if (!nonblock)
		return down_interruptible(&text->turn) ? -ERESTARTSYS : 0;

	return down_timeout(&text->turn, msecs_to_jiffies(NONBLOCK_MS)) ?
	       -EAGAIN : 0;
}

static int take_turn(struct monolcd_text *text, struct monolcd_parser *parser,
		     const u8 *bytes, size_t count, bool nonblock)
{
	int err;

	if (monolcd_pacer_closed(&text->pacer))
		return -ENODEV;

	err = wait_for_turn(text, nonblock);
	if (err)
		return err;

	parse(text, parser, bytes, count);
	submit(text, parser);
	up(&text->turn);

	return 0;
}

/* Returns how many bytes it took, or an error if that is none. */
ssize_t monolcd_text_write(struct monolcd_text *text,
			   struct monolcd_parser *parser, struct iov_iter *from,
			   bool nonblock)
{
	size_t piece, count, done = 0;
	u8 *bytes;
	int err;

	if (nonblock)
		iov_iter_truncate(from, ATOMIC_BYTES);

	piece = iov_iter_count(from);
	if (!piece)
		return 0;
	if (piece > ATOMIC_BYTES)
		piece = PIECE_BYTES;

	bytes = kvmalloc(piece, GFP_KERNEL_ACCOUNT);
	if (!bytes)
		return -ENOMEM;

	do {
		count = copy_from_iter(bytes, piece, from);
		err = count ? take_turn(text, parser, bytes, count, nonblock) :
			      -EFAULT;
		if (err)
			break;

		done += count;
		if (iov_iter_count(from))
			cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kvfree(bytes);

	return done && err != -ENODEV ? done : err;
}
