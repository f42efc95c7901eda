# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# show, print and pattern

# shows BOARD EXPECTED ARGUMENT...
shows() {
	board=$1 expected=$2
	shift 2
	simctl plug "$board"
	lcdctl "$@"
	simctl wait "$board" "$expected"
}
tap_case "show drives the dark pixels of positive glass" shows mono positive.pgm show square.png
tap_case "show drives the light pixels of negative glass" \
	shows mono negative.pgm show --glass negative square.pgm
tap_case "show fits a rotated panel" shows turned turned.pgm show square.png
tap_case "show spans two chips" shows pair pair.pgm show square.png
tap_case "show uses the four greys" shows grey greys-driven.pgm show greys.jpg

formats() {
	shows mono white-icon.pgm show white-icon.png
	for type in bmp gif xbm; do
		lcdctl show square.$type
		simctl wait mono positive.pgm
		lcdctl pattern clear
		simctl wait mono clear.pgm
	done
}
tap_case "a white icon shows, and BMP, GIF and XBM give the glass of a PNG" formats

# after SECONDS EXPECTED: the glass shows that, with no waiting for it.
after() {
	sleep "$1"
	simctl pgm mono | cmp -s - "$2" || fail "the glass does not show $2"
}

# The frames last 2, 4 and 1 seconds of the guest's own clock.
plays() {
	simctl plug mono
	lcdctl show "$@" film.gif &
	player=$!
	after 1.5 positive.pgm
	after 1 negative.pgm
	after 3 negative.pgm
	after 1 clear.pgm
}

plays_once() {
	plays
	wait $player
	after 1 clear.pgm
}
tap_case "an animation plays at its own pace, and its last frame stays" plays_once

loops() {
	plays --loop
	after 1 positive.pgm
	after 9 negative.pgm
	kill $player
}
tap_case "an animation loops at that pace" loops

one_is_able() {
	simctl plug mono
	simctl plug text
	export LCDCTL_DEVICE=s1d12303
	lcdctl show square.png
	simctl wait mono positive.pgm
	lcdctl print --font Uni2-Terminus12x6 "$(printf 'H\ni')"
	simctl wait mono letters.pgm
	LCDCTL_DEVICE=st7565 lcdctl print --escapes "$(printf '\fraw')"
	simctl wait-text text raw

	LCDCTL_DEVICE=st7565 lcdctl pattern full
	simctl wait mono full.pgm
	LCDCTL_DEVICE=typo exits 3 "called 'typo'" lcdctl show square.png
	LCDCTL_DEVICE='' exits 3 'several displays' lcdctl pattern
}
tap_case "the only display that can do a job gets it, whatever the default is" one_is_able

ignores_settings() {
	simctl plug mono
	echo 1 >"$(simctl device mono)/invert"
	echo 1 >"$(simctl device mono)/dither"
	lcdctl show - <square.png
	simctl wait mono positive.pgm
	lcdctl show --glass negative square.png
	simctl wait mono negative.pgm
}
tap_case "show looks the same under the driver's reverse video and dither" ignores_settings

refuses_harmlessly() {
	shows mono positive.pgm show square.png
	simctl plug text
	lcdctl print kept
	head -c 300 square.png >/tmp/cut.png
	exits 4 'broken PNG' lcdctl show /tmp/cut.png
	head -c -20 film.gif >/tmp/cut.gif
	exits 4 'broken GIF' lcdctl show --glass negative /tmp/cut.gif
	exits 4 'not text' lcdctl print -f square.png
	exits 7 'not a graphic display' lcdctl show -d /dev/lcd square.png
	exits 7 'not a character display' lcdctl print -d st7565 --escapes text
	simctl settle mono
	simctl wait mono positive.pgm
	simctl wait-text text kept
}
tap_case "a refusal leaves both displays as they were" refuses_harmlessly

tap_case "print draws a console font on a graphic panel" \
	shows mono letters.pgm print "$(printf 'H\r\ni')"

wraps() {
	simctl plug tall
	lcdctl print 'Four full rows of text are there first, to be replaced.'
	lcdctl print the quick brown fox jumps over
	simctl wait-text tall "$(printf 'the quick brown\nfox jumps over')"
	seq 9 | lcdctl print --tail
	simctl wait-text tall "$(seq 6 9)"
}
tap_case "print wraps, and replaces the whole text" wraps

# Starts a print that reads descriptor 3.
start_print() {
	rm -f /tmp/lines
	mkfifo /tmp/lines
	lcdctl print "$@" </tmp/lines 2>/tmp/said &
	printer=$!
	exec 3>/tmp/lines
}

end_print() {
	exec 3>&-
	wait "$printer"
}

follows_text() {
	simctl plug text
	start_print --tail
	printf '\033[32mone\033[0m\n' >&3
	simctl wait-text text one
	printf 'two\nthr' >&3
	simctl wait-text text "$(printf 'two\nthr')"
	echo ee >&3
	simctl wait-text text "$(printf 'two\nthree')"
	end_print
}
tap_case "print follows a pipe on a character display" follows_text

