# Every case of the FASIS note (2013), recomputed: a gas tank at the origin, without and with its wall, by the distance to the fire.
#   brasier sweep examples/forest-sweep.yaml
format: 1
title: Feu de forêt face à une citerne, selon la distance
language: fr
receiver: { height: 1.15, model: vertical-horizontal }
fires:
  - { id: front, kind: flame, footprint: { line: [[-50, 25], [50, 25]] }, flameHeight: 40, emissivePower: 90 }
screens:
  - { id: mur, footprint: { line: [[-1.6, 1.1], [1.6, 1.1]] }, height: 1.8 }
targets:
  - { id: pied-de-citerne, position: [0, 0, 0] }
  - { id: haut-de-citerne, position: [0, 0, 1.15] }
scenarios:
  - { id: sans-mur, screens: [] }
  - { id: avec-mur }
sweep:
  vary:
    - { path: fires.front.footprint.line.*.y, values: [2, 5, 10, 15, 20, 25, 30, 40, 50] }
  outputs: [targets]
