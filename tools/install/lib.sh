# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What the installation scripts share.

# shellcheck source=tools/install/shell.sh
. "$(dirname "${BASH_SOURCE[0]}")/shell.sh"

INSTALL=$TOP/tools/install
PREFIX=/usr/local
SHARE=$PREFIX/share/monolcd
MANIFEST=$SHARE/manifest
umask 022

# copy_sources DIR PATH...: these parts of the tree, less what a build leaves
copy_sources() {
	mkdir -p "$1"
	tar -c -C "$TOP" --anchored --exclude=./build --no-anchored \
		--exclude='.[!/]*' --exclude='*.o' --exclude='*.ko' \
		--exclude='*.mod' --exclude='*.mod.c' --exclude='*~' \
		--exclude=modules.order --exclude=Module.symvers \
		--exclude=font-tables.h --mode=go-w,a+rX "${@:2}" |
		tar -x -C "$1" --no-same-owner
}

# make_work: set $work to a directory that goes at exit, but for a failure's log
make_work() {
	work=$(mktemp -d "${TMPDIR:-/tmp}/monolcd.XXXXXX")
	trap remove_work EXIT
}

remove_work() {
	if [ $? = 0 ]; then
		rm -rf "$work"
	else
		find "$work" -depth ! -name '*log' -delete 2>/dev/null || true
	fi
}

# must_own_the_system TARGET
must_own_the_system() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	if [ -e /usr/share/monolcd/boot-overlays ]; then
		die "monolcd is installed as a package. To remove it:" \
			"sudo apt remove monolcd monolcd-dkms"
	fi
}

# Not so in a chroot, or when an upgrade has removed the running kernel.
is_live() {
	[ -d "/lib/modules/$(uname -r)" ] && ! ischroot 2>/dev/null
}

# Remove the files that the last "make install" put down.
remove_files() {
	[ -e "$MANIFEST" ] || return 0
	[ ! -e "$SHARE/boot-overlays" ] || "$SHARE/boot-overlays" remove
	xargs -r -d '\n' rm -f -- <"$MANIFEST"
	rm -rf "$SHARE"
}
