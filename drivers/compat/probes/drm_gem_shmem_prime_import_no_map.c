// SPDX-License-Identifier: GPL-2.0-only
#include <drm/drm_gem_shmem_helper.h>

size_t probe = sizeof(drm_gem_shmem_prime_import_no_map(NULL, NULL));
