# SPDX-License-Identifier: GPL-2.0-only
monolcd-core-y += $(addprefix fb/, console.o dots.o draw.o fb.o file.o \
	fsync.o mmap.o mode.o settings.o)

# No macro tells of these, so look for the word in the kernel's headers.
fb-have = $(shell grep -qsw $(1) $(addprefix $(srctree)/include/linux/,$(2)) \
	&& echo -DMONOLCD_HAVE_$(3))
fb-features := $(call fb-have,vm_flags_set,mm.h,VM_FLAGS_SET) \
	$(call fb-have,custom_fb_num,fb.h,CUSTOM_FB_NUM)
ccflags-y += $(fb-features)
