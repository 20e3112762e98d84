# SPDX-License-Identifier: GPL-2.0
project: str = "monolcd"
copyright: str = "the monolcd developers, GPL-2.0"
highlight_language: str = "none"
html_theme: str = "classic"
