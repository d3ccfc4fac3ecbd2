version: 1
name: aashto
title: The national vehicles and levels, with no state's amendments
vehicles: [HL-93, Type 3, Type 3S2, Type 3-3, SU4, SU5, SU6, SU7, EV2, EV3]
