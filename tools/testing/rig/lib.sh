# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# What the rig's scripts share.

# shellcheck source=tools/install/shell.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../install/shell.sh"

RIG=$TOP/tools/testing/rig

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

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# kbuild KERNEL-DIR MODULE-DIR MAKE-ARGUMENT...: build external modules
kbuild() {
	local arch target

	arch=$(<"$1/arch")
	# W=1 runs kernel-doc, in Perl or, from 6.16 on, in Python.
	"$NEED" make libelf-dev perl python3 "cc:$arch"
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
