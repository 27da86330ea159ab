import { WAREHOUSE_STARTER } from '../features/warehouse/starter.ts';
import { starterHead, type Starter } from '../site/starter.ts';

export const STARTERS: Readonly<Record<string, Starter>> = {
  store: {
    about: {
      en: 'a store near the property line, without and with a fire wall',
      fr: 'un entrepôt près de la limite de propriété, sans et avec mur coupe-feu',
    },
    write: (
      say,
    ) => `${starterHead(say, say('Store near the property line', 'Entrepôt proche de la limite de propriété'))}
site:
  # crs: EPSG:2154     # ${say('if the coordinates are Lambert-93', 'si les coordonnées sont en Lambert-93')}
  boundary:
    polygon: [[-40, -40], [70, -40], [70, 35], [-40, 35]]

# ${say('These are the defaults.', 'Ce sont les valeurs par défaut.')}
# atmosphere: { temperature: 15, relativeHumidity: 70, transmissivity: brzustowski }
# receiver: { height: 1.8, model: cube }     # ${say('or vertical-horizontal, worst', 'ou vertical-horizontal, worst')}
# thresholds: [3, 5, 8, 16, 20, 200]

fires:
  - id: ${say('store', 'entrepot')}
    kind: flame          # ${say('a flame whose height and emissive power you state', 'une flamme dont vous fixez la hauteur et le pouvoir émissif')}
    footprint:           # ${say('or polygon, circle, line', 'ou polygon, circle, line')}
      rectangle: { x: 0, y: 0, length: 30, width: 20 }   # ${say('x, y is the south-west corner', 'x, y est le coin sud-ouest')}
    flameHeight: 9
    emissivePower: 30
    note: ${say('Say here where these values come from; the report prints it.', 'Indiquez ici l’origine de ces valeurs ; le rapport la reprend.')}

screens:
  # ${say('A wall that lies on a face of the flame hides it up to its own height.', 'Un mur placé sur une face de la flamme la masque sur toute sa hauteur.')}
  - id: ${say('north-wall', 'mur-nord')}
    footprint: { line: [[0, 20], [30, 20]] }
    height: 7.5

targets:
  - { id: ${say('neighbour', 'voisin')}, position: [15, 42, 1.8] }

scenarios:
  - { id: ${say('bare', 'sans-mur')}, screens: [] }
  - { id: ${say('walled', 'avec-mur')} }     # ${say('a list left out means all', 'une liste omise vaut « tous »')}
`,
  },
  tank: {
    about: {
      en: 'a tank and its bund in the wind, from their fuel',
      fr: 'un bac et sa cuvette sous le vent, d’après leur combustible',
    },
    write: (say) => `${starterHead(say, say('Tank fire', 'Feu de bac'))}
site:
  boundary:
    rectangle: { x: -85, y: -80, length: 190, width: 160 }
  ground:                # ${say('areas with their own level; elsewhere it is 0', 'zones ayant leur propre cote ; ailleurs elle vaut 0')}
    - id: ${say('bank', 'merlon')}
      footprint: { rectangle: { x: -70, y: -30, length: 4, width: 60 } }
      level: 3

atmosphere:
  wind: { speed: 5 }     # ${say('add "from: 270" for one direction; without it, the worst at each point', 'ajoutez « from: 270 » pour une seule direction ; sinon, la pire en chaque point')}

fires:
  - id: ${say('tank', 'bac')}
    kind: tank           # ${say('its shell is a screen in every scenario', 'sa robe fait écran dans tous les scénarios')}
    footprint: { circle: { x: 0, y: 0, diameter: 20 } }
    height: 10
    fuel: ${say('gasoline', 'essence')}        # ${say('see: brasier fuels', 'voir : brasier fuels')}
    volume: 2500         # ${say('m³, for the duration', 'm³, pour la durée')}
    # method: gtdli      # ${say('yellow-book by default; see: brasier compare THIS-FILE', 'yellow-book par défaut ; voir : brasier compare CE-FICHIER')}
  - id: ${say('bund', 'cuvette')}
    kind: pool           # ${say('the tank that stands in it is taken off its area', 'le bac qui s’y trouve est déduit de sa surface')}
    footprint: { rectangle: { x: -16, y: -16, length: 32, width: 32 } }
    fuel: ${say('gasoline', 'essence')}

screens:
  - { id: ${say('next-tank', 'bac-voisin')}, footprint: { circle: { x: 58, y: 0, diameter: 16 } }, height: 12 }

scenarios:
  - { id: ${say('tank-fire', 'feu-de-bac')}, fires: [${say('tank', 'bac')}] }
  - { id: ${say('bund-fire', 'feu-de-cuvette')}, fires: [${say('bund', 'cuvette')}] }

targets:
  # ${say('On the shell of the next tank, facing the fire.', 'Sur la robe du bac voisin, face au feu.')}
  - { id: ${say('next-shell', 'robe-voisine')}, position: [50, 0, 11.5], model: { normal: [-1, 0, 0] } }

profiles:                # ${say('flux against distance', 'flux en fonction de la distance')}
  - { id: ${say('road', 'voie')}, from: [-60, 55], to: [100, 55] }

sections:                # ${say('zones in a vertical plane', 'zones dans un plan vertical')}
  - { id: ${say('west-east', 'ouest-est')}, from: [-85, 0], to: [120, 0], model: worst }
`,
  },
  warehouse: WAREHOUSE_STARTER,
  forest: {
    about: { en: 'a forest fire front facing a gas tank', fr: 'un front de feu de forêt face à une citerne' },
    write: (say) => `${starterHead(say, say('Forest fire front', 'Front de feu de forêt'))}
receiver: { height: 1.5, model: vertical-horizontal }
thresholds: [3, 5, 8]

fires:
  - id: front
    kind: flame
    footprint: { line: [[-40, 0], [40, 0]] }   # ${say('a line radiates from both faces', 'une ligne rayonne par ses deux faces')}
    flameHeight: 15
    emissivePower: 70

screens:
  - { id: ${say('wall', 'mur')}, footprint: { line: [[-4, -38], [4, -38]] }, height: 1.7 }

targets:
  - { id: ${say('tank-top', 'haut-de-citerne')}, position: [0, -40, 1.2] }

scenarios:
  - { id: ${say('bare', 'sans-mur')}, screens: [] }
  - { id: ${say('walled', 'avec-mur')} }
`,
  },
  office: {
    about: { en: 'an office fire to Eurocode, and its steel', fr: 'un feu de bureau selon l’Eurocode, et son acier' },
    write: (
      say,
    ) => `${starterHead(say, say('Office fire', 'Feu de bureau'), say('Lengths in m, times in s, temperatures in °C.', 'Longueurs en m, temps en s, températures en °C.'))}
compartments:
  - id: ${say('office', 'bureau')}
    model: parametric      # ${say('or localised, nominal, combined', 'ou localised, nominal, combined')}
    rooms:
      - id: ${say('room', 'local')}
        length: 12
        width: 8
        height: 3
        # ${say('Layers, from the room outwards. Instead of a material: conductivity, density, specificHeat.', 'Les couches, du local vers l’extérieur. À défaut de material : conductivity, density, specificHeat.')}
        walls: [{ material: gypsum-board, thickness: 25 mm }, { material: ceramic-wool, thickness: 50 mm }]
        ceiling: [{ material: normal-concrete, thickness: 0.15 }]
        floor: [{ material: normal-concrete, thickness: 0.15 }]
    openings:              # ${say('those that are open or broken in the fire', 'celles qui sont ouvertes ou brisées pendant le feu')}
      - { id: ${say('windows', 'fenetres')}, between: [${say('room', 'local')}, outside], height: 1.5, width: 2, count: 3 }
    fireLoad:
      occupancy: office    # ${say('or design: 600, in MJ/m²', 'ou design: 600, en MJ/m²')}
      # inventory: [{ material: wood, mass: 1500 }, { material: paper, mass: 900 }]
      measures: [smoke-detection, public-brigade]   # ${say('also', 'aussi')} sprinklers, alarm-transmission…
      # route: reliability
    members:
      - id: ${say('beam', 'poutre')}           # IPE 360
        section: { kind: i, height: 360 mm, width: 170 mm, web: 8 mm, flange: 12.7 mm, rootRadius: 18 mm }
        sides: 3           # ${say('under a slab', 'sous une dalle')}
        loads: { permanent: 15, variable: [{ category: B, value: 9 }] }   # ${say('in any one unit', 'dans une même unité')}
        # ${say('Without a thickness, the least that holds is found.', 'Sans épaisseur, la plus faible qui convient est calculée.')}
        protection: { material: calcium-silicate, fitting: box }
      - id: ${say('column', 'poteau')}
        sectionFactor: 147 # ${say('in 1/m; bare', 'en 1/m ; non protégé')}
        criticalTemperature: 500
        # requiredTime: 30 min
`,
  },
  smoke: {
    about: { en: 'a room fire that sends smoke into a corridor', fr: 'un feu de local qui enfume un couloir' },
    write: (say) => {
      const room = say('room', 'local');
      const corridor = say('corridor', 'couloir');
      return `${starterHead(say, say('Smoke in a corridor', 'Fumées dans un couloir'), say('Lengths in m, times in s, powers in kW.', 'Longueurs en m, temps en s, puissances en kW.'))}
compartments:
  - id: ${say('floor-1', 'etage-1')}
    model: combined        # ${say('two zones until flashover, then one; or two-zone, one-zone', 'deux zones jusqu’à l’embrasement, puis une ; ou two-zone, one-zone')}
    rooms:
      - id: ${room}
        length: 6
        width: 4
        height: 2.7
        walls: &board [{ material: gypsum-board, thickness: 25 mm }]   # ${say('named here, to be used again below', 'nommé ici, pour être repris plus bas')}
        ceiling: &slab [{ material: normal-concrete, thickness: 0.15 }]
        floor: *slab
      - { id: ${corridor}, length: 10, width: 2, height: 2.7, walls: *board, ceiling: *slab, floor: *slab }
    openings:
      - { id: ${say('door', 'porte')}, between: [${room}, ${corridor}], height: 2.1, width: 0.9 }
      - { id: ${say('exit', 'sortie')}, between: [${corridor}, outside], height: 2.1, width: 1.4 }
      # ${say('Shut, until the smoke breaks it: half at 300 °C, all at 500 °C.', 'Fermée, jusqu’à ce que les fumées la brisent : à moitié à 300 °C, en entier à 500 °C.')}
      - { id: ${say('window', 'fenetre')}, between: [${room}, outside], sill: 1, height: 1.3, width: 2.4, openWhenHot: [[300, 0.5], [500, 1]] }
    vents:
      - { id: ${say('roof-vent', 'exutoire')}, below: ${corridor}, above: outside, area: 1, open: [[120, 0], [130, 1]] }
    # fans: [{ from: ${corridor}, to: outside, flow: 3, height: 2.5 }]   # m³/s
    fireLoad: { occupancy: office }
    fires:
      - room: ${room}          # ${say('the fire load burns here, unless you state its curve:', 'la charge calorifique brûle ici, sauf si vous imposez sa courbe :')}
        # heatRelease: [[0, 0], [300, 1000], [900, 1000], [1500, 0]]
        # area: 2
    members:
      - { id: ${say('beam', 'poutre')}, room: ${room}, sectionFactor: 147, utilisation: 0.5, protection: { material: calcium-silicate } }
`;
    },
  },
};
