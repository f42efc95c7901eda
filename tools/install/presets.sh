# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Presets that were added to the installed table move to the user's own.

# shellcheck disable=SC2154 # common.sh and record.sh set the places

# Prints each row of a table on a line, with single blanks.
table_rows()
{
	[[ -f $1 ]] || return 0
	LC_ALL=C sed '1s/^\xef\xbb\xbf//; s/\r//g; s/#.*//' "$1" |
		awk '/^[^ \t]/ { print row; row = "" } { row = row " " $0 } END { print row }' |
		awk 'NF { $1 = $1; print }'
}

# A name that the user's table has already is left as it is there.
added_presets()
{
	local installed=$destdir$recorded_prefix/share/epson-lcd/dts/presets.table

	[[ -f $recorded_presets ]] || return 0
	awk 'FILENAME == ARGV[1] { shipped[$0]; next }
	     FILENAME == ARGV[2] { own[$1]; next }
	     !($0 in shipped) && !($1 in own)' <(table_rows "$recorded_presets") \
		<(table_rows "$destdir$own_presets") <(table_rows "$installed")
}

# Prints the user's table as it will be.
all_own_presets()
{
	local added

	added=$(added_presets)
	[[ ! -e $destdir$own_presets ]] || cat "$destdir$own_presets"
	[[ ! $added ]] || printf '\n%s\n' "$added"
}

move_added_presets()
{
	local added

	added=$(added_presets)
	[[ $added ]] || return 0
	mkdir -p "$destdir${own_presets%/*}"
	printf '\n%s\n' "$added" >>"$destdir$own_presets"
	say "moved your presets to $own_presets: $(cut -d' ' -f1 <<<"$added" | paste -sd' ')"
}
