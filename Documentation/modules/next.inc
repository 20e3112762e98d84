If the text does not appear, run ``sudo lcdctl doctor``. Once it does, you can
:doc:`draw more <../lcdctl>` or pick a :doc:`recipe <../recipes>`. This manual calls the line that
you added to ``config.txt`` *the overlay line*. You can add parameters to its end, each after a
comma, and they take effect at the next boot.
