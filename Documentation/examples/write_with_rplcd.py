# SPDX-License-Identifier: GPL-2.0
# This was: from RPLCD.i2c import CharLCD
from monolcd.rplcd import CharLCD

lcd = CharLCD("PCF8574", 0x27)
lcd.create_char(0, (0, 10, 31, 31, 14, 4, 0, 0))
lcd.write_string("Hello, RPLCD \x00\r\nInside: 21.5°C")
lcd.close()
