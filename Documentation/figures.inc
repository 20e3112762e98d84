.. Made by "make bench".

.. table:: The bus

   ====================================  =======  ========  =======  =======  =============================  =======
   Measure                               PG24064  PG320240  PG12864  PE12864  Target                         ssd130x
   ====================================  =======  ========  =======  =======  =============================  =======
   Cycles: idle for 5 s                  0        0         0        0        0                              0
   Cycles: the same frame                0        0         0        0        0                              1048
   Cycles: one dot, by page flip         5        5         3        4        6                              1048
   Cycles: two opposite corners          10       10        6        8        12                             1048
   Cycles: an fbcon line with scroll     826      641       158      135      1300 / 750 / 300 / 300         1049
   Cycles: random frame, over its bytes  1.002    1.000     1.018    1.023    1.035                          1.023
   Pin writes a byte                     5.00     8.00      7.99     6.00     6.5 / 8.5 / 8.5 / 6.5          n/a
   Frame time over the least             1.000    1.000     1.000    1.000    1.10                           n/a
   Frame time on the tests' clock, ms    33.65    6.74      14.77    0.42     none                           n/a
   Memory, bytes                         19768    50036     13620    13640    26624 / 54784 / 20480 / 20480  n/a
   Allocations in 20 frames              0        0         0        0        0                              n/a
   ====================================  =======  ========  =======  =======  =============================  =======

.. table:: Conversion of a full frame

   ====================================  =========  =========  =====  =====  ===================
   Measure                               Rows of 8  Rows of 6  Grey   Pages  Target
   ====================================  =========  =========  =====  =====  ===================
   arm64 instructions a pixel: mainline  24.13      24.13      24.09  36.01  none
   arm64 instructions a pixel: portable  6.78       8.10       13.68  7.90   none
   arm64 instructions a pixel: NEON      1.03       1.21       1.48   0.90   none
   The same from RGB565                  1.53       1.64       1.95   1.36   none
   The same from R8                      0.48       0.71       0.98   0.40   none
   arm64 instructions for 8x8 pixels     1040       1360       1440   1024   none
   NEON: times fewer than mainline       23.3       20.0       16.3   40.1   20 / 12 / none / 30
   Portable: times faster, wall time     3.6        3.1        5.5    4.9    3 / none / none / 4
   Dithered, over plain                  1.00       1.00       1.00   1.00   2
   Turned by 90, over plain              1.12       1.06       1.14   1.40   2
   Turned by 180, over plain             1.06       1.07       1.08   1.05   2
   Turned by 270, over plain             1.12       1.06       1.14   1.40   2
   ====================================  =========  =========  =====  =====  ===================

.. table:: Growth, in arm64 instructions a pixel

   =================  =======  ========
   Step               320x240  640x1200
   =================  =======  ========
   Conversion         0.93     0.92
   Planning a scroll  2.37     1.96
   =================  =======  ========

.. table:: Workloads: bus cycles / thousands of instructions, for each step

   =========================  ===========  ============  ==========  ==========  ============
   Step                       PG24064      PG320240      PG12864     PE12864     ssd130x
   =========================  ===========  ============  ==========  ==========  ============
   A clock's second           42 / 967     32 / 579      11 / 499    13 / 472    67 / 766
   A screen of top            735 / 16593  2436 / 16178  234 / 7933  165 / 7356  1886 / 16288
   A line of a log            807 / 12540  616 / 3926    136 / 1739  123 / 1492  1040 / 6407
   A key in kmscon            132 / 2497   95 / 2147     36 / 897    38 / 796    1048 / 6053
   A frame of dithered video  812 / 11382  1112 / 4011   380 / 3281  473 / 3845  1048 / 5594
   =========================  ===========  ============  ==========  ==========  ============

Targets missed: 0.
