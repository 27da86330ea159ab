import { LIMITS } from '../../core/limits.ts';
import { group, id, list, optional, reference, required } from '../../core/schema/fields.ts';
import { level, line } from '../../core/schema/geometry.ts';
import { factor, length, wholeNumber } from '../../core/schema/quantities.ts';
import { A_FIRE } from '../../site/schema/references.ts';

const cost = factor(1e-6, 1e12);
const fire = required({ en: 'Fire', fr: 'Foyer' }, reference(A_FIRE), { en: 'Its id.', fr: 'Son identifiant.' });
const CHANGES = { min: 0, max: 30 };

export const solve = group({
  walls: optional(
    { en: 'Walls', fr: 'Parois' },
    list(
      group({
        id: required({ en: 'Name', fr: 'Nom' }, id, {
          en: 'That of the screen, if it is built.',
          fr: 'Celui de l’écran, s’il est construit.',
        }),
        line: required({ en: 'Line', fr: 'Ligne' }, line, { en: 'Where it may stand.', fr: 'Son tracé possible.' }),
        maxHeight: required({ en: 'Greatest height', fr: 'Hauteur maximale' }, length(0.1, 100), {
          en: 'Above the base.',
          fr: 'Au-dessus de la base.',
        }),
        minHeight: optional(
          { en: 'Least height', fr: 'Hauteur minimale' },
          length(0.1, 100),
          { en: 'If it is built at all.', fr: 'S’il est construit.' },
          0.1,
        ),
        minLength: optional(
          { en: 'Least length', fr: 'Longueur minimale' },
          length(0.1, LIMITS.extent),
          {
            en: 'Either end may be cut back, down to this.',
            fr: 'Chaque bout peut être raccourci, jusqu’à cette longueur.',
          },
          0.1,
        ),
        base: optional(
          { en: 'Base', fr: 'Base' },
          level,
          { en: 'The level z of its foot.', fr: 'La cote z de son pied.' },
          { en: 'the lowest ground under the line', fr: 'le point bas du terrain sous le tracé' },
        ),
        cost: optional({ en: 'Cost', fr: 'Coût' }, cost, { en: 'For each m².', fr: 'Par m².' }, 1),
      }),
      { en: 'walls', fr: 'murs' },
      CHANGES,
    ),
    { en: 'Walls that may be built.', fr: 'Les murs qu’on peut construire.' },
  ),
  stocks: optional(
    { en: 'Stocks', fr: 'Stockages' },
    list(
      group({
        fire,
        minHeight: required({ en: 'Least height', fr: 'Hauteur minimale' }, length(0.1, 100), {
          en: 'Of its stock.',
          fr: 'De son stockage.',
        }),
        cost: required({ en: 'Cost', fr: 'Coût' }, cost, { en: 'For each m taken off.', fr: 'Par m retiré.' }),
      }),
      { en: 'stocks', fr: 'stockages' },
      CHANGES,
    ),
    { en: 'Stocks and cells that may be stacked lower.', fr: 'Les stockages et cellules qu’on peut abaisser.' },
  ),
  setbacks: optional(
    { en: 'Setbacks', fr: 'Reculs' },
    list(
      group({
        fire,
        side: required({ en: 'Side', fr: 'Côté' }, wholeNumber(1, LIMITS.vertices), {
          en: 'It moves straight back from this side; in a cell, the stock does.',
          fr: 'Il recule droit depuis ce côté ; dans une cellule, c’est le stockage.',
        }),
        maxDistance: required({ en: 'Greatest distance', fr: 'Recul maximal' }, length(0.1, 1000), {
          en: 'Of that move.',
          fr: 'De ce recul.',
        }),
        cost: required({ en: 'Cost', fr: 'Coût' }, cost, { en: 'For each m.', fr: 'Par m.' }),
      }),
      { en: 'set-backs', fr: 'reculs' },
      CHANGES,
    ),
    { en: 'Fires that may be set back.', fr: 'Les foyers qu’on peut reculer.' },
  ),
});
