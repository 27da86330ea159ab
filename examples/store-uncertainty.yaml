# The walled store of store-extension.yaml: how sure is it that 3 kW/m² stays on site? The distributions are made up.
format: 1
title: Local de stockage et ses murs, avec leurs incertitudes
language: fr
site:
  boundary: { polygon: [[-30, 0], [-30, -60], [50, -60], [50, 0]] }
receiver: { height: 1.5, model: vertical-horizontal }
thresholds: [3, 5, 8]
fires:
  - { id: existant, kind: flame, footprint: { rectangle: { x: 10, y: -11.2, length: 10, width: 8.7 } }, flameHeight: 5.25, emissivePower: 30 }
  - { id: extension, kind: flame, footprint: { rectangle: { x: 0, y: -12.3, length: 10, width: 7.3 } }, flameHeight: 5.25, emissivePower: 30 }
screens:
  - { id: mur-nord-existant, footprint: { line: [[10, -5], [10, -2.5], [20, -2.5]] }, height: 4.25 }
  - { id: mur-est-existant, footprint: { line: [[20, -2.5], [20, -11.2]] }, height: 3.25 }
  - { id: mur-nord-extension, footprint: { line: [[-0.5, -5], [10, -5]] }, height: 5.5 }
requirements:
  - { under: 3, at: off-site }
uncertainty:
  samples: 256
  method: sobol
  inputs:
    - { path: fires.*.flameHeight, distribution: triangular, min: 4, max: 7 }
    - { path: fires.*.emissivePower, distribution: log-normal, deviation: 5 }
    - { path: atmosphere.relativeHumidity, distribution: uniform, min: 30, max: 95 }
