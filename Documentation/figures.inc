.. Made by "make bench".

.. table:: The bus

   ====================================  =======  ========  =======  =======  =======
   Measure                               PG24064  PG320240  PG12864  PE12864  ssd130x
   ====================================  =======  ========  =======  =======  =======
   Cycles: idle for 5 s                  0        0         0        0        0
   Cycles: the same frame                0        0         0        0        1048
   Cycles: one dot, by page flip         5        5         3        4        1048
   Cycles: two opposite corners          10       10        6        8        1048
   Cycles: a console line, by echo       973      738       244      245      1056
   The same with the newline first       746      459       112      120      1049
   Cycles: random frame, over its bytes  1.002    1.000     1.018    1.023    1.023
   Register writes a byte: gpiolib       5.00     8.00      7.99     6.00     n/a
   Register writes a byte: direct        3.64     4.90      3.89     3.79     n/a
   The chip's least for a frame, ms      33.65    6.74      14.77    0.42     n/a
   Memory, bytes                         20240    50508     14088    14112    n/a
   Allocations in 20 frames              0        0         0        0        n/a
   ====================================  =======  ========  =======  =======  =======

.. table:: Full-frame video, on the direct path

   ================================  =======  ========  =======  =======
   Measure                           PG24064  PG320240  PG12864  PE12864
   ================================  =======  ========  =======  =======
   A frame, with the pins' cost, ms  35.05    8.59      14.93    0.58
   Over the chip's least             1.04     1.27      1.01     1.39
   The mode's refresh rate, Hz       26       60        55       60
   Frames delivered a second         25       60        54       60
   Delivered over flipped            1.00     1.00      1.00     1.00
   From commit to the last byte, ms  34.09    8.60      14.87    0.59
   Share of a core, %                88       53        30       5
   A busy loop keeps, %              80       80        79       96
   Frames a second beside it         6        23        13       60
   ================================  =======  ========  =======  =======

.. table:: Full-frame video, through gpiolib

   ================================  =======  ========  =======  =======
   Measure                           PG24064  PG320240  PG12864  PE12864
   ================================  =======  ========  =======  =======
   A frame, with the pins' cost, ms  37.45    32.20     15.34    2.32
   Over the chip's least             1.11     4.78      1.04     5.53
   The mode's refresh rate, Hz       24       27        55       60
   Frames delivered a second         23       26        54       60
   Delivered over flipped            1.00     1.00      1.00     1.00
   From commit to the last byte, ms  36.01    31.98     15.28    2.33
   Share of a core, %                86       84        49       15
   A busy loop keeps, %              80       79        79       85
   Frames a second beside it         5        6         13       60
   ================================  =======  ========  =======  =======

.. table:: Conversion of a full frame

   ====================================  =========  =========  =====  =====
   Measure                               Rows of 8  Rows of 6  Grey   Pages
   ====================================  =========  =========  =====  =====
   arm64 instructions a pixel: mainline  24.13      24.13      24.09  36.01
   arm64 instructions a pixel: portable  6.78       8.10       13.68  7.90
   arm64 instructions a pixel: NEON      1.03       1.21       1.48   0.90
   The same from RGB565                  1.53       1.64       1.95   1.36
   The same from R8                      0.48       0.71       0.98   0.40
   arm64 instructions for 8x8 pixels     1056       1376       1456   1056
   NEON: times fewer than mainline       23.3       20.0       16.3   40.1
   Portable: times faster, wall time     10.0       8.6        5.1    10.5
   Dithered, over plain                  1.00       1.00       1.00   1.00
   Turned by 90, over plain              1.13       1.07       1.14   1.40
   Turned by 180, over plain             1.07       1.07       1.08   1.05
   Turned by 270, over plain             1.13       1.07       1.14   1.40
   ====================================  =========  =========  =====  =====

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
   A clock's second           42 / 711     32 / 270     11 / 272    13 / 263    67 / 558
   A screen of top            702 / 12425  1070 / 5430  157 / 4099  142 / 3978  1231 / 9710
   A line of a log            973 / 13216  689 / 1506   188 / 1271  219 / 1388  1041 / 5898
   A key in kmscon            132 / 2115   95 / 1624    36 / 649    38 / 530    1048 / 5776
   A frame of dithered video  844 / 12090  1112 / 1415  373 / 2354  736 / 4252  1048 / 5509
   =========================  ===========  ===========  ==========  ==========  ===========
