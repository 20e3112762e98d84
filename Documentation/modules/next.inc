If that does not show, run ``sudo lcdctl doctor``. From here, :doc:`draw more <../lcdctl>` or pick a
:doc:`recipe <../recipes>`.
