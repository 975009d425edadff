// SPDX-License-Identifier: GPL-2.0-only
/*
 * mmap() on /dev/fbN. Pages are mapped in when touched, and out again a moment
 * later, when the panel is told. A mapping that is left alone costs nothing.
 *
 * fbdev's deferred I/O works much the same way, but its faults wait for its
 * work, which fsync() needs to last as long as the bus takes.
 */
#include <linux/mm.h>
#include <linux/vmalloc.h>

#include "compat/fb.h"
#include "fb/device.h"

/* Time for a program to finish its frame: about 5 ms. */
#define SETTLE_JIFFIES	DIV_ROUND_CLOSEST(HZ, 200)

static void map_out(struct monolcd_fb *fb)
{
	lockdep_assert_held(&fb->map_lock);
	if (!fb->touched)
		return;

	/* Private copies of pages stay. */
	unmap_mapping_range(fb->touched, 0, 0, false);
	fb->touched = NULL;
	monolcd_panel_changed(fb->panel);
}

/* Tells the panel now of anything that was drawn through a mapping. */
void monolcd_fb_settle(struct monolcd_fb *fb)
{
	mutex_lock(&fb->map_lock);
	map_out(fb);
	mutex_unlock(&fb->map_lock);
}

static void settle_work(struct work_struct *work)
{
	monolcd_fb_settle(container_of(work, struct monolcd_fb,
				       settle_work.work));
}

static vm_fault_t map_in(struct vm_fault *vmf)
{
	struct vm_area_struct *vma = vmf->vma;
	struct address_space *mapping = vma->vm_file->f_mapping;
	struct monolcd_fb *fb = vma->vm_private_data;
	void *memory = fb->pixels.data + (vmf->pgoff << PAGE_SHIFT);
	vm_fault_t result;

	mutex_lock(&fb->map_lock);
	/* Each device node, such as a container's, is its own address space. */
	if (fb->touched != mapping)
		map_out(fb);
	fb->touched = mapping;
	result = vmf_insert_page(vma, vmf->address, vmalloc_to_page(memory));
	schedule_delayed_work(&fb->settle_work, SETTLE_JIFFIES);
	mutex_unlock(&fb->map_lock);

	return result;
}

/* The address space may go with this mapping's file, so forget it now. */
static void close_mapping(struct vm_area_struct *vma)
{
	monolcd_fb_settle(vma->vm_private_data);
}

static const struct vm_operations_struct monolcd_fb_vm_ops = {
	.fault = map_in,
	.close = close_mapping,
};

int monolcd_fb_map(struct monolcd_fb *fb, struct vm_area_struct *vma)
{
	unsigned long pages = PFN_UP(READ_ONCE(fb->info->fix.smem_len));

	if (vma->vm_pgoff >= pages || vma_pages(vma) > pages - vma->vm_pgoff)
		return -EINVAL;

	/* VM_IO: a pinned page could be written without a fault. */
	vm_flags_set(vma, VM_MIXEDMAP | VM_IO | VM_DONTEXPAND | VM_DONTDUMP);
	vma->vm_ops = &monolcd_fb_vm_ops;
	vma->vm_private_data = fb;
	return 0;
}

void monolcd_fb_mmap_init(struct monolcd_fb *fb)
{
	mutex_init(&fb->map_lock);
	INIT_DELAYED_WORK(&fb->settle_work, settle_work);
}
