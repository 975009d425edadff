// SPDX-License-Identifier: GPL-2.0-only
/*
 * fsync() on /dev/fbN, which fbdev gives a driver no hook for.
 *
 * All that fbdev's fsync() does is flush the deferred I/O work. So while a
 * file is open that work is kept pending, on a timer too long to matter, and
 * its job is to wait for the glass. That serves any file, but it cannot report
 * an error or be interrupted, and it makes the last close() wait as well.
 *
 * A file that is read, written or mapped is therefore adopted: as on a tty's
 * hang-up, its operations are swapped, here for some that pass all but fsync()
 * on to fbdev's.
 */
#include <linux/fdtable.h>
#include <linux/major.h>
#include <linux/module.h>
#include <linux/spinlock.h>

#include "fb/device.h"

static DEFINE_SPINLOCK(adoption_lock);
static const struct file_operations *fbdev_fops;

static int wait_for_glass(struct monolcd_fb *fb)
{
	monolcd_fb_settle(fb);
	return monolcd_panel_sync(fb->panel);
}

static void keep_pending(struct monolcd_fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, MAX_JIFFY_OFFSET);
}

/* No page fault waits for this: mmap.c does not use deferred I/O. */
static void flushed(struct fb_info *info, struct list_head *pages)
{
	struct monolcd_fb *fb = info->par;

	if (READ_ONCE(fb->files))
		keep_pending(fb);
	wait_for_glass(fb);
}

int monolcd_fb_fsync_init(struct monolcd_fb *fb)
{
	int err;

	fb->defio.deferred_io = flushed;
	fb->info->fbdefio = &fb->defio;
	err = fb_deferred_io_init(fb->info);
	if (err)
		fb->info->fbdefio = NULL;
	return err;
}

void monolcd_fb_fsync_open(struct monolcd_fb *fb)
{
	WRITE_ONCE(fb->files, fb->files + 1);
	keep_pending(fb);
}

void monolcd_fb_fsync_release(struct monolcd_fb *fb)
{
	WRITE_ONCE(fb->files, fb->files - 1);
	if (!fb->files)
		cancel_delayed_work_sync(&fb->info->deferred_work);
}

static int adopted_fsync(struct file *file, loff_t start, loff_t end,
			 int datasync)
{
	struct fb_info *info = file->private_data;

	return wait_for_glass(info->par);
}

static int adopted_release(struct inode *inode, struct file *file)
{
	struct fb_info *info = file->private_data;
	struct monolcd_fb *fb = info->par;

	/* Leave the last close nothing to wait for. */
	lock_fb_info(info);
	if (fb->files == 1)
		cancel_delayed_work(&info->deferred_work);
	unlock_fb_info(info);

	return fbdev_fops->release(inode, file);
}

static ssize_t adopted_read(struct file *file, char __user *buf, size_t count,
			    loff_t *ppos)
{
	return fbdev_fops->read(file, buf, count, ppos);
}

static ssize_t adopted_write(struct file *file, const char __user *buf,
			     size_t count, loff_t *ppos)
{
	return fbdev_fops->write(file, buf, count, ppos);
}

static long adopted_ioctl(struct file *file, unsigned int cmd,
			  unsigned long arg)
{
	return fbdev_fops->unlocked_ioctl(file, cmd, arg);
}

static long adopted_compat_ioctl(struct file *file, unsigned int cmd,
				 unsigned long arg)
{
	return fbdev_fops->compat_ioctl(file, cmd, arg);
}

static int adopted_mmap(struct file *file, struct vm_area_struct *vma)
{
	return fbdev_fops->mmap(file, vma);
}

static const struct file_operations adopted_fops = {
	.owner = THIS_MODULE,
	.llseek = default_llseek,
	.read = adopted_read,
	.write = adopted_write,
	.unlocked_ioctl = adopted_ioctl,
	.compat_ioctl = PTR_IF(IS_ENABLED(CONFIG_COMPAT), adopted_compat_ioctl),
	.mmap = adopted_mmap,
	.fsync = adopted_fsync,
	.release = adopted_release,
};

void monolcd_fb_adopt_file(struct file *file)
{
	const struct file_operations *fops;

	spin_lock(&adoption_lock);
	fops = file->f_op;
	/* A kernel that moves to read_iter() or the like is left alone. */
	if (fops != &adopted_fops && fops->read && fops->write && fops->mmap) {
		fbdev_fops = fops;
		/* A file pins its operations' module, and ours pins fbdev. */
		__module_get(THIS_MODULE);
		module_put(fops->owner);
		/* Another thread on this file must find fbdev_fops set. */
		smp_store_release(&file->f_op, &adopted_fops);
	}
	spin_unlock(&adoption_lock);
}

static int adopt_if_ours(const void *info, struct file *file, unsigned int fd)
{
	struct inode *inode = file_inode(file);

	if (file->private_data == info && S_ISCHR(inode->i_mode) &&
	    imajor(inode) == FB_MAJOR)
		monolcd_fb_adopt_file(file);
	return 0;
}

/* fbdev does not say which file a read or a write came through. */
void monolcd_fb_adopt_callers_files(struct monolcd_fb *fb)
{
	iterate_fd(current->files, 0, adopt_if_ours, fb->info);
}
