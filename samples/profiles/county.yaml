# An agency profile. This county is invented, to show the keys.
version: 1
name: Example County
title: An example of an owner's own rating practice
sources:
  manual: The county's rating manual
vehicles:
  - HL-93
  - Type 3
  - SU4
  - EV3
  - {name: Grader, class: permit, axles: [12 kip, 17 kip, 17 kip], spacings: [17 ft, 5 ft]}
posting:
  rule: proportional
options:
  legal_factor: {value: 1.45, source: manual}
