#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Random traffic into every chip model, under the sanitizers. SEED picks other traffic.

# shellcheck source=selftests/sim/host/lib.sh
. selftests/sim/host/lib.sh
build_tool fuzz

exec "$TOOLS/fuzz" "${SEED:-1}"
