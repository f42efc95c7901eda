# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# In `make shell`, with its two displays: 0 is the panel, 1 the character display.

export SIM_SUITE=panels
# shellcheck source=selftests/lib/lcdtest.sh
. ./lcdtest.sh

# The first case meets the shell as it starts; each leaves the boards unplugged.
in_shell() {
	if [ ! -e /dev/lcd ]; then
		simctl plug 0
		simctl plug 1
		udevadm settle
	fi
	"$@"
}

shell_case() {
	local name="$1" began

	shift
	began=$(date +%s)
	tap_case "$name" in_shell "$@"
	note "that took $(($(date +%s) - began)) s"
}

example() {
	case $1 in
	python-*) python3 "examples/$1" ;;
	*) sh -e "examples/$1" >/dev/null ;;
	esac
}

driven() {
	simctl settle 0
	simctl pgm 0 | tail -c $((128 * 64)) | tr -cd '\377' | wc -c
}

# while_running CHECK COMMAND...: the check comes to hold while the command still runs.
while_running() {
	local check="$1" pid tries=0

	shift
	"$@" </dev/null >/tmp/said 2>&1 &
	pid=$!
	until $check; do
		[ $((tries += 1)) -lt 300 ] || fail "$1 shows nothing, and said: $(tail /tmp/said)"
		kill -0 $pid 2>/dev/null || fail "$1 ended, and said: $(tail /tmp/said)"
		sleep 1
	done
	kill $pid
	wait $pid || true
}

shows_picture() {
	simctl pgm 0 | cmp -s - driven.pgm
}

shell_examples() {
	example lcdctl
	simctl wait 0 driven.pgm
	(cd /tmp && ln -s /host/examples . && example framebuffer)
	[ "$(driven)" -gt 3500 ] || fail "no noise"
	lcdctl pattern clear
	example controls
	simctl wait 0 full.pgm
	example character-controls
	simctl settle 1
	simctl state 1 | grep -qx 'symbol=0.*3:blink.*5.*'
}
shell_case "the manual's shell examples run as printed" shell_examples

text_examples() {
	example character
	simctl settle 1
	simctl text 1 | grep -qx Outside
	simctl pgm 1 >/tmp/text.pgm
	printf '\f' >/dev/lcd
	simctl wait-text 1 ''
	example python-character
	simctl wait 1 /tmp/text.pgm
}
shell_case "so do those for /dev/lcd" text_examples

console_examples() {
	example console-on
	example font
	example cursor-off
	check_eq "$(stty -F /dev/tty1 size)" '5 21'
	echo Hello >/dev/tty1
	[ "$(driven)" -gt 0 ] || fail "the console does not show"
	example console-off
	lcdctl show photo.png
	echo 'This would run over the picture.' >/dev/tty1
	simctl settle 0
	shows_picture
}
shell_case "and those for the console" console_examples

usual_system() {
	printf '#!/usr/bin/python3\n%s\n' 'import multiprocessing, os, socket' \
		'multiprocessing.Lock(); os.openpty()' \
		'server = socket.create_server(("localhost", 0))' \
		'socket.create_connection(server.getsockname())' >/tmp/script
	chmod +x /tmp/script
	/tmp/script
}
shell_case "a script finds /usr/bin/python3, loopback, /dev/shm and /dev/pts" usual_system

python_examples() {
	example python-mmap
	check_eq "$(driven)" 128
	example python-pillow
	[ "$(driven)" -gt $((2 * 128 + 2 * 62)) ] || fail "no border with text"
	check_eq "$(simctl pgm 0 | tail -c 128 | tr -cd '\377' | wc -c)" 128
}
shell_case "Python's mmap and Pillow draw" python_examples

luma() {
	python3 luma-picture.py
	simctl wait 0 driven.pgm
}
shell_case "luma.core draws, and then changes part of its picture" luma

video() {
	[ -e video.mp4 ] || ffmpeg -v error -loop 1 -i photo.png -t 2 -r 30 -pix_fmt yuv420p \
		-qp 0 -preset ultrafast video.mp4
}

plays_by_ffmpeg() {
	video
	example ffmpeg 2>/tmp/said || fail "$(tail /tmp/said)"
	simctl wait 0 driven.pgm
}
shell_case "ffmpeg plays a video" plays_by_ffmpeg

shell_case "GStreamer's kmssink shows a stream" while_running shows_picture \
	gst-launch-1.0 filesrc location=picture.png ! pngdec ! imagefreeze ! \
	videoconvert ! videoscale ! kmssink driver-name=epson-glcd

shows_video() {
	simctl pgm 0 | cmp -s - inverse.pgm
}

plays_by_mpv() {
	video
	while_running shows_video mpv --vo=drm --drm-device=/dev/epson-lcd/card --loop video.mp4
}
shell_case "mpv plays a video" plays_by_mpv

shell_case "an SDL2 program with vsync shows a picture" while_running shows_picture \
	env SDL_KMSDRM_DEVICE_INDEX=0 python3 sdl-picture.py

# Its desktop has a bright background, and a dark panel on top.
shows_desktop() {
	[ "$(simctl pgm 0 | tail -c $((128 * 16)) | tr -cd '\377' | wc -c)" -gt 0 ]
}
desktop() {
	echo 64 >/sys/bus/spi/devices/spi0.0/threshold
	while_running shows_desktop weston --tty=2 --seat=seat-epson-lcd --continue-without-input
}
shell_case "weston shows its desktop" desktop

tap_finish
