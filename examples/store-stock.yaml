# The store of store-extension.yaml, with its flames worked out from the goods.
# The study does not give its storage height: 3.5 m is what its flame of 5.25 m implies.
format: 1
title: Extension du local de stockage des consommables
language: fr
site:
  boundary: { polygon: [[-30, 0], [-30, -60], [50, -60], [50, 0]] }
receiver: { height: 1.5, model: vertical-horizontal }
thresholds: [3, 5, 8]
fuels:
  - { id: consommables, burningRate: 40 g/m²/s, heatOfCombustion: 32 }
fires:
  - { id: existant, kind: stock, footprint: { rectangle: { x: 10, y: -11.2, length: 10, width: 8.7 } }, fuel: consommables, storageHeight: 3.5, flameCap: 1.5, emissivePower: 30 }
  - { id: extension, kind: stock, footprint: { rectangle: { x: 0, y: -12.3, length: 10, width: 7.3 } }, fuel: consommables, storageHeight: 3.5, flameCap: 1.5, emissivePower: 30 }
screens:
  - { id: mur-nord-existant, footprint: { line: [[10, -5], [10, -2.5], [20, -2.5]] }, height: 4.25 }
  - { id: mur-est-existant, footprint: { line: [[20, -2.5], [20, -11.2]] }, height: 3.25 }
  - { id: mur-nord-extension, footprint: { line: [[-0.5, -5], [10, -5]] }, height: 5.5 }
scenarios:
  - { id: existant, fires: [existant], screens: [] }
  - { id: extension, fires: [extension], screens: [] }
  - { id: generalise, screens: [] }
  - { id: generalise-avec-murs }
