.. Made by "make bench".

.. table:: The bus

   ====================================  =======  ========  =======  =======  =======
   Measure                               PG24064  PG320240  PG12864  PE12864  ssd130x
   ====================================  =======  ========  =======  =======  =======
   Cycles: idle for 5 s                  0        0         0        0        0
   Cycles: the same frame                0        0         0        0        1048
   Cycles: one dot, by page flip         5        5         3        4        1048
   Cycles: two opposite corners          10       10        6        8        1048
   Cycles: a console line, by echo       973      738       244      245      1053
   The same with the newline first       746      459       112      120      1050
   Cycles: random frame, over its bytes  1.002    1.000     1.018    1.023    1.023
   Register writes a byte: gpiolib       5.00     8.00      7.99     6.00     n/a
   Register writes a byte: direct        3.64     4.90      3.89     3.79     n/a
   The chip's least for a frame, ms      33.65    6.74      14.77    0.42     n/a
   Memory, bytes                         20248    50516     14096    14120    n/a
   Allocations in 20 frames              0        0         0        0        n/a
   ====================================  =======  ========  =======  =======  =======

.. table:: Full-frame video, on the direct path

   ================================  =======  ========  =======  =======
   Measure                           PG24064  PG320240  PG12864  PE12864
   ================================  =======  ========  =======  =======
   A frame, with the pins' cost, ms  35.11    8.62      14.96    0.58
   Over the chip's least             1.04     1.28      1.01     1.39
   The mode's refresh rate, Hz       26       60        55       60
   Frames delivered a second         26       59        55       60
   Delivered over flipped            1.00     1.00      1.00     1.00
   From commit to the last byte, ms  34.09    8.63      14.86    0.59
   Share of a core, %                88       53        31       5
   A busy loop keeps, %              80       79        79       96
   Frames a second beside it         5        23        13       60
   ================================  =======  ========  =======  =======

.. table:: Full-frame video, through gpiolib

   ================================  =======  ========  =======  =======
   Measure                           PG24064  PG320240  PG12864  PE12864
   ================================  =======  ========  =======  =======
   A frame, with the pins' cost, ms  37.45    32.33     15.37    2.32
   Over the chip's least             1.11     4.80      1.04     5.54
   The mode's refresh rate, Hz       24       27        55       60
   Frames delivered a second         23       27        55       60
   Delivered over flipped            1.00     1.00      1.00     1.00
   From commit to the last byte, ms  36.01    32.02     15.28    2.33
   Share of a core, %                86       84        47       15
   A busy loop keeps, %              80       79        79       85
   Frames a second beside it         5        6         14       60
   ================================  =======  ========  =======  =======

.. table:: Full-frame video, on a Pi Zero

   ================================  =======  ========  =======  =======
   Measure                           PG24064  PG320240  PG12864  PE12864
   ================================  =======  ========  =======  =======
   A frame, with the pins' cost, ms  37.30    11.58     15.78    0.81
   Over the chip's least             1.11     1.72      1.07     1.93
   The mode's refresh rate, Hz       24       60        55       60
   Frames delivered a second         24       61        54       60
   Delivered over flipped            1.00     1.00      1.00     1.00
   From commit to the last byte, ms  36.03    11.53     15.73    0.82
   A busy loop keeps, %              80       79        80       94
   Frames a second beside it         5        17        12       60
   ================================  =======  ========  =======  =======

.. table:: Conversion of a full frame

   ======================================  =========  =========  =====  =====
   Measure                                 Rows of 8  Rows of 6  Grey   Pages
   ======================================  =========  =========  =====  =====
   arm64 instructions a pixel: mainline    24.13      24.13      24.09  36.01
   arm64 instructions a pixel: portable    6.78       8.10       13.68  7.90
   arm64 instructions a pixel: NEON        1.03       1.21       1.48   0.90
   The same from RGB565                    1.53       1.64       1.95   1.36
   The same from R8                        0.48       0.71       0.98   0.40
   arm64 instructions for 8x8 pixels       1056       1376       1456   1040
   NEON: times fewer than mainline         23.3       20.0       16.3   40.0
   Portable: times faster, wall time       8.2        7.0        4.5    8.7
   Pi Zero instructions a pixel: mainline  22.98      22.98      22.94  36.13
   Pi Zero instructions a pixel: monolcd   7.23       7.55       10.06  8.67
   Pi Zero: times fewer than mainline      3.2        3.0        2.3    4.2
   Dithered, over plain                    1.00       1.00       1.00   1.00
   Turned by 90, over plain                1.13       1.07       1.14   1.40
   Turned by 180, over plain               1.07       1.07       1.08   1.05
   Turned by 270, over plain               1.12       1.07       1.14   1.40
   ======================================  =========  =========  =====  =====

.. table:: Growth, in arm64 instructions a pixel

   =================  =======  ========
   Step               320x240  640x1200
   =================  =======  ========
   Conversion         0.93     0.92
   Planning a scroll  1.51     1.14
   =================  =======  ========

.. table:: Workloads: bus cycles / thousands of instructions, for each step

   =========================  ===========  ===========  ==========  ==========  ===========
   Step                       PG24064      PG320240     PG12864     PE12864     ssd130x
   =========================  ===========  ===========  ==========  ==========  ===========
   A clock's second           42 / 716     32 / 271     11 / 273    13 / 200    67 / 219
   A screen of top            675 / 12008  1014 / 5382  114 / 3750  138 / 3241  1231 / 3729
   A line of a log            974 / 13234  689 / 1507   188 / 1274  219 / 311   1041 / 688
   A key in kmscon            132 / 2575   95 / 1628    36 / 628    38 / 342    1048 / 747
   A frame of dithered video  844 / 11969  1112 / 1423  373 / 2302  736 / 303   1048 / 537
   =========================  ===========  ===========  ==========  ==========  ===========
