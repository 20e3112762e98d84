#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make docs: the manual, in build/html/. A warning is an error.

# shellcheck source=tools/env/lib.sh
. "$(dirname "$0")/../env/lib.sh"

need_packages python3-sphinx
/usr/bin/python3 -m sphinx -q -W -E --keep-going "$TOP/Documentation" "$BUILD/html"
say "The manual is build/html/index.html"
