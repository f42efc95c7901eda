# SPDX-License-Identifier: GPL-2.0-only
#
# Variables given to make reach these scripts through the environment.

.PHONY: test test-all demo shell

test: ## Run the tests in QEMU [SUITES="name pattern*"] [KERNEL=6.12] [V=1]
	@set -f; tools/qemu/test $$SUITES

test-all: ## Run them on every kernel, with the debug suites and the slow tests
	@set -f; tools/qemu/test --all $$SUITES

demo: ## Boot a guest and show the simulated displays, in the terminal and as PNGs
	@tools/qemu/demo/run

shell: ## Open a guest's shell beside a live view [PART= PRESET= SHARE= PROGRAM= PACKAGES=]
	@tools/qemu/shell/run
