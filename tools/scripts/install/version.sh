#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints the project's version, as 1.2.3.
set -eu

awk '$1 == "#define" && NF == 3 { print $3 }' "$(dirname "$0")/../../../drivers/version.h" | paste -sd.
