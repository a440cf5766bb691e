tasks:
  - designation: 205 | 208 | 306 | 310 | 1208 | 2310 | 3612 | 7207 | 7309 | 7512 | 8108 | 36206 | 46308 | 6-32210 |
      5-212 | 60206 | 27308

keys: [bore, bearing_type, series]

self_check:
  the bore from the designation: bore-is-five-times-the-code
  types of bearing: type
