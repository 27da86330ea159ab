# A room fire that sends smoke into a corridor: two zones until flashover, then one.
format: 1
title: Smoke in a corridor
compartments:
  - id: floor-1
    model: combined
    duration: 30 min
    rooms:
      - id: room
        length: 6
        width: 4
        height: 2.7
        walls: &board [{ material: gypsum-board, thickness: 25 mm }]
        ceiling: &slab [{ material: normal-concrete, thickness: 0.15 }]
        floor: *slab
      - { id: corridor, length: 10, width: 2, height: 2.7, walls: *board, ceiling: *slab, floor: *slab }
    openings:
      - { id: door, between: [room, corridor], height: 2.1, width: 0.9 }
      - { id: exit, between: [corridor, outside], height: 2.1, width: 1.4 }
      - { id: window, between: [room, outside], sill: 1, height: 1.3, width: 2.4, openWhenHot: [[300, 0.5], [500, 1]] }
    fireLoad: { occupancy: office }
    fires: [{ room: room }]
