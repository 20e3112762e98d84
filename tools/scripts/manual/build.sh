#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make docs: the manual, in build/html/. A warning is an error.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../common.sh"

need_packages python3-sphinx
/usr/bin/python3 -m sphinx -q -W -E --keep-going "$TOP/Documentation" "$BUILD/html"
say "The manual is build/html/index.html"
