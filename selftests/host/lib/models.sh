# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the host tests of the models: builds the tools, and prints TAP.

TOOLS=build/host/sim
cases=0
failures=0

# verdict NAME GOT WANT
verdict()
{
	cases=$((cases + 1))
	if [[ $2 == "$3" ]]; then
		echo "ok $cases $1"
		return
	fi
	printf 'got:\n%s\nwanted:\n%s\n' "$2" "$3" | sed 's/^/# /'
	echo "not ok $cases $1"
	failures=$((failures + 1))
}

finish()
{
	echo "1..$cases"
	exit $((failures > 0))
}

# build_tool NAME
build_tool()
{
	mkdir -p "$TOOLS"
	flock "$TOOLS/$1.lock" make -s -C tools/dev/sim/host "../../../../$TOOLS/$1" >&2 || exit
}
