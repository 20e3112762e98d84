If that does not show, run ``sudo lcdctl doctor``. On another system than Raspberry Pi OS, see
:doc:`../install`. From here, :doc:`draw more <../lcdctl>` or pick a :doc:`recipe <../recipes>`.
