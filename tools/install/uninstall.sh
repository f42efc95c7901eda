#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make uninstall". With DESTDIR it only deletes files.

set -euo pipefail

# shellcheck source=tools/install/common.sh
. tools/install/common.sh

remove_file()
{
	rm -f -- "$destdir$3"
}

check_no_checkout_in_the_way
if [[ ! $destdir ]]; then
	check_system_is_ours uninstall
	remove_from_dkms
	tools/board/setup/epson-lcd-setup --remove
fi

for_each_shared_file remove_file
rm -rf -- "$destdir$source_dir" "$destdir$share_dir" "$destdir$doc_dir"

[[ $destdir ]] || reload_udev
say "uninstalled"
