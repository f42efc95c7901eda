# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# `make shell` in a terminal of its own. Source this after tools/dev/qemu/lib.sh.

terminal()
{
	tmux -S "$socket" "$@"
}

# wait_for TEXT: on the terminal, which it leaves in $screen. The runner limits the time.
wait_for()
{
	screen=''
	until [[ $screen == *"$1"* ]]; do
		sleep 1
		screen=$(terminal capture-pane -p)
		[[ $screen != *"make has ended"* || $1 == make* ]] || die "make shell ended: $screen"
	done
}

# shell_start [VARIABLE=VALUE...]: returns at the guest's prompt.
shell_start()
{
	socket=$(mktemp -u)
	trap 'terminal kill-server' EXIT
	# shellcheck disable=SC2016 # for the inner shell
	terminal -u new-session -d -x 200 -y 60 -c "$ROOT" \
		sh -c 'make -s shell "$@"; echo "make has ended with $?"; sleep 1000' - "$@"
	wait_for 'guest:/host #'
}

# shell_finish COMMAND: types it, and leaves the guest.
shell_finish()
{
	terminal send-keys "$1; exit" Enter
	wait_for 'make has ended'
	[[ $screen == *'make has ended with 0'* ]]
}
