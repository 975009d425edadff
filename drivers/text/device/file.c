// SPDX-License-Identifier: GPL-2.0-only
/* What a program can do with an open text device. */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "core/panel.h"
#include "text/device/device.h"
#include "text/ioctl.h"
#include "text/render/cells.h"
#include "text/screen/visible.h"

/* The screen as it was when offset 0 was read, so that small reads agree. */
struct reading {
	struct mutex lock; /* guards the rest */
	struct monolcd_screen screen;
	char lines[MONOLCD_VISIBLE_TEXT_BYTES];
	size_t length;
};

/**
 * struct text_file - an open file
 * @text: its device, with a reference
 * @parser: what it has half sent
 * @reading: one if the file is open for reading, or else none
 */
struct text_file {
	struct monolcd_text *text;
	struct monolcd_parser parser;
	struct reading reading[];
};

static void free_text(struct kref *kref)
{
	struct monolcd_text *text = container_of(kref, struct monolcd_text,
						 kref);

	monolcd_panel_put(text->panel);
	kvfree(text);
}

void monolcd_text_put(struct monolcd_text *text)
{
	kref_put(&text->kref, free_text);
}

static ssize_t text_read(struct file *filp, char __user *to, size_t count,
			 loff_t *position)
{
	struct text_file *file = filp->private_data;
	struct monolcd_pacer *pacer = &file->text->pacer;
	struct reading *reading = file->reading;
	ssize_t done;

	if (monolcd_pacer_closed(pacer))
		return -ENODEV;
	if (mutex_lock_interruptible(&reading->lock))
		return -ERESTARTSYS;

	if (!*position || !reading->length) {
		monolcd_pacer_copy(pacer, &reading->screen);
		reading->length = monolcd_visible_text(&reading->screen,
						       reading->lines);
	}
	done = simple_read_from_buffer(to, count, position, reading->lines,
				       reading->length);
	mutex_unlock(&reading->lock);

	return done;
}

static int get_shown(struct monolcd_text *text, void __user *to)
{
	struct {
		struct monolcd_screen screen;
		struct monolcd_shown shown;
	} *copy = kzalloc(sizeof(*copy), GFP_KERNEL);
	int err;

	static_assert(ARRAY_SIZE(copy->shown.characters) == MONOLCD_MAX_CELLS);
	if (!copy)
		return -ENOMEM;

	monolcd_pacer_copy(&text->pacer, &copy->screen);
	monolcd_cells_characters(copy->shown.characters, &copy->screen);
	memcpy(copy->shown.glyphs, copy->screen.glyphs,
	       copy->screen.layout.glyphs * MONOLCD_GLYPH_ROWS);
	err = copy_to_user(to, &copy->shown, sizeof(copy->shown)) ? -EFAULT : 0;
	kfree(copy);

	return err;
}

static long text_ioctl(struct file *filp, unsigned int command,
		       unsigned long argument)
{
	struct text_file *file = filp->private_data;
	struct monolcd_text *text = file->text;

	if (command != MONOLCD_GET_SHOWN || text->draft.layout.graphic)
		return -ENOTTY;
	if (!(filp->f_mode & FMODE_READ))
		return -EBADF;
	if (monolcd_pacer_closed(&text->pacer))
		return -ENODEV;

	return get_shown(text, (void __user *)argument);
}

static int text_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct text_file *file = filp->private_data;
	struct monolcd_text *text = file->text;

	if (monolcd_pacer_closed(&text->pacer))
		return -ENODEV;

	monolcd_pacer_flush(&text->pacer);

	return monolcd_panel_sync(text->panel);
}

static ssize_t text_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *filp = iocb->ki_filp;
	struct text_file *file = filp->private_data;
	ssize_t done;
	int err;

	done = monolcd_text_write(file->text, &file->parser, from,
				  filp->f_flags & O_NONBLOCK);
	if (done <= 0 || !iocb_is_dsync(iocb))
		return done;

	/* A restart after a signal would print the text twice. */
	err = text_fsync(filp, 0, LLONG_MAX, true);

	return err && err != -ERESTARTSYS ? err : done;
}

/* The misc core's lock, held here, keeps the device from going away. */
static int text_open(struct inode *inode, struct file *filp)
{
	struct monolcd_text *text = monolcd_text_of(filp->private_data);
	bool reads = filp->f_mode & FMODE_READ;
	struct text_file *file;

	file = kzalloc(struct_size(file, reading, reads), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	kref_get(&text->kref);
	file->text = text;
	if (reads)
		mutex_init(&file->reading->lock);
	filp->private_data = file;

	if (filp->f_mode & FMODE_WRITE && atomic_xchg(&text->has_banner, false))
		monolcd_text_print(text, "\f");

	/* Only reading has a position. */
	return reads ? 0 : nonseekable_open(inode, filp);
}

static int text_release(struct inode *inode, struct file *filp)
{
	struct text_file *file = filp->private_data;
	struct monolcd_text *text = file->text;

	monolcd_text_finish(text, &file->parser);

	/* Text that came late would spoil what the next program draws. */
	if (filp->f_mode & FMODE_WRITE && text->draft.layout.graphic)
		monolcd_pacer_flush(&text->pacer);

	monolcd_text_put(text);
	kfree(file);

	return 0;
}

const struct file_operations monolcd_text_fops = {
	.owner = THIS_MODULE,
	.open = text_open,
	.release = text_release,
	.read = text_read,
	.write_iter = text_write,
	.unlocked_ioctl = text_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = text_fsync,
	.llseek = default_llseek,
};
