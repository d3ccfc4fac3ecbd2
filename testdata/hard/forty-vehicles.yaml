# Forty vehicles, one of them with forty axles.
project: {structure_id: FLEET}
structure:
  type: structural-plate
  shape: round
  material: steel
  corrugation: 6x2
  gage: 10
  span: 10 ft
  length: 60 ft
site: {cover: 5 ft}
vehicles:
  - HL-93
  - {name: Vehicle 1, class: permit, axles: [17 kip, 20 kip, 23 kip], spacings: [5 ft, 10 ft]}
  - {name: Vehicle 2, class: emergency, axles: [24 kip, 12 kip, 15 kip, 18 kip], spacings: [6 ft, 11 ft, 4 ft]}
  - {name: Vehicle 3, class: legal, axles: [16 kip, 19 kip, 22 kip, 10 kip, 13 kip], spacings: [7 ft, 12 ft, 5 ft, 10 ft]}
  - {name: Vehicle 4, class: permit, axles: [23 kip, 11 kip, 14 kip, 17 kip, 20 kip, 23 kip], spacings: [8 ft, 13 ft, 6 ft, 11 ft, 4 ft]}
  - {name: Vehicle 5, class: emergency, axles: [15 kip, 18 kip, 21 kip, 24 kip, 12 kip, 15 kip, 18 kip], spacings: [9 ft, 14 ft, 7 ft, 12 ft, 5 ft, 10 ft]}
  - {name: Vehicle 6, class: legal, axles: [22 kip, 10 kip, 13 kip, 16 kip, 19 kip, 22 kip, 10 kip, 13 kip], spacings: [10 ft, 15 ft, 8 ft, 13 ft, 6 ft, 11 ft, 4 ft]}
  - {name: Vehicle 7, class: permit, axles: [14 kip, 17 kip], spacings: [11 ft]}
  - {name: Vehicle 8, class: emergency, axles: [21 kip, 24 kip, 12 kip], spacings: [12 ft, 5 ft]}
  - {name: Vehicle 9, class: legal, axles: [13 kip, 16 kip, 19 kip, 22 kip], spacings: [13 ft, 6 ft, 11 ft]}
  - {name: Vehicle 10, class: permit, axles: [20 kip, 23 kip, 11 kip, 14 kip, 17 kip], spacings: [14 ft, 7 ft, 12 ft, 5 ft]}
  - {name: Vehicle 11, class: emergency, axles: [12 kip, 15 kip, 18 kip, 21 kip, 24 kip, 12 kip], spacings: [15 ft, 8 ft, 13 ft, 6 ft, 11 ft]}
  - {name: Vehicle 12, class: legal, axles: [19 kip, 22 kip, 10 kip, 13 kip, 16 kip, 19 kip, 22 kip], spacings: [4 ft, 9 ft, 14 ft, 7 ft, 12 ft, 5 ft]}
  - {name: Vehicle 13, class: permit, axles: [11 kip, 14 kip, 17 kip, 20 kip, 23 kip, 11 kip, 14 kip, 17 kip], spacings: [5 ft, 10 ft, 15 ft, 8 ft, 13 ft, 6 ft, 11 ft]}
  - {name: Vehicle 14, class: emergency, axles: [18 kip, 21 kip], spacings: [6 ft]}
  - {name: Vehicle 15, class: legal, axles: [10 kip, 13 kip, 16 kip], spacings: [7 ft, 12 ft]}
  - {name: Vehicle 16, class: permit, axles: [17 kip, 20 kip, 23 kip, 11 kip], spacings: [8 ft, 13 ft, 6 ft]}
  - {name: Vehicle 17, class: emergency, axles: [24 kip, 12 kip, 15 kip, 18 kip, 21 kip], spacings: [9 ft, 14 ft, 7 ft, 12 ft]}
  - {name: Vehicle 18, class: legal, axles: [16 kip, 19 kip, 22 kip, 10 kip, 13 kip, 16 kip], spacings: [10 ft, 15 ft, 8 ft, 13 ft, 6 ft]}
  - {name: Vehicle 19, class: permit, axles: [23 kip, 11 kip, 14 kip, 17 kip, 20 kip, 23 kip, 11 kip], spacings: [11 ft, 4 ft, 9 ft, 14 ft, 7 ft, 12 ft]}
  - {name: Vehicle 20, class: emergency, axles: [15 kip, 18 kip, 21 kip, 24 kip, 12 kip, 15 kip, 18 kip, 21 kip], spacings: [12 ft, 5 ft, 10 ft, 15 ft, 8 ft, 13 ft, 6 ft]}
  - {name: Vehicle 21, class: legal, axles: [22 kip, 10 kip], spacings: [13 ft]}
  - {name: Vehicle 22, class: permit, axles: [14 kip, 17 kip, 20 kip], spacings: [14 ft, 7 ft]}
  - {name: Vehicle 23, class: emergency, axles: [21 kip, 24 kip, 12 kip, 15 kip], spacings: [15 ft, 8 ft, 13 ft]}
  - {name: Vehicle 24, class: legal, axles: [13 kip, 16 kip, 19 kip, 22 kip, 10 kip], spacings: [4 ft, 9 ft, 14 ft, 7 ft]}
  - {name: Vehicle 25, class: permit, axles: [20 kip, 23 kip, 11 kip, 14 kip, 17 kip, 20 kip], spacings: [5 ft, 10 ft, 15 ft, 8 ft, 13 ft]}
  - {name: Vehicle 26, class: emergency, axles: [12 kip, 15 kip, 18 kip, 21 kip, 24 kip, 12 kip, 15 kip], spacings: [6 ft, 11 ft, 4 ft, 9 ft, 14 ft, 7 ft]}
  - {name: Vehicle 27, class: legal, axles: [19 kip, 22 kip, 10 kip, 13 kip, 16 kip, 19 kip, 22 kip, 10 kip], spacings: [7 ft, 12 ft, 5 ft, 10 ft, 15 ft, 8 ft, 13 ft]}
  - {name: Vehicle 28, class: permit, axles: [11 kip, 14 kip], spacings: [8 ft]}
  - {name: Vehicle 29, class: emergency, axles: [18 kip, 21 kip, 24 kip], spacings: [9 ft, 14 ft]}
  - {name: Vehicle 30, class: legal, axles: [10 kip, 13 kip, 16 kip, 19 kip], spacings: [10 ft, 15 ft, 8 ft]}
  - {name: Vehicle 31, class: permit, axles: [17 kip, 20 kip, 23 kip, 11 kip, 14 kip], spacings: [11 ft, 4 ft, 9 ft, 14 ft]}
  - {name: Vehicle 32, class: emergency, axles: [24 kip, 12 kip, 15 kip, 18 kip, 21 kip, 24 kip], spacings: [12 ft, 5 ft, 10 ft, 15 ft, 8 ft]}
  - {name: Vehicle 33, class: legal, axles: [16 kip, 19 kip, 22 kip, 10 kip, 13 kip, 16 kip, 19 kip], spacings: [13 ft, 6 ft, 11 ft, 4 ft, 9 ft, 14 ft]}
  - {name: Vehicle 34, class: permit, axles: [23 kip, 11 kip, 14 kip, 17 kip, 20 kip, 23 kip, 11 kip, 14 kip], spacings: [14 ft, 7 ft, 12 ft, 5 ft, 10 ft, 15 ft, 8 ft]}
  - {name: Vehicle 35, class: emergency, axles: [15 kip, 18 kip], spacings: [15 ft]}
  - {name: Vehicle 36, class: legal, axles: [22 kip, 10 kip, 13 kip], spacings: [4 ft, 9 ft]}
  - {name: Vehicle 37, class: permit, axles: [14 kip, 17 kip, 20 kip, 23 kip], spacings: [5 ft, 10 ft, 15 ft]}
  - {name: Forty-axle transporter, class: permit, axles: [22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip, 22.5 kip], spacings: [4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft, 4.92 ft]}
