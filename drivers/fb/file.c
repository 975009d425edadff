// SPDX-License-Identifier: GPL-2.0-only
/* open(), read(), write(), mmap() and ioctl() on /dev/fbN. */
#include <linux/pagemap.h>
#include <linux/uaccess.h>

#include "fb/device.h"

/* A page may leave again before it is copied, but not time after time. */
#define COPY_TRIES	64

/* fbcon is the one caller that is not a user. */
int monolcd_fb_open(struct fb_info *info, int user)
{
	struct monolcd_fb *fb = info->par;

	return user || monolcd_fb_admit_console(fb) ? 0 : -ENODEV;
}

ssize_t monolcd_fb_read(struct fb_info *info, char __user *buf, size_t count,
			loff_t *ppos)
{
	struct monolcd_fb *fb = info->par;

	monolcd_fb_adopt_callers_file(fb);
	return simple_read_from_buffer(buf, count, ppos, fb->pixels.data,
				       READ_ONCE(info->fix.smem_len));
}

/*
 * Copies under the lock, so that no snapshot sees half of a write, but takes
 * page faults outside it: a program can make those last for ever.
 */
static ssize_t copy_in(struct monolcd_fb *fb, size_t offset,
		       const char __user *buf, size_t count)
{
	unsigned long left;

	for (int tries = 0; tries < COPY_TRIES; tries++) {
		count -= fault_in_readable(buf, count);
		if (!count)
			break;

		monolcd_fb_begin(fb);
		pagefault_disable();
		left = __copy_from_user_inatomic(fb->pixels.data + offset, buf,
						 count);
		pagefault_enable();
		monolcd_fb_end(fb);
		if (!left)
			return count;
	}

	return -EFAULT;
}

ssize_t monolcd_fb_write(struct fb_info *info, const char __user *buf,
			 size_t count, loff_t *ppos)
{
	size_t size = READ_ONCE(info->fix.smem_len);
	struct monolcd_fb *fb = info->par;
	loff_t offset = *ppos;
	ssize_t written;

	if (offset < 0 || offset > size)
		return -EFBIG;
	if (!count)
		return 0;
	if (offset == size)
		return count > size ? -EFBIG : -ENOSPC;

	monolcd_fb_adopt_callers_file(fb);
	written = copy_in(fb, offset, buf, min_t(size_t, count, size - offset));
	if (written > 0)
		*ppos += written;
	return written;
}

int monolcd_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	monolcd_fb_adopt_file(vma->vm_file);
	return monolcd_fb_map(info->par, vma);
}

int monolcd_fb_compat_ioctl(struct fb_info *info, unsigned int cmd,
			    unsigned long arg)
{
	struct monolcd_fb *fb = info->par;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	monolcd_fb_catch_up(fb);
	return monolcd_panel_wait_for_frame(fb->panel);
}

/* Here alone fbdev holds its lock, which would make open() wait for the bus. */
int monolcd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int err;

	unlock_fb_info(info);
	err = monolcd_fb_compat_ioctl(info, cmd, arg);
	lock_fb_info(info);
	return err;
}
