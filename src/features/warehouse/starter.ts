import { starterHead, type Starter } from '../../site/starter.ts';

/** What `brasier init` writes for a warehouse. */
export const WAREHOUSE_STARTER: Starter = {
  about: { en: 'two cells of a warehouse, burning over time', fr: 'deux cellules d’entrepôt, au fil de l’incendie' },
  write: (say) => `${starterHead(say, say('Warehouse of two cells', 'Entrepôt de deux cellules'))}
site:
  boundary:
    rectangle: { x: -55, y: -70, length: 210, width: 185 }

thresholds: [3, 5, 8, 16, 20]

# ${say('Each cell burns alone, then one is left to spread. To choose, list scenarios such as:', 'Chaque cellule brûle seule, puis l’une se propage. Pour choisir, listez des scénarios comme :')}
# scenarios: [{ id: a, fires: [${say('cell', 'cellule')}-1], spread: false }]
fires:
  - &cell                # ${say('named here, to be used again below', 'nommée ici, pour être reprise plus bas')}
    id: ${say('cell', 'cellule')}-1
    kind: warehouse
    footprint: { rectangle: { x: 0, y: 0, length: 50, width: 60 } }   # ${say('sides: 1 south, 2 east, 3 north, 4 west', 'côtés : 1 sud, 2 est, 3 nord, 4 ouest')}
    roof: { height: 11, type: steel, rating: R15 }   # ${say('leave it out for a store in the open', 'à omettre pour un stockage à l’air libre')}
    walls:
      - { rating: REI 120, height: 12 }              # ${say('every side but those named below', 'tous les côtés, sauf ceux cités ensuite')}
      - { sides: [1], rating: 15, doors: { count: 4 } }
    storage:
      - kind: racks      # ${say('or blocks, bulk, liquid', 'ou blocks, bulk, liquid')}
        height: 9
        setback: [15, 0.5, 3, 0.5]   # ${say('from each side', 'depuis chaque côté')}
        pallet: { type: 1510 }       # ${say('or 1511, 2662; or power and duration; or mass and composition', 'ou 1511, 2662 ; ou power et duration ; ou mass et composition')}
    # assumptions: { spreadSpeed: 2 m/min, flameCap: 2.5 }
  - <<: *cell
    id: ${say('cell', 'cellule')}-2
    footprint: { rectangle: { x: 50, y: 0, length: 50, width: 60 } }

targets:
  - { id: ${say('neighbour', 'voisin')}, position: [25, 120] }
`,
};
