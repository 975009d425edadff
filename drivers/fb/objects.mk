# SPDX-License-Identifier: GPL-2.0-only
monolcd-core-y += $(addprefix fb/, console.o dots.o draw.o fb.o file.o \
	fsync.o mmap.o mode.o settings.o)
