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
# shellcheck source=selftests/host/lib/terminal.sh
. selftests/host/lib/terminal.sh

PACKAGES="python3-luma.core python3-pil ffmpeg gstreamer1.0-tools gstreamer1.0-plugins-base"
PACKAGES+=" gstreamer1.0-plugins-good gstreamer1.0-plugins-bad mpv python3-sdl2 libegl1 libgles2"
PACKAGES+=" libgl1-mesa-dri weston fbi"
SHARE=$ROOT/build/host/clients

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

shell_start PACKAGES="$PACKAGES" SHARE="$SHARE"
shell_finish 'sh cases.sh >tap 2>&1' || problem=$screen
cat "$SHARE/tap"
[[ -z ${problem-} ]] || die "make shell failed: $problem"
