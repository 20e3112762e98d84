#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# hosted.sh [SUITE [FRAMES]]: the suites that need no DRM, as a program under ASan and UBSan.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

host_make build/suites
FRAMES=${2:-10000} "$BUILD/suites" "${1:-}"
