# A made-up fuel depot: six tanks in two bunds, in a wind of 5 m/s from any direction, with a scenario for each fire.
format: 1
title: Dépôt de carburants
language: fr
site:
  boundary: { polygon: [[-90, -85], [190, -85], [190, 150], [-90, 150]] }
atmosphere:
  wind: { speed: 5 }
fires:
  - { id: cuvette-nord, kind: pool, fuel: essence, footprint: { rectangle: { x: 0, y: 45, length: 80, width: 35 } }, volume: 3000 }
  - { id: cuvette-sud, kind: pool, fuel: gazole, footprint: { rectangle: { x: 0, y: -10, length: 90, width: 40 } }, volume: 5000 }
  - { id: bac-1, kind: tank, fuel: essence, footprint: { circle: { x: 15, y: 62.5, diameter: 18 } }, height: 12, volume: 3000 }
  - { id: bac-2, kind: tank, fuel: essence, footprint: { circle: { x: 41, y: 62.5, diameter: 18 } }, height: 12, volume: 3000 }
  - { id: bac-3, kind: tank, fuel: éthanol, footprint: { circle: { x: 66, y: 62.5, diameter: 12 } }, height: 10, volume: 1100, burningRate: 0.025 }
  - { id: bac-4, kind: tank, fuel: gazole, footprint: { circle: { x: 16, y: 10, diameter: 22 } }, height: 14, volume: 5000 }
  - { id: bac-5, kind: tank, fuel: gazole, footprint: { circle: { x: 45, y: 10, diameter: 22 } }, height: 14, volume: 5000 }
  - { id: bac-6, kind: tank, fuel: FOD, footprint: { circle: { x: 74, y: 10, diameter: 22 } }, height: 14, volume: 5000 }
screens:
  - { id: bureaux, footprint: { rectangle: { x: 130, y: -50, length: 25, width: 12 } }, height: 6 }
targets:
  - { id: poste-de-chargement, position: [135, 40] }
  - { id: local-incendie, position: [-70, 120] }
scenarios:
  - { id: cuvette-nord, fires: [cuvette-nord] }
  - { id: cuvette-sud, fires: [cuvette-sud] }
  - { id: bac-1, fires: [bac-1] }
  - { id: bac-2, fires: [bac-2] }
  - { id: bac-3, fires: [bac-3] }
  - { id: bac-4, fires: [bac-4] }
  - { id: bac-5, fires: [bac-5] }
  - { id: bac-6, fires: [bac-6] }
