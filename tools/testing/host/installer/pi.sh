# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# Stand-ins that let a whole installation run on the made-up machine. A module
# is a file that holds its version, and what was done goes to $root/events.

tree=$work/tree
mkdir -p "$tree"/{drivers,udev,build/overlays}
cp -r "$TOP"/{dkms.conf,terminfo} "$tree"
touch "$tree"/{Kbuild,drivers/{a,b,c}.c,udev/a.rules,build/overlays/a.dtbo}

stand_in id 'echo 0'
stand_in ischroot 'exit 1'
stand_in sleep "exec $(command -v sleep) 0.05"
for program in modinfo modprobe sync udevadm; do
	stand_in "$program" :
done
stand_in dpkg-query 'printf "installed %s\n" "${@:4}"'
stand_in dtoverlay '[ $1 != -d ] || echo "start ${*:3}" >>$root/events'
stand_in lsinitramfs 'cat "$1"'
stand_in update-initramfs '[ ! -e $root/full ] || exit 1
	echo "refresh $3" >>$root/events
	grep -rH . $root/lib/modules/$3/updates >$root/boot/initrd.img-$3 || :'

stand_in make 'declare "${@:5}"
	"$2/tools/install/stage" "$DESTDIR" "$prefix" &&
		install -D "$(dirname "$0")/monolcd" "$DESTDIR$prefix/bin/monolcd"'

# It has one clash, and mends one way of typing.
stand_in monolcd 'case " $* " in
	*" --force "*) ;;
	*" taken "*) echo "--force overrides this check" >&2; exit 6 ;;
	esac
	[[ $* = *--dry-run* || $* = *--remove* ]] || echo setup >>$root/events
	while [ $# != 0 ] && [ "$1" != -- ]; do shift; done
	echo "+ dtoverlay=monolcd-${2,,}"
	[ -z "$3" ] || printf "+ dt%s\n" "param=${3/=27/=0x27},$4" overlay='

stand_in dkms 'version=${2#monolcd/} kernel=${*: -1}
	[ $2 != --force ] || version=${3#monolcd/}
	dir=$root/var/lib/dkms/monolcd/$version
	module() { echo $root/lib/modules/$1/updates/monolcd-core.ko; }
	is_installed() { grep -qsxF $version $(module $1); }
	case $1 in
	add) mkdir -p $dir/{source,build,for} ;;
	status)
		if is_installed $kernel; then echo "$2: installed"
		elif [ -e $dir/for/$kernel ]; then echo "$2: built"; fi ;;
	build)
		echo "build $kernel" >>$root/events
		printf "  CC [M]  %s.o\n" a b a.mod >$dir/build/make.log
		[ ! -e $root/hook ] || . $root/hook
		touch $dir/for/$kernel ;;
	install)
		[ -e $dir/for/$kernel ] || $0 build monolcd/$version -k $kernel
		install -D <(echo $version) $(module $kernel) ;;
	remove)
		[ $kernel != --all ] || kernel=$(ls $dir/for)
		for each in $kernel; do
			! is_installed $each || rm $(module $each)
			rm $dir/for/$each
		done
		[ -n "$(ls $dir/for)" ] || rm -r $dir ;;
	esac'

# pi KERNEL...
pi() {
	machine "$@"
	mkdir -p "$root"/{boot/firmware,usr/src}
	touch "$root/boot/firmware/config.txt"
}

# events SCRIPT SETTING...: run it, and print what it did on one line
events() {
	: >"$root/events"
	env -u PANEL -u PARAMS -u FORCE -u KVER "${@:2}" "$scripts/$1" \
		>"$work/said" 2>&1 || { cat "$work/said"; return 1; }
	echo "[$(paste -sd, "$root/events")]"
}

change_sources() {
	echo >>"$tree/drivers/a.c"
}

module_of() {
	cat "$root/lib/modules/$1/updates/monolcd-core.ko"
}
