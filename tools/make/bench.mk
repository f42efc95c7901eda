# SPDX-License-Identifier: GPL-2.0-only

.PHONY: bench

bench: ## Measure bus and CPU time in QEMU, beside the kernel's own drivers
	@tools/bench/bench
