# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# extract_examples FOLDER: each block that follows ".. example: NAME" in the manual
# becomes FOLDER/NAME.
extract_examples()
{
	mkdir "$1"
	awk -v folder="$1" '
		/^\.\. example: / { file = folder "/" $3; next }
		/^[^ :]/ { file = "" }
		file && /^    / { print substr($0, 5) >file }' "$ROOT"/Documentation/*.rst
}
