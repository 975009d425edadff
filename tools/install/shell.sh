# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What every script starts from. Results go to stdout, progress to stderr.
set -euo pipefail
shopt -s inherit_errexit nullglob

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
NEED=$TOP/tools/install/need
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

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "this needs root, and there is no sudo: $*"
	fi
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
