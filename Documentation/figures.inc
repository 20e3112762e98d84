.. Made by "make bench".

.. table:: An SSD1306 of 128x64 on I2C, at 100 kHz

   =================================================  =======  =======
   Measure                                            monolcd  ssd130x
   =================================================  =======  =======
   The same frame: bytes                              0        1026
   One dot: bytes                                     9        1026
   A console line that scrolls: bytes                 261      1031
   A full frame: bytes                                1104     1026
   Checking that the module is there: bytes a second  2        0
   One dot: time on the wire, ms                      0.8      92.3
   A full frame: time on the wire, ms                 99.4     92.3
   One dot: processor time, ms                        0.11     0.41
   A full frame: processor time, ms                   0.22     0.41
   =================================================  =======  =======

.. table:: The built-in status screen on a Pi Zero

   =================================================  =============  ====
   Measure                                            lcdctl screen  luma
   =================================================  =============  ====
   SSD1306: million instructions a second             0.47           8.58
   SSD1306: luma's instructions divided by these      18             1
   SSD1306: bytes on the bus a second                 211            1051
   20x4 on a backpack: million instructions a second  1.04           n/a
   PG320240: million instructions a second            1.68           n/a
   =================================================  =============  ====

.. table:: A luma program that shows a clock, on an SSD1306 and a Pi Zero

   =========================================  ============  =================  =====
   Cost of each second                        monolcd.luma  luma's own driver  Ratio
   =========================================  ============  =================  =====
   Default font: million instructions         0.58          5.26               8.99
   Default font: bytes on the bus             25            1051               42.79
   Large TrueType font: million instructions  2.57          7.66               2.98
   Large TrueType font: bytes on the bus      43            1051               24.46
   =========================================  ============  =================  =====

.. table:: An ST7920 on SPI, by page flips

   =======================================  =======  ======
   Measure                                  monolcd  st7920
   =======================================  =======  ======
   The same frame: bytes                    0        2432
   One dot: bytes                           10       2432
   One dot: processor time, ms              0.13     9.79
   One dot: delay, ms                       0.5      42.2
   A full frame: bytes                      2248     2432
   A full frame: processor time, ms         0.33     9.78
   A full frame: delay, ms                  81.3     42.2
   Video at full speed: share of a core, %  0.4      23.2
   =======================================  =======  ======

.. table:: SPI and I2C on a real Pi, calculated

   =============================================  ======================  =================  ============
   Measure                                        At the full clock rate  An idle Zero or 3  An idle Pi 4
   =============================================  ======================  =================  ============
   ST7920, one dot: delay, ms                     0.5                     0.7                1.0
   ST7920, a full frame: delay, ms                81                      130                203
   ST7920: full frames a second                   12.3                    7.7                4.9
   ST7567, a full frame: time on the wire, ms     2.1                     3.4                5.2
   Backpack, a full screen: time on the wire, ms  32                      51                 79
   =============================================  ======================  =================  ============

.. table:: The bus

   ==============================================  =======  ========  =======  =======  ======  ======  ======  =======  =======
   Measure                                         PG24064  PG320240  PG12864  PE12864  ST7920  ST7567  UC1701  PCD8544  ssd130x
   ==============================================  =======  ========  =======  =======  ======  ======  ======  =======  =======
   Cycles: idle for 5 s                            0        0         0        0        0       0       0       0        0
   Cycles: the same frame                          0        0         0        0        0       0       0       0        1048
   Cycles: one dot, by page flip                   5        5         3        4        10      4       4       3        1048
   Cycles: two opposite corners                    10       10        6        8        20      8       8       6        1048
   Cycles: a console line, by echo                 973      738       244      245      1114    245     245     349      1051
   Cycles: a console line, newline first           746      459       112      120      902     114     114     419      1051
   Cycles for each byte of a random frame          1.002    1.000     1.018    1.023    2.195   1.023   1.023   1.004    1.023
   Register writes a byte: gpiolib                 5.00     8.00      7.99     6.00     6.01    n/a     n/a     n/a      n/a
   Register writes a byte: direct                  3.64     4.90      3.89     3.79     3.79    n/a     n/a     n/a      n/a
   The controller's shortest time for a frame, ms  33.65    6.74      14.77    0.42     78.51   0.84    0.84    1.01     n/a
   Memory, bytes                                   21256    51524     15104    15144    15744   15496   15496   12736    n/a
   Allocations in 20 frames                        0        0         0        0        0       0       0       0        n/a
   ==============================================  =======  ========  =======  =======  ======  ======  ======  =======  =======

.. table:: Full-frame video, on the direct path

   ==============================================  =======  ========  =======  =======  ======
   Measure                                         PG24064  PG320240  PG12864  PE12864  ST7920
   ==============================================  =======  ========  =======  =======  ======
   Time to send a frame, ms                        35.11    8.67      14.96    0.58     79.98
   That time divided by the controller's shortest  1.04     1.29      1.01     1.39     1.02
   The mode's refresh rate, Hz                     26       60        55       60       11
   Frames delivered a second                       26       60        54       60       11
   Share of flipped frames that were sent          1.00     1.00      1.00     1.00     1.00
   From commit to the last byte, ms                34.09    8.59      14.87    0.59     79.25
   Share of a core, %                              88       53        31       5        10
   Share of a core left to a busy loop, %          80       79        79       96       81
   Frames a second beside a busy loop              5        23        14       60       2
   ==============================================  =======  ========  =======  =======  ======

