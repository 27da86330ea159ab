import type { Text } from '../../../core/text/language.ts';

type Scale = readonly (readonly [from: number, words: Text])[];

// By flux in kW/m², from the figures of tables 1 to 3 of the APAVE store study (2015).

const PEOPLE: Scale = [
  [0, { en: 'bearable for any time in ordinary clothes', fr: 'supportable sans limite de durée en tenue ordinaire' }],
  [1.5, { en: 'not bearable for long', fr: 'insupportable à la longue' }],
  [2.9, { en: 'can kill in 2 min', fr: 'peut tuer en 2 min' }],
  [4, { en: 'pain in 10 to 20 s; can kill in 2 min', fr: 'douleur en 10 à 20 s ; peut tuer en 2 min' }],
  [5, { en: 'blisters in 30 s; can kill in 1 min', fr: 'cloques en 30 s ; peut tuer en 1 min' }],
  [8, { en: 'too much even for firefighters in their gear', fr: 'trop fort même pour des pompiers en tenue' }],
  [9.5, { en: 'pain in 6 s; can kill in 30 s', fr: 'douleur en 6 s ; peut tuer en 30 s' }],
  [20, { en: 'clothes may catch fire', fr: 'les vêtements peuvent s’enflammer' }],
];

const STRUCTURES: Scale = [
  [5, { en: 'windows break', fr: 'les vitres se brisent' }],
  [
    8,
    {
      en: 'wood and paint may burn; a tank needs cooling',
      fr: 'bois et peintures peuvent brûler ; un bac doit être refroidi',
    },
  ],
  [12, { en: 'cooling may not save a tank', fr: 'le refroidissement peut ne pas sauver un bac' }],
  [27, { en: 'wood lights in 5 to 15 min', fr: 'le bois s’enflamme en 5 à 15 min' }],
  [36, { en: 'even a cooled tank is likely to catch fire', fr: 'même refroidi, un bac risque fort de prendre feu' }],
  [
    40,
    {
      en: 'wood lights in 40 s; even a cooled tank is likely to',
      fr: 'le bois s’enflamme en 40 s ; un bac, même refroidi, probablement aussi',
    },
  ],
  [200, { en: 'concrete bursts within tens of minutes', fr: 'le béton éclate en quelques dizaines de minutes' }],
];

/** The effects of a flux in kW/m², on people and then on structures. */
export function consequencesOf(flux: number): Text[] {
  return [PEOPLE, STRUCTURES].flatMap((scale) => scale.findLast(([from]) => flux >= from)?.[1] ?? []);
}
