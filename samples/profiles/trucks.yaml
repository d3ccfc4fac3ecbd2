# A vehicle file. These trucks are invented, to show the keys.
version: 1
vehicles:
  - {name: Gravel train, class: legal, axles: [15 kip, 16 kip, 16 kip, 13 kip, 13 kip, 13 kip], spacings: [10 ft, 3.5 ft, 9 ft, 3.5 ft, 3.5 ft], load_factor: 1.60}
  - {name: Mobile crane, class: permit, axles: [24 kip, 28 kip, 28 kip], spacings: [12 ft, 4.5 ft], load_factor: 1.20}
  - {name: Transporter, class: permit, axles: [60 kip], contact_width: 8 ft}
