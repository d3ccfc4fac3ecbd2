version: 1
name: mdot
title: Michigan's spreadsheets, as MDOT report RC-1590 describes them; Michigan's legal trucks are not built in
sources:
  table: MDOT RC-1590 Task 3
vehicles: [HL-93]
own_legal_factors: yes
options:
  depth_lookup: {value: stepped, source: table}
