# SPDX-License-Identifier: GPL-2.0
"""Draw on the panels of the monolcd drivers.

Panel shows Pillow images. The modules monolcd.luma and monolcd.rplcd
stand in for the drivers of the libraries luma and RPLCD.
"""

from ._sysfs import PanelError
from .panel import Panel

__all__ = ["Panel", "PanelError"]
