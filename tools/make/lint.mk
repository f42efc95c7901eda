# SPDX-License-Identifier: GPL-2.0-only

.PHONY: lint

lint: ## Run checkpatch, W=1, sparse, shellcheck and the schema checks [FILES=...]
	@tools/lint/lint $$FILES
