# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# Gives the root what the installation meets on Raspberry Pi OS. Stand-ins play
# the running kernel and the firmware's tools; DKMS, apt and dpkg are real.

boot=/boot/firmware
checkout='/home/pi/my projects/monolcd'

# stand_in PATH SCRIPT
stand_in() {
	printf '#!/bin/sh\n%s\n' "$2" >"$1"
	chmod +x "$1"
}

# reboot_into RELEASE [MACHINE]
reboot_into() {
	stand_in /usr/local/bin/uname "case \$* in
		-r) echo $1 ;;
		-m) echo ${2:-x86_64} ;;
		*) exec /usr/bin/uname \"\$@\" ;;
		esac"
	rm -rf /dev/monolcd /sys/module/monolcd_core
	: >/run/loaded-overlays
}

become_a_pi() {
	useradd -m pi
	echo 'pi ALL=NOPASSWD: ALL' >/etc/sudoers.d/pi
	chown -R pi /srv/monolcd.git
	echo 'DPkg::Path "/usr/local/bin:/usr/sbin:/usr/bin";' \
		>/etc/apt/apt.conf.d/stand-ins

	mkdir $boot
	mount -t tmpfs -o size=1m boot $boot
	mkdir $boot/overlays
	printf 'dtparam=audio=on\n\n[pi4]\narm_boost=1\n\n[all]\n' >/srv/config.txt
	cp /srv/config.txt $boot
	echo 'This file has moved to /boot/firmware.' >/boot/config.txt
	ln -s firmware/overlays /boot/overlays

	stand_in /etc/kernel/postinst.d/z50-raspi-firmware "rm -f $boot/overlays/*"
	stand_in /usr/local/sbin/ischroot 'exit 1'
	stand_in /usr/local/sbin/modprobe 'rmdir "/sys/module/$2"'
	stand_in /usr/local/sbin/dtoverlay 'case $1 in
		-l) sed "s/^/0:  /" /run/loaded-overlays ;;
		-r) sed -i "/^$2/d" /run/loaded-overlays; rm -r /dev/monolcd ;;
		-d) [ -e "$2/$3.dtbo" ] || exit
			shift 2
			echo "$*" >>/run/loaded-overlays
			mkdir -p /dev/monolcd /sys/module/monolcd_core
			touch "/dev/monolcd/${1#monolcd-}-text" ;;
		esac'
	reboot_into "$old"
}

# as_pi COMMAND...: in the checkout, as its owner
as_pi() {
	env -C "$checkout" runuser -u pi -- "$@"
}

make_install() {
	as_pi sudo make install "$@"
}

apt_get() {
	apt-get -q -y "$@"
}

# For what only prepares a test, and so is silent unless it fails.
logged_apt() {
	apt_get "$@" >/srv/apt.log 2>&1 && return
	cat /srv/apt.log
	return 1
}
