These steps are for Raspberry Pi OS, and :doc:`../install` has the steps for other systems. Clone this
repository on the Pi, and install the drivers from the clone:

.. literalinclude:: ../../README.md
   :start-at: sudo apt install build-essential
   :end-at: sudo make install

Then add your module to ``config.txt``, and reboot:

.. parsed-literal::

   echo |overlay| |
      sudo tee -a /boot/firmware/config.txt
   sudo reboot

When the Pi is back, run::

   lcdctl text Hello
