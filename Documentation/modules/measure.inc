**A mistake can destroy the Pi.** So buy exactly the parts in the list, and build the circuit in the
steps below, checking each step with a multimeter. **Unplug the Pi before you move a wire.** Measure
all voltages against ground. If a reading is wrong, switch off, and compare that part of your
circuit with the table. :doc:`../electrical` explains the schematic's symbols and the transistors'
pins, and says what you must not change.

1. **Short circuits.** Leave the module unplugged, any chips out of their sockets, and all wires off
   the Pi. Measure the resistance between your circuit's 5 V, 3.3 V and ground wires. There should
   be more than 1 kΩ between any two of them.
2. **The supply.** Connect only pins 1 (3.3 V), 2 (5 V) and 6 (ground) of the Pi's header, and
   switch on. If the circuit has a 74HCT245, pin 20 of its socket should have 4.75 to 5.25 V. On the
   module's empty connector, expect |supply|
3. **The contrast.** Switch off, plug in the chips and the module, and switch on. If the supply
   voltage has dropped, switch off at once, and look for a part that is the wrong way round.
   |contrast|
4. **The backlight.** If this page does not name your module, **first make R1 120 Ω**, which is safe
   for any backlight. One end of R2 is still free, and will later go to GPIO 12. Touch that end to
   3.3 V, and the backlight should come on. To find the backlight's current, divide the voltage
   across R1 by R1's resistance. If the backlight is too dim, lower R1 in small steps, but **keep
   the current under the limit** in the module's datasheet.
5. **No 5 V for the Pi.** Take each wire that will go to a GPIO in turn. Join its free end to ground
   through a spare 10 kΩ resistor, and measure the voltage at that end. The reset wire, a touch
   board's wires, and any wire with a resistor to 3.3 V may have up to 3.3 V. Every other wire must
   have under 0.5 V. **Do not connect a wire that reads higher.** When all the readings are right,
   switch off, and connect the wires to the Pi.

If you build another circuit from this page, follow the same steps, but take the voltages and the
overlay line from that circuit's table.
