If that does not show, run ``sudo lcdctl doctor``. From here, :doc:`draw more <../lcdctl>` or pick a
:doc:`recipe <../recipes>`. The line that you added to ``config.txt`` is *the overlay line*. More
parameters go at its end, after commas, and take effect at the next boot.
