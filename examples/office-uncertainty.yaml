# How likely is a protected beam to fail, if the office burns out? The load is the real one: its mean and scatter, without the δ factors.
format: 1
title: Office fire, with a sampled fire load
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
    # No measures are listed, so that δ is 1: the brigade lowers the chance of a severe fire instead.
    fireLoad:
      occupancy: office
      characteristic: 420
      areaFactor: 1
      reliability: { brigade: { kind: professional, delay: 15 min } }
    members:
      - { id: beam, sectionFactor: 147, utilisation: 0.5, protection: { material: calcium-silicate, thickness: 8 mm } }
uncertainty:
  samples: 2000
  inputs:
    - { path: compartments.office.fireLoad.characteristic, distribution: gumbel, deviation: 126 }
    - { path: compartments.office.openings.0.width, distribution: triangular, min: 1, mode: 2, max: 2 }
    - { path: compartments.office.members.beam.utilisation, distribution: normal, deviation: 0.05 }
