/* SPDX-License-Identifier: GPL-2.0-only */
/* The MONOLCD_HAVE_ macros come from drivers/Kbuild. */
#ifndef MONOLCD_COMPAT_FB_H
#define MONOLCD_COMPAT_FB_H

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/notifier.h>

/* Before 6.3, a mapping's flags were a plain field. */
#ifndef MONOLCD_HAVE_VM_FLAGS_SET
static inline void vm_flags_set(struct vm_area_struct *vma, vm_flags_t flags)
{
	vma->vm_flags |= flags;
}
#endif

/* Only Raspberry Pi kernels take a request, and grant it if it is free. */
#define MONOLCD_FB_TAKES_REQUESTS	__is_defined(MONOLCD_HAVE_CUSTOM_FB_NUM)

static inline void monolcd_fb_ask_for_number(struct fb_info *info, u32 number)
{
#ifdef MONOLCD_HAVE_CUSTOM_FB_NUM
	info->node = number;
	info->custom_fb_num = true;
#endif
}

/*
 * fbdev passes any framebuffer's blanking on to every backlight in the system.
 * This keeps it from doing so for @info, whose worker switches its own.
 */
#ifdef FB_EVENT_BLANK
/* Before 6.16 that went through a notifier chain, where it can be stopped. */
struct monolcd_fb_hush {
	struct notifier_block block;
	struct fb_info *info;
};

static inline int monolcd_fb_stop_event(struct notifier_block *block,
					unsigned long action, void *data)
{
	struct monolcd_fb_hush *hush = container_of(block, typeof(*hush), block);
	const struct fb_event *event = data;

	return action == FB_EVENT_BLANK && event->info == hush->info ?
	       NOTIFY_STOP : NOTIFY_DONE;
}

static inline void monolcd_fb_unhush(void *block)
{
	fb_unregister_client(block);
}

static inline int devm_monolcd_fb_hush_blanking(struct fb_info *info)
{
	struct monolcd_fb_hush *hush;

	hush = devm_kzalloc(info->device, sizeof(*hush), GFP_KERNEL);
	if (!hush)
		return -ENOMEM;

	hush->info = info;
	hush->block.notifier_call = monolcd_fb_stop_event;
	hush->block.priority = INT_MAX;

	return fb_register_client(&hush->block) ?:
	       devm_add_action_or_reset(info->device, monolcd_fb_unhush,
					&hush->block);
}
#else
/* It goes to bl_dev alone if there is one, and one with no ops ignores it. */
static inline int devm_monolcd_fb_hush_blanking(struct fb_info *info)
{
#if IS_ENABLED(CONFIG_FB_BACKLIGHT)
	static struct backlight_device none = {
		.ops_lock = __MUTEX_INITIALIZER(none.ops_lock),
	};

	info->bl_dev = &none;
#endif
	return 0;
}
#endif

#endif
