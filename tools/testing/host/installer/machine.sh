# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016
# A made-up machine in a directory. The scripts under test are copies in which
# every path of the system leads there, and stand-ins play its programs.

work=$(mktemp -d /tmp/monolcd-installer.XXXXXX)
trap 'rm -rf "$work"' EXIT
root=$work/root
scripts=$work/tree/tools/install
export PATH=$work/bin:$PATH TMPDIR=$work

mkdir -p "$scripts" "$work/bin"
cp "$TOP"/tools/install/* "$scripts"
sed -Ei "s#/(boot([/ ;]|$)|(dev/monolcd|etc|lib/modules|proc|sys|var)\>|\
usr/(local|share|src))#$root&#g" "$scripts"/*
if grep -E '(^|[ "=<>(])/(boot|home|lib|opt|run|usr)/' "$scripts"/*; then
	die "these paths would lead to the real system"
fi

# stand_in NAME SCRIPT
stand_in() {
	printf '#!/bin/bash\nroot=%s\n%s\n' "$root" "$2" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# machine KERNEL...: a fresh one that has these with headers, and runs the first
machine() {
	local kernel

	rm -rf "$root"
	for kernel; do
		mkdir -p "$root/lib/modules/$kernel"/build/{include/config,scripts/mod}
		touch "$root/lib/modules/$kernel"/{modules.builtin,build/{Makefile,\
Module.symvers,include/config/auto.conf,scripts/mod/modpost}}
	done
	stand_in uname "[ \$1 = -r ] && echo $1 || echo aarch64"
	stand_in getconf 'echo 64'
}
