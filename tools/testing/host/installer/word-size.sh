# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# A 64-bit kernel under a 32-bit system: the advice must leave a Pi that boots.

# advice SOC KERNEL...: the last line of the refusal
advice() {
	machine "${@:2}"
	stand_in getconf 'echo 32'
	mkdir -p "$root/proc/device-tree"
	printf 'raspberrypi,board\0brcm,%s\0' "$1" >"$root/proc/device-tree/compatible"
	if "$scripts/kernels" >"$work/said" 2>&1; then
		return 1
	fi
	echo "$(grep -c arm_64bit "$work/said") $(tail -n 1 "$work/said")"
}

line='1     arm_64bit=0'
reinstall='0 Install the 64-bit Raspberry Pi OS.'
says 'a Pi 4 with a v7l kernel is told of arm_64bit=0' "$line" \
	advice bcm2711 6.12.1+rpt-rpi-{v8,v6,v7,v7l}
says '  also under the older names' "$line" advice bcm2711 6.1.21-{v8,v7l}+
says '  but not without that kernel' "$reinstall" \
	advice bcm2711 6.12.1+rpt-rpi-{v8,v6,v7}
says 'a Pi 5 never is' "$reinstall" advice bcm2712 6.12.1+rpt-rpi-{v8,v7,v7l}
says 'a Pi 3 is, with a v7 kernel' "$line" advice bcm2837 6.12.1+rpt-rpi-{v8,v7}
says '  but not without' "$reinstall" advice bcm2837 6.12.1+rpt-rpi-{v8,v7l}
