# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What the rig's scripts share. Results go to stdout, progress to stderr.
set -euo pipefail
shopt -s inherit_errexit nullglob

RIG=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
TOP=${RIG%/tools/rig}
BUILD=$TOP/build
CACHE=$(realpath -m "${MONOLCD_CACHE:-$BUILD/cache}")
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export MONOLCD_CACHE=$CACHE

# The calling make's job server and variables are not meant for Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

say() {
	echo "== $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Print the calling script's opening comment.
usage() {
	sed -n '3,/^$/s/^# \?//p' "$0" >&2
	exit 2
}

# digest: a short name for standard input
digest() {
	sha256sum | cut -c1-10
}

# logged FILE COMMAND...: keep the output in FILE; show its end on failure
logged() {
	local log=$1

	shift
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "$1 failed; the whole output is in $log"
}

# locked PATH COMMAND...: one at a time for each PATH
locked() (
	mkdir -p "$(dirname "$1")"
	exec 9>"$1.lock"
	flock 9
	shift
	"$@"
)

fill() {
	[ ! -e "$1/.done" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"$2" "$1" "${@:3}" >&2
	touch "$1/.done"
}

# cached DIR FUNCTION ARG...: have "FUNCTION DIR ARG..." fill DIR, once
cached() {
	[ -e "$1/.done" ] || locked "$1" fill "$@"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "this needs root, and there is no sudo: $*"
	fi
}

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# triplet ARCH: the compiler prefix for a Debian architecture
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	*) die "unknown architecture '$1': use arm64, armhf or amd64" ;;
	esac
}

# compiler_packages ARCH: what compiles and links C for it
compiler_packages() {
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		echo gcc libc6-dev
	else
		echo "gcc-$(triplet "$1" | tr _ -) libc6-dev-$1-cross"
	fi
}

# kbuild KERNEL-DIR MODULE-DIR MAKE-ARGUMENT...: build external modules
kbuild() {
	local arch target

	arch=$(<"$1/arch")
	# W=1 runs kernel-doc, in Perl or, from 6.16 on, in Python.
	"$RIG/need" make libelf-dev perl python3 "cc:$arch"
	target=(CROSS_COMPILE="$(triplet "$arch")-")
	case ${1##*/}:$arch in
	uml-*) target=(ARCH=um) ;;
	*:arm64) target+=(ARCH=arm64) ;;
	*:armhf) target+=(ARCH=arm) ;;
	*:amd64) target+=(ARCH=x86) ;;
	esac
	# Debugging information only costs time here.
	PATH=$1/toolchain/usr/bin:$PATH \
		make -s -j"$JOBS" -C "$1/headers" M="$2" "${target[@]}" \
		CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= \
		PAHOLE_VERSION=0 CONFIG_PAHOLE_VERSION=0 \
		"${@:3}" modules >&2
}

# release KERNEL-DIR: its "uname -r"
release() {
	basename "$(readlink "$1/modules")"
}

# install_modules KERNEL-DIR ROOT MODULE-DIR: copy what kbuild last built
install_modules() {
	local to module

	to=$2/lib/modules/$(release "$1")/updates
	mkdir -p "$to"
	while read -r module; do
		(cd "$3" && cp "${module%.*}.ko" "$to")
	done <"$3/modules.order"
}
