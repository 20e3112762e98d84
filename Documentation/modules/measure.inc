Build it in these steps, with a multimeter, and **unplug the Pi before you move a wire**. Voltages
are against ground. If a reading is wrong, switch off, and compare that part with the table.

1. **Short circuits.** Leave the module unplugged, any chips out of their sockets, and all wires off
   the Pi. Between each pair of 5 V, 3.3 V and ground there should be more than 1 kΩ.
2. **The supply.** Connect only pins 1 (3.3 V), 2 (5 V) and 6 (ground) of the Pi's header, and
   switch on. Pin 20 of a 74HCT245's socket should have 4.75 to 5.25 V. On the module's empty
   connector, expect |supply|
3. **The contrast.** Switch off, plug in the chips and the module, and switch on. If the supply has
   dropped, switch off at once, and look for something that is the wrong way round. |contrast|
4. **No 5 V for the Pi.** Measure the free end of each wire that will go to a GPIO. One with a
   resistor to 3.3 V should have 3.3 V. Join each other one to ground through a spare 10 kΩ while you
   measure, and expect under 0.5 V. **Do not connect a wire that reads higher.** Then switch off,
   and connect them.

On a Pi 4 or later, ``rpi-eeprom-config`` must not show :ref:`POWER_OFF_ON_HALT=1 <halt>`.
