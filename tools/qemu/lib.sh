# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Source this from a bash script to fetch kernels, build for them and boot
# them. Documentation/testing.rst lists the functions.

set -euo pipefail

# shellcheck source=tools/qemu/lib/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib/host.sh"
# shellcheck source=tools/qemu/lib/archive.sh
. "$ROOT/tools/qemu/lib/archive.sh"
# shellcheck source=tools/qemu/lib/kernel.sh
. "$ROOT/tools/qemu/lib/kernel.sh"
# shellcheck source=tools/qemu/lib/build.sh
. "$ROOT/tools/qemu/lib/build.sh"
# shellcheck source=tools/qemu/lib/guest.sh
. "$ROOT/tools/qemu/lib/guest.sh"

select_kernel "${KERNEL:-6.12}"
