# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The modules of a clone in DKMS. $version is the one being installed.

DKMS_TREE=/var/lib/dkms/monolcd

known_versions() {
	local source

	for source in "$DKMS_TREE"/*/source; do
		basename "${source%/source}"
	done | sort -V
}

# choose_version BASE+local.HASH: set $version to BASE+local.SERIAL.HASH
# Several may be installed, each for other kernels, and DKMS gives a new kernel
# the highest. Sources that have not changed keep their version, and its builds.
choose_version() {
	local base=${1%.*} hash=${1##*.} last serial=0

	last=$(known_versions | tail -n 1)
	if [[ $last = "$base".+([0-9]).* ]]; then
		serial=${last%.*}
		serial=${serial##*.}
	fi
	[ "$last" = "$base.$serial.$hash" ] || serial=$((serial + 1))
	version=$base.$serial.$hash
}

# state VERSION KERNEL: built, installed, or something else
state() {
	dkms status "monolcd/$1" -k "$2" | sed -n 's/.*: \([a-z]*\).*/\1/p'
}

is_built() {
	[[ $(state "$@") = @(built|installed) ]]
}

# show_progress MAKE-LOG: until it is killed, or the installation ends
show_progress() {
	local total count shown=0

	total=$(find "/usr/src/monolcd-$version" -name '*.c' | wc -l)
	while sleep 15 >/dev/null 2>&1 && kill -0 $$ 2>/dev/null; do
		count=$(grep -Fs ' CC [M] ' "$1" | grep -Evc '\.mod\.o|-common\.o') ||
			continue
		[ "$count" = "$shown" ] ||
			echo "   compiling file $count of at most $total" >&2
		shown=$count
	done
}

# build KERNEL
build() {
	local make_log=$DKMS_TREE/$version/build/make.log log=$work/$1.log
	local status=0

	! is_built "$version" "$1" || return 0
	say "building the modules for Linux $1"
	show_progress "$make_log" >/dev/null &
	dkms build "monolcd/$version" -k "$1" >"$log" 2>&1 || status=$?
	kill $! 2>/dev/null
	[ "$status" != 0 ] || return 0
	[ ! -e "$make_log" ] || cat "$make_log" >>"$log"
	grep -m 10 -Ei 'error|\*\*\*' "$log" >&2
	return 1
}

remove_unused_sources() {
	local source

	for source in /usr/src/monolcd-*+local.*; do
		[ -e "$DKMS_TREE/${source##*/monolcd-}/source" ] || rm -rf "$source"
	done
}

# switch_modules KERNEL: give it what was built, and leave other kernels alone
switch_modules() {
	local old

	for old in $(known_versions); do
		if [ "$old" != "$version" ] && is_built "$old" "$1"; then
			logged "$work/log" dkms remove "monolcd/$old" -k "$1"
		fi
	done
	remove_unused_sources
	[ "$(state "$version" "$1")" = installed ] ||
		logged "$work/log" dkms install --force "monolcd/$version" -k "$1"
}

# remove_modules KEEP: take every version but KEEP out of DKMS
remove_modules() {
	local old

	for old in $(known_versions); do
		[ "$old" = "$1" ] ||
			logged "$work/log" dkms remove "monolcd/$old" --all
	done
	remove_unused_sources
}
