version: 1
name: massdot
title: MassDOT LRFD Bridge Manual, Part I, Chapter 7, 2020 edition
sources:
  vehicles: MassDOT BM 7.2.4.1A
  condition: MassDOT BM 7.2.5.2A
  tires: MassDOT BM 7.2.5.9
vehicles: [HL-93, H20, Type 3, Type 3S2, SU4, SU5, SU6, SU7, EV2, EV3]
levels: inventory-and-operating
condition_factor: {value: off, source: condition}
posting:
  rule: {value: proportional, source: vehicles}
  level: inventory
  vehicles: [H20, Type 3, Type 3S2]
options:
  tire_pressure: {value: 80 psi, source: tires}