.. table:: Full-frame video, through gpiolib

   ==============================================  =======  ========  =======  =======  ======
   Measure                                         PG24064  PG320240  PG12864  PE12864  ST7920
   ==============================================  =======  ========  =======  =======  ======
   Time to send a frame, ms                        37.45    32.35     15.38    2.32     80.71
   That time divided by the controller's shortest  1.11     4.80      1.04     5.54     1.03
   The mode's refresh rate, Hz                     24       27        55       60       11
   Frames delivered a second                       23       26        54       60       11
   Share of flipped frames that were sent          1.00     1.00      1.00     1.00     1.00
   From commit to the last byte, ms                36.01    32.02     15.28    2.33     79.99
   Share of a core, %                              86       85        48       15       14
   Share of a core left to a busy loop, %          79       79        79       85       85
   Frames a second beside a busy loop              5        6         13       60       4
   ==============================================  =======  ========  =======  =======  ======

.. table:: Full-frame video, on a Pi Zero

   ==============================================  =======  ========  =======  =======  ======
   Measure                                         PG24064  PG320240  PG12864  PE12864  ST7920
   ==============================================  =======  ========  =======  =======  ======
   Time to send a frame, ms                        37.31    11.53     15.78    0.80     80.50
   That time divided by the controller's shortest  1.11     1.71      1.07     1.92     1.03
   The mode's refresh rate, Hz                     24       60        55       60       11
   Frames delivered a second                       24       60        54       60       11
   Share of flipped frames that were sent          1.00     1.00      1.00     1.00     1.00
   From commit to the last byte, ms                36.04    11.54     15.73    0.81     80.23
   Share of a core left to a busy loop, %          79       78        79       94       80
   Frames a second beside a busy loop              5        17        13       60       2
   ==============================================  =======  ========  =======  =======  ======

.. table:: Conversion of a full frame

   =====================================================  =========  =========  =====  =====
   Measure                                                Rows of 8  Rows of 6  Grey   Pages
   =====================================================  =========  =========  =====  =====
   arm64 instructions a pixel: mainline                   24.13      24.13      24.09  36.01
   arm64 instructions a pixel: portable                   6.78       8.10       13.68  7.87
   arm64 instructions a pixel: NEON                       1.03       1.21       1.48   0.90
   arm64 instructions a pixel: NEON, from RGB565          1.53       1.64       1.95   1.36
   arm64 instructions a pixel: NEON, from R8              0.48       0.71       0.98   0.40
   arm64 instructions for 8x8 pixels                      1056       1376       1456   1040
   Mainline's instructions divided by NEON's              23.3       20.0       16.3   40.0
   Mainline's wall time divided by portable's             3.6        3.1        5.1    4.9
   Pi Zero instructions a pixel: mainline                 22.98      22.98      22.94  36.13
   Pi Zero instructions a pixel: monolcd                  7.23       7.55       10.06  8.54
   Pi Zero: mainline's instructions divided by monolcd's  3.2        3.0        2.3    4.2
   Cost when dithered, relative to plain                  1.00       1.00       1.00   1.00
   Cost when turned by 90 degrees, relative to plain      1.12       1.07       1.14   1.40
   Cost when turned by 180 degrees, relative to plain     1.07       1.07       1.08   1.05
   Cost when turned by 270 degrees, relative to plain     1.13       1.07       1.14   1.40
   =====================================================  =========  =========  =====  =====

.. table:: A small and a large picture: arm64 instructions a pixel

   =================  =======  ========
   Step               320x240  640x1200
   =================  =======  ========
   Conversion         0.93     0.92
   Planning a scroll  1.51     1.14
   =================  =======  ========

.. table:: Workloads: bus cycles / thousands of instructions, for each step

   =========================  ===========  ===========  ==========  ==========  ==========  ==========  ==========  =========  ===========
   Step                       PG24064      PG320240     PG12864     PE12864     ST7920      ST7567      UC1701      PCD8544    ssd130x
   =========================  ===========  ===========  ==========  ==========  ==========  ==========  ==========  =========  ===========
   A clock's update           42 / 717     32 / 276     11 / 271    13 / 198    63 / 203    13 / 197    13 / 198    12 / 193   67 / 217
   One refresh of top         714 / 12549  1025 / 5388  124 / 3836  124 / 3240  389 / 3235  102 / 3243  128 / 3259  87 / 3137  1610 / 3914
   A line of a log            974 / 13236  689 / 1514   188 / 1271  219 / 314   1093 / 369  200 / 333   200 / 333   260 / 256  1037 / 684
   A key typed in kmscon      132 / 2115   95 / 1627    36 / 1025   38 / 342    191 / 354   38 / 344    38 / 344    53 / 272   1048 / 748
   A frame of dithered video  844 / 12108  1112 / 1422  373 / 3075  736 / 306   1154 / 248  585 / 417   585 / 419   386 / 213  1048 / 537
   =========================  ===========  ===========  ==========  ==========  ==========  ==========  ==========  =========  ===========

.. table:: A 20x4 on a PCF8574 backpack, at 100 kHz

   ===================================  =======  =======
   Measure                              monolcd  hd44780
   ===================================  =======  =======
   A full screen: bytes on the wire     350      1056
   A full screen: messages              5        528
   A full screen: time on the wire, ms  31.6     105.6
   The same screen again: bytes         0        1056
   One character: bytes                 15       36
   ===================================  =======  =======
