#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The suites that need no DRM, as a plain program under ASan and UBSan.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

host_make build/suites
"$BUILD/suites" "$@"
