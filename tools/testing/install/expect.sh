# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# What must be true of the root. Each prints what is wrong, and fails.

# has_modules RELEASE: modprobe would find each that the Kbuild files name
has_modules() {
	local name names

	names=$(grep '^obj-' "$checkout/drivers/Kbuild" | grep -o 'monolcd-[a-z0-9-]*')
	for name in $names; do
		modinfo -k "$1" -F vermagic "$name" | grep "^$1 "
	done
	dkms status monolcd -k "$1" | grep ': installed$'
}

# has_overlays DIR: one for each source, and whole
has_overlays() {
	local source name

	for source in "$checkout"/dts/*-overlay.dts; do
		name=$(basename "$source" -overlay.dts).dtbo
		fdtget -l "$1/$name" / | grep -q __overrides__
	done
}

# has_files PREFIX
has_files() {
	cmp "$checkout"/udev/60-monolcd.rules "$1/lib/udev/rules.d/60-monolcd.rules"
	ls "$1"/share/man/man1/monolcd.1* \
		"$1/share/bash-completion/completions/monolcd"
	infocmp monolcd-framed
	"$1/bin/monolcd" --help
}

# finds_none FIND-ARGUMENT...
finds_none() {
	diff /dev/null <(find "$@" 2>&1)
}

has_no_trace() {
	finds_none / "$boot" -xdev \( -path /home -o -path /srv -o -path /tmp \) \
		-prune -o -iname '*monolcd*' -print
	diff /dev/null <(grep monolcd /lib/modules/*/modules.{dep,alias} 2>&1)
	cmp /srv/config.txt "$boot/config.txt"
}

# The new kernel may come from the backports, and need others of them.
upgrade_kernel() {
	local backports

	backports=$(grep -rhom1 '[a-z]*-backports' /etc/apt/sources.list*) || true
	apt_get install ${backports:+-t "$backports"} "linux-image-$new" \
		"linux-headers-$new"
}
