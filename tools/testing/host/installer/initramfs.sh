# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# An initramfs that holds the modules must not go on booting old ones.

one=6.12.1-v8 two=6.12.1-2712 plain=6.12.1-v7

pi $one $two $plain
events install >/dev/null
update-initramfs -u -k $one
update-initramfs -u -k $two
echo usr/lib/udev/rules.d/60-monolcd.rules >"$root/boot/initrd.img-$plain"

change_sources
says "an update with KVER refreshes that kernel's initramfs alone" \
	"[build $two,refresh $two]" events install KVER=$two
says 'a full one refreshes each that holds the modules' \
	"[build $one,refresh $one,build $plain,refresh $two]" events install
says '  with the new ones' "$(module_of $one)" cat "$root/boot/initrd.img-$one"

touch "$root/full"
check 'a refresh that fails does not stop an installation' events install
says '  but gives the command' "sudo update-initramfs -u -k $one" cat "$work/said"
rm "$root/full"

check 'the terminal types are installed' \
	infocmp -A "$root/etc/terminfo" monolcd-framed
says 'make uninstall refreshes them too' "[refresh $two,refresh $one]" \
	events uninstall
refuses '  without the modules' '' grep -r core.ko "$root/boot"
check '  and removes the terminal types' \
	diff /dev/null <(find "$root/etc/terminfo" ! -type d)
