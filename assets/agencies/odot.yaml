version: 1
name: odot
title: The national vehicles and levels, with Ohio's four legal trucks
vehicles: [HL-93, Type 3, Type 3S2, Type 3-3, SU4, SU5, SU6, SU7, EV2, EV3, 2F1, 3F1, 4F1, 5C1]
