# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# The package's own steps, around what DKMS does for the running kernel.

zero=6.12.1-v6 other=6.12.1-v7

# maintainer_script NAME ARGUMENT DKMS-PART
maintainer_script() {
	sed -e "s|^#DEBHELPER#|set -- $2; DKMS_NAME=monolcd DKMS_VERSION=2\n$3|" \
		-e "s|/usr/share/monolcd|$scripts|" \
		"$TOP/debian/monolcd-dkms.$1" >"$scripts/$1"
	chmod +x "$scripts/$1"
}

maintainer_script postinst configure \
	"dkms add monolcd/2; dkms install monolcd/2 -k $zero"
maintainer_script prerm remove 'dkms remove monolcd/2 --all'

machine $zero $other
says 'the package builds for the running kernel first' \
	"[build $zero,build $other]" events postinst
says '  and says how to skip the rest' "sudo KVER=$zero apt" cat "$work/said"

machine $zero $other
mkdir "$root/boot"
echo updates/monolcd-core.ko:1 >"$root/boot/initrd.img-$zero"
says '  which that does, and an old initramfs is refreshed' \
	"[build $zero,refresh $zero]" events postinst KVER=$zero
says 'its removal refreshes that again' "[refresh $zero]" events prerm
refuses '  without the modules' '' grep -r core.ko "$root/boot"
