#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's own clients and every example of the manual, typed into `make shell`.
#
# host-packages: tmux netpbm

export KERNEL=6.12

# shellcheck source=tools/dev/qemu/lib.sh
. "$(dirname "$0")/../../../tools/dev/qemu/lib.sh"
# shellcheck source=selftests/lib/examples.sh
. selftests/lib/examples.sh

PACKAGES="python3-luma.core python3-pil ffmpeg gstreamer1.0-tools gstreamer1.0-plugins-base"
PACKAGES+=" gstreamer1.0-plugins-good gstreamer1.0-plugins-bad mpv python3-sdl2 libegl1 libgles2"
PACKAGES+=" libgl1-mesa-dri weston fbi"
SHARE=$ROOT/build/host/clients

terminal()
{
	tmux -S "$socket" "$@"
}

# wait_for TEXT: on the terminal. The runner limits the time.
wait_for()
{
	local screen=''

	until [[ $screen == *"$1"* ]]; do
		sleep 1
		screen=$(terminal capture-pane -p)
		[[ $screen != *"make has ended"* || $1 == make* ]] || die "make shell ended: $screen"
	done
}

make_pictures()
{
	pgmnoise -randomseed=1 -maxval=1 32 16 | pamdepth -quiet 255 | pamenlarge 4 >driven.pgm
	pnminvert driven.pgm >inverse.pgm
	pamtopng inverse.pgm >photo.png
	ppmtoppm <driven.pgm | pamtopng >picture.png
	ppmtoppm <driven.pgm | ppmtobmp -quiet -bpp 24 >picture.bmp
	pgmmake 0 128 64 >clear.pgm
	pgmmake 1 128 64 >full.pgm
}

rm -rf "$SHARE"
mkdir -p "$SHARE"
extract_examples "$SHARE/examples"
cp selftests/lib/lcdtest.sh selftests/host/slow/clients/* "$SHARE"
(cd "$SHARE" && make_pictures)

socket=$(mktemp -u)
trap 'terminal kill-server' EXIT
export PACKAGES SHARE
# shellcheck disable=SC2016 # for the inner shell
terminal -u new-session -d -x 200 -y 60 -c "$ROOT" \
	'make -s shell; echo "make has ended with $?"; sleep 1000'
wait_for 'guest:/host #'
terminal send-keys 'sh cases.sh >tap 2>&1; exit' Enter
wait_for 'make has ended'
cat "$SHARE/tap"
screen=$(terminal capture-pane -p)
[[ $screen == *'make has ended with 0'* ]] || die "make shell failed: $screen"