follows_pixels() {
	simctl plug mono
	lcdctl pattern full
	start_print --tail
	printf 'H\ni\n' >&3
	simctl wait mono letters.pgm
	seq 20 >&3
	lcdctl print --font Uni2-Terminus12x6 --preview 128x64 "$(seq 16 20)" >/tmp/last.pgm
	simctl wait mono /tmp/last.pgm
	end_print
}
tap_case "print follows a pipe on a graphic panel" follows_pixels

fills_up() {
	simctl plug text
	start_print
	seq 3 >&3
	simctl wait-text text "$(seq 2)"
	said 'at least 3 rows.*--tail'
	seq 4 5 >&3
	end_print
	simctl settle text
	simctl wait-text text "$(seq 2)"
}
tap_case "without --tail, a pipe fills the display and is told so" fills_up

follows_escapes() {
	simctl plug text
	start_print --escapes
	printf '\fone\r' >&3
	simctl wait-text text one
	printf '\ntwo' >&3
	simctl wait-text text "$(printf 'one\ntwo')"
	end_print
}
tap_case "print passes escapes on as they come" follows_escapes

# same_glass BOARD
same_glass() {
	simctl plug "$1"
	printf '25\302\260C\nB\303\244r\n' | lcdctl print
	simctl settle "$1"
	simctl pgm "$1" >/tmp/clean.pgm

	for text in '\357\273\27725\302\260C\r\nB\303\244r\r\n' '25\260C\rB\344r' \
		'25\302\260C\nBa\314\210r' '\377\3762\0005\0\260\0C\0\r\0\n\0B\0\344\0r\0'; do
		lcdctl print 25 C Bar
		simctl settle "$1"
		! simctl pgm "$1" | cmp -s - /tmp/clean.pgm || fail "other text looks the same"
		# shellcheck disable=SC2059 # the text is made of octal escapes
		printf "$text" | lcdctl print 2>/dev/null
		simctl wait "$1" /tmp/clean.pgm
	done
}
tap_case "CR LF, a mark, Latin-1, UTF-16 and split accents give the same cells" same_glass text
tap_case "CR LF, a mark, Latin-1, UTF-16 and split accents give the same pixels" same_glass mono

escapes() {
	simctl plug text
	lcdctl print "$(printf 'a\033[Ldb\fc')"
	simctl wait-text text 'a^[[Ldb^Lc'
	printf '\fone\r\ntwo\033[Lx9y0;!' | lcdctl print --escapes
	simctl wait-text text "$(printf 'one      !\ntwo')"
}
tap_case "escapes are text, unless they are asked for" escapes

after_others() {
	simctl plug text
	printf 'old\033[LR\033[LR\033[Lx' >/dev/lcd
	lcdctl print 0123456789abcdef new
	simctl wait-text text "$(printf '0123456789abcdef\nnew')"
}
tap_case "print undoes a shift and an open escape that another program left" after_others

steady() {
	simctl plug text
	lcdctl print "$(printf 'same\ntext')"
	simctl settle text
	simctl control text watch 1
	simctl control text clear
	lcdctl print "$(printf 'same\ntext')"
	simctl settle text
	check_eq "$(simctl counter text changes)" 0
}
tap_case "printing the same text again does not flicker" steady

raw_or_busy() {
	simctl plug text
	echo raw >"$(simctl device text)/encoding"
	exits 0 'encoding is raw' lcdctl print "$(printf '25\302\260C')"
	simctl wait-text text '25?C'
	exec 3>/dev/lcd
	exits 6 'in use' lcdctl print busy
}
tap_case "print says when /dev/lcd is raw or in use" raw_or_busy

patterns() {
	lcdctl pattern --preview 240x64 --greys 4 >/tmp/card.pgm
	shows grey /tmp/card.pgm pattern
	simctl unplug grey
	shows mono full.pgm pattern full
	lcdctl pattern clear
	simctl wait mono clear.pgm
}
tap_case "patterns reach a graphic panel" patterns

# Prints how many pixels of the glass's last column are driven.
right_edge() {
	simctl settle "$1"
	simctl pgm "$1" | tail -c $((128 * 64)) | od -An -v -tu1 -w128 | grep -c ' 255$'
}

reveals_offset() {
	simctl plug mono
	simctl plug shifted
	lcdctl pattern -d st7565
	lcdctl pattern -d s1d10605
	check_eq "$(right_edge mono)" 64
	check_eq "$(right_edge shifted)" 0
}
tap_case "a wrong column offset takes a side off the card's border" reveals_offset

text_card() {
	simctl plug text
	lcdctl pattern
	simctl wait-text text "$(printf 'A12345678901234a\nB12345678901234b')"
	lcdctl pattern full
	simctl settle text
	check_eq "$(simctl pgm text | tail -n +4 | tr -cd '\377' | wc -c)" $((32 * 5 * 7))
}
tap_case "patterns reach a character display" text_card
