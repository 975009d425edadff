/* SPDX-License-Identifier: GPL-2.0-only */
/* The MONOLCD_HAVE_ macros come from drivers/Kbuild. */
#ifndef MONOLCD_COMPAT_FB_H
#define MONOLCD_COMPAT_FB_H

#include <linux/fb.h>
#include <linux/mm.h>

/* Before 6.3, a mapping's flags were a plain field. */
#ifndef MONOLCD_HAVE_VM_FLAGS_SET
static inline void vm_flags_set(struct vm_area_struct *vma, vm_flags_t flags)
{
	vma->vm_flags |= flags;
}
#endif

/* Only Raspberry Pi kernels take a request, and grant it if it is free. */
static inline void monolcd_fb_ask_for_number(struct fb_info *info, u32 number)
{
#ifdef MONOLCD_HAVE_CUSTOM_FB_NUM
	info->node = number;
	info->custom_fb_num = true;
#endif
}

#endif
