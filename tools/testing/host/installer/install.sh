# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# What make install does, in what order, and for which kernels.

zero=6.12.1-v6 next=6.12.2-v6 other=6.12.2-v7

pi $zero $other $next
says 'the panel starts before other kernels are built for, its own flavour first' \
	"[build $zero,setup,start monolcd-a,build $next,build $other]" \
	events install PANEL=a
says '  with word of how to skip them' "Ctrl-C skips them, as KVER=$zero" \
	cat "$work/said"
says 'a second time nothing is built' '[]' events install
first=$(module_of $zero)

change_sources
says 'KVER builds for that kernel only' "[build $other]" events install KVER=$other
check '  and the others keep their modules' test "$(module_of $zero)" = "$first"
check '  and their sources' test -d "$root/usr/src/monolcd-$first"
says '  while the new version sorts highest, for DKMS' +local.2. module_of $other

echo "[ \$kernel != $next ] || exit 1" >"$root/hook"
says 'a full update builds the rest' "[build $zero,build $next]" events install
says '  warns of one that fails' "Linux $next gets no modules" cat "$work/said"
check '  and leaves one version' \
	test "$(echo "$root"/usr/src/*)" = "$root/usr/src/monolcd-$(module_of $zero)"

change_sources
before=$(module_of $zero)
echo 'exit 1' >"$root/hook"
refuses 'an update that does not build' 'nothing was installed' events install
check '  changes nothing' \
	test "$(echo "$root"/usr/src/*) $(module_of $zero)" = "$root/usr/src/monolcd-$before $before"

echo "[ \$kernel = $zero ] || { kill \$PPID; exit 1; }" >"$root/hook"
refuses 'an update that is stopped at the second kernel' Installed events install
check '  has reached the first' test "$(module_of $zero)" != "$before"
check '  and the others still have modules' test "$(module_of $other)" = "$before"

pi $zero
echo "for i in {1..600}; do ! grep -q compiling $work/said || break; sleep; done" \
	>"$root/hook"
check 'a long build' events install
says '  shows its progress' 'compiling file 2 of at most 3' cat "$work/said"

refuses 'a pin in use is refused, with the way out' FORCE=1 \
	events install PANEL=taken
says '  which FORCE=1 takes' '[setup,start monolcd-taken]' \
	events install PANEL=taken FORCE=1
refuses '  and FORCE=0 does not' FORCE=1 events install PANEL=taken FORCE=0
refuses 'FORCE takes no other word' '1 or 0' events install PANEL=a FORCE=never
refuses '  and needs a panel' 'needs a PANEL' events install FORCE=1
refuses '  and is not a parameter' FORCE=1 events install PANEL=a PARAMS=--force
says 'the panel starts as config.txt has it, not as it was typed' \
	'start monolcd-a addr=0x27 b]' events install PANEL=A PARAMS='addr=27 b'
