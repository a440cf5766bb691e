- id: has-a-number
  refuse: not matches(after(designation, '-'), '[0-9][0-9]*', '[0-9]/[0-9]*')
    or (matches(designation, '*/*') and not matches(after(designation, '/'), '[0-9]*'))
  because: A designation is a number of two digits or more, perhaps with a class and a dash before it and letters after
    it.
  source: gost3189

- id: main-number
  set: {number: "leading_number(after(designation, '-'))"}
  because: The digits between the class and the suffix carry the size and the type. They are counted from the right.
  source: mudrov, section 7.1

- id: class-after-the-clearance-group
  when: matches(designation, '*?[0-9]-*')
  set: {accuracy_class: "last_of(before(designation, '-'), '0123456789')"}
  because: The class stands next to the dash. Signs to its left tell other things, such as the group of radial
    clearance.
  source: gost3189
  status: recalled

- id: class-before-the-dash
  when: matches(designation, '*-*') and not matches(designation, '*?[0-9]-*')
  set: {accuracy_class: "before(designation, '-')"}
  because: The classes rise in the order 8, 7, 0, 6X, 6, 5, 4, T, 2.
  source: mudrov, section 7.1

- id: normal-class-is-not-written
  otherwise: true
  set: {accuracy_class: "'0'"}
  because: The normal class is left out of the designation.
  source: mudrov, section 7.1

- id: bore-after-the-stroke
  when: matches(designation, '*/*')
  set:
    bore: leading_number(after(designation, '/'))
    series_digit: number % 10
    type_digit: number // 10 % 10
  because: A bore of 500 mm or more, or one that is no multiple of 5, is written in full after a stroke.
  source: lectures, section 10.2

- id: very-small-bore
  when: not matches(designation, '*/*') and number // 100 % 10 == 0
  set:
    bore: last_digit()
    series_digit: number // 10 % 10
    type_digit: number // 1000 % 10
  because: Up to 9 mm the last digit is the bore itself, the one before it is the series, and the third is zero.
  source: lectures, section 10.2

- id: usual-digits
  when: not matches(designation, '*/*') and number // 100 % 10 != 0
  set:
    bore_code: number % 100
    series_digit: number // 100 % 10
    type_digit: number // 1000 % 10
  because: The last two digits code the bore, the third the series, and the fourth the type. Leading zeros are dropped.
  source: mudrov, section 7.1

- id: small-bore
  otherwise: true
  when: bore_code <= 3
  look_up: {bore: bore}
  table: small_bore_codes
  where: {code: bore_code}
  because: The bores from 10 to 17 mm do not go in steps of five, so they have codes of their own.
  source: lectures, table 10.3

- id: bore-is-five-times-the-code
  otherwise: true
  when: bore_code > 3
  set: {bore: coded_bore()}
  because: From 20 to 495 mm the bores go in steps of five.
  source: mudrov, section 7.1

- id: series
  look_up: {series: series}
  table: bearing_series_digits
  where: {digit: series_digit}
  because: From 1 to 4 the outside size and the capacity grow. 5 and 6 are the wide forms of 2 and 3.
  source: mudrov, section 7.1
  erratum: The guide reads 6-32210Д1, and the lectures read 203, as medium series. The digit 2 is the light series.

- id: type
  look_up: {bearing_type: type}
  table: bearing_type_digits
  where: {digit: type_digit}
  because: The fourth digit tells the form of the rolling elements and the load that they take.
  source: mudrov, section 7.1

- id: design-features
  when: not matches(designation, '*/*') and number // 10000 % 100 > 0
  set: {design_features: number // 10000 % 100}
  because: The fifth and sixth digits mark such things as the contact angle, a snap-ring groove or seals.
  source: mudrov, section 7.1

- id: design-features-before-the-stroke
  when: matches(designation, '*/*') and number // 100 % 100 > 0
  set: {design_features: number // 100 % 100}
  because: The stroke and the bore take the place of the last two digits, so the design features are the third and
    fourth before it.
  source: gost3189
  status: recalled

- id: letters-of-the-suffix
  set: {cage_letter: "last_of(designation, 'БГДЕЛ')", steel_letter: "last_of(designation, 'РЮ')"}
  because: Letters after the number mark a cage that is not of pressed steel, or rings of a special steel.
  source: mudrov, section 7.1

- id: cage-of-MATERIAL
  each:
    LETTER: [Б, Г, Д, Е, Л]
    MATERIAL: [tin_free_bronze, cast_iron, duralumin, plastic, brass]
  when: cage_letter == 'LETTER'
  set: {cage_material: MATERIAL}
  because: A solid cage bears higher speeds than one of pressed steel.
  source: mudrov, section 7.1

- id: rings-of-STEEL
  each:
    LETTER: [Р, Ю]
    STEEL: [heat_resistant, corrosion_resistant]
  when: steel_letter == 'LETTER'
  set: {ring_steel: STEEL}
  because: The usual bearing steel softens when hot and rusts when wet.
  source: mudrov, section 7.1
