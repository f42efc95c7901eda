# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Turns the overlays' words for wiring, one a line, into those of a simulated board.

bus_words()
{
	local word list=()
	local -A on

	while read -r word; do
		on[$word]=yes
	done
	[[ ! ${on[8080]-} ]] || list+=(bus=8080)
	[[ ! ${on[6800]-} ]] || list+=(bus=6800)
	if [[ ${on[three-chips]-}${on[three-strobes]-} ]]; then
		list+=(chips=3)
	elif [[ ${on[two-chips]-}${on[two-strobes]-} ]]; then
		list+=(chips=2)
	fi
	[[ ! ${on[two-strobes]-}${on[three-strobes]-} ]] || list+=(strobes)
	[[ ! ${on[8080]-}${on[6800]-} || ${on[no-cs]-} ]] || list+=(cs)
	[[ ! ${on[select]-} ]] || list+=(select)
	[[ ! ${on[enable-active-low]-} ]] || list+=(enable-low)
	[[ ! ${on[clock-pwm]-} ]] || list+=(clock=pwm)
	[[ ! ${on[no-reset]-} ]] || list+=(no-reset)
	echo "${list[*]}"
}
