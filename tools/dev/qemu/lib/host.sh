# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every host script shares: places, messages, locks and host packages.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/epson-lcd
JOBS=${JOBS:-$(nproc)}
export ROOT CACHE JOBS

# depmod and modprobe are in sbin, which Debian leaves out of a user's PATH.
PATH=$PATH:/usr/sbin:/sbin

# A calling make must not pass its variables on to the kernel's.
unset MAKEFLAGS MAKELEVEL MFLAGS

shopt -s inherit_errexit

say()
{
	echo "epson-lcd: $*" >&2
}

die()
{
	say "$@"
	exit 1
}

# locked FILE COMMAND...: run the command in a subshell, one holder at a time.
locked()
{
	local file=$1 name=${1##*/}

	shift
	[[ -d ${file%/*} ]] || mkdir -p "${file%/*}"
	(
		if ! flock -n 9; then
			[[ $file != "$CACHE"/* ]] ||
				say "waiting for another run to finish ${name%.lock}"
			flock 9
		fi
		"$@"
	) 9>"$file"
}

# logged FILE COMMAND...: keep a long command quiet, but for a sign of life.
logged()
{
	local log=$1 start=$SECONDS line last=$SECONDS

	shift
	"$@" 2>&1 | tee "$log" | while read -r line; do
		if ((SECONDS - last >= 30)); then
			say "  $((SECONDS - start)) s: ${line:0:70}"
			last=$SECONDS
		fi
	done || {
		tail -n 30 "$log" >&2
		die "failed; the whole log is $log"
	}
}

missing_packages()
{
	local installed package

	# shellcheck disable=SC2016 # the fields are dpkg's
	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
	for package; do
		[[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || echo "$package"
	done
}

install_packages()
{
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o Dpkg::Use-Pty=0 -o DPkg::Lock::Timeout=300)

	if ((EUID)); then
		command -v sudo >/dev/null ||
			die "packages are missing. As root, run: apt-get install $*"
		apt=(sudo "${apt[@]}")
	fi
	say "installing host packages: $*"
	# One unreachable third-party source must not stop us.
	"${apt[@]}" update >&2 || true
	"${apt[@]}" install -y --no-install-recommends "$@" >&2 ||
		die "could not install them. As root, run: apt-get install $*"
}

# need_packages NAME...: install those of the Debian packages that the host lacks.
need_packages()
{
	local missing

	if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
		die "this needs Debian 12 or later, on amd64 or arm64, because the guest is" \
			"put together with apt and dpkg. A debian:12 container will do." \
			"(\`make modules\` needs only kernel headers.)"
	fi
	mapfile -t missing < <(missing_packages "$@")
	((${#missing[@]} == 0)) || locked "$CACHE/host-packages.lock" install_packages "${missing[@]}"
}
