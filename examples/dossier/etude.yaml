# An invented site: from a plan in Lambert-93 and an Excel inventory to a whole dossier.
#   brasier run examples/dossier/etude.yaml --export all
format: 1
title: Plateforme de tri, incendie des îlots de stockage
language: fr

dossier:
  firm: Bureau d’études (exemple)
  logo: logo.png
  client: Exploitant (exemple)
  reference: EDD-001, indice A
  paper: A3

site:
  crs: EPSG:2154
  background: { file: fond.png } # placed by fond.pgw

thresholds: [3, 5, 8]

imports:
  - { file: plan.dxf, layer: LIMITE, as: boundary }
  - { file: plan.dxf, layer: ÎLOTS, as: fires, each: { kind: stock, storageHeight: 3 } }
  - { file: plan.dxf, layer: MURS, as: screens, each: { height: 5 } }
  - { file: plan.dxf, layer: BÂTIMENTS, as: surroundings, each: { kind: own-building, height: 6 } }
  - { file: plan.dxf, layer: HABITATIONS, as: surroundings, each: { kind: dwelling, height: 7 } }
  - { file: stocks.xlsx, as: stock }

# A name from the plan completes what the plan gave.
fires:
  - { id: Îlot B, storageHeight: 2.5 }

scenarios:
  - { id: Îlot A, fires: [Îlot A], probability: C }
  - { id: Îlot B, fires: [Îlot B], probability: C }

requirements:
  - { rules: waste-sorting }
  - { under: 3, at: Bureaux }
