# An office by the parametric fire: one beam whose protection is sized, and one bare column.
format: 1
title: Office fire
compartments:
  - id: office
    model: parametric
    rooms:
      - id: room
        length: 12
        width: 8
        height: 3
        walls: [{ material: gypsum-board, thickness: 25 mm }, { material: ceramic-wool, thickness: 50 mm }]
        ceiling: [{ material: normal-concrete, thickness: 0.15 }]
        floor: [{ material: normal-concrete, thickness: 0.15 }]
    openings: [{ between: [room, outside], height: 1.5, width: 2, count: 3 }]
    fireLoad: { occupancy: office, measures: [smoke-detection, public-brigade] }
    members:
      - id: beam
        section: { kind: i, height: 360 mm, width: 170 mm, web: 8 mm, flange: 12.7 mm, rootRadius: 18 mm }
        sides: 3
        loads: { permanent: 15, variable: [{ category: B, value: 9 }] }
        protection: { material: calcium-silicate, fitting: box }
      - { id: column, sectionFactor: 147, utilisation: 0.5 }
