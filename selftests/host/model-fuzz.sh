#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Random traffic into every chip model, under the sanitizers. SEED picks other traffic.

# shellcheck source=selftests/host/lib/models.sh
. selftests/host/lib/models.sh
build_tool fuzz

exec "$TOOLS/fuzz" "${SEED:-1}"
