# SPDX-License-Identifier: GPL-2.0-only
#
# Variables given to make reach these scripts through the environment.

.PHONY: test test-all bench

test: ## Run the tests in QEMU [SUITES="name pattern*"] [KERNEL=6.12] [V=1]
	@set -f; selftests/runner/run $$SUITES

test-all: ## Run them on every kernel, with the debug suites and the slow tests
	@set -f; selftests/runner/run --all $$SUITES

bench: ## Measure bus and CPU time in QEMU, beside the kernel's own drivers
	@selftests/bench/bench
