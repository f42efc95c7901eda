# SPDX-License-Identifier: GPL-2.0-only

.PHONY: overlays
overlays: ## Build the overlays; for the BeagleBone, set PRESET= or CHIP=, and PARAMS=
	@tools/install/overlays.sh build/overlays
