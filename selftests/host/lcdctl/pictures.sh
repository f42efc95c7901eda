# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the tests of "lcdctl show" share: two pictures, and ways to judge a file.

# shellcheck source=selftests/host/lcdctl/common.sh
. selftests/host/lcdctl/common.sh

# Four greys at random, of a size that fills no byte and no interlace pass evenly.
pgmnoise -randomseed=1 -maxval=3 37 21 | pamdepth -quiet 255 >greys.pgm
pamthreshold -simple greys.pgm | pamtopnm >dots.pbm
pamdepth -quiet 255 dots.pbm >dots.pgm
ppmtoppm <greys.pgm >greys.ppm

size_of()
{
	pamfile -size "$1" | tr ' ' x
}

# gives EXPECTED [OPTION...]: standard input, shown at the size of EXPECTED, is EXPECTED.
gives()
{
	lcdctl show --preview "$(size_of "$1")" --greys 4 --dither none "${@:2}" - >shown.pgm
	cmp -s shown.pgm "$1" || fail "shown.pgm differs from $1"
}

# saved_as EXPECTED PIPELINE
saved_as()
{
	bash -o pipefail -c "$2" >saved
	gives "$1" <saved
}

# refuses_file MESSAGE-PATTERN PIPELINE
refuses_file()
{
	bash -c "$2" >bad
	refuses 4 "$1" show --preview 128x64 bad
}
