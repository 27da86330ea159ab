import { capitalised, type Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import { consequencesOf } from '../model/consequences.ts';
import { kindOf, type SurroundingName } from '../model/occupants.ts';
import type { GravityResult, Headcount } from '../result.ts';
import type { AssessmentCase, AssessmentContext } from './context.ts';
import { doseWords, gravitySentence, peopleWords } from './gravity-words.ts';

export const SURROUNDING: Text = { en: 'Surrounding', fr: 'Enjeu' };
const EFFECTS: Text = { en: 'Effects', fr: 'Effets' };
export const EFFECTS_SOURCE: Text = {
  en: 'Effects after the literature gathered by APAVE (2015); they are orders of magnitude.',
  fr: 'Effets d’après la littérature rassemblée par l’APAVE (2015) ; ce sont des ordres de grandeur.',
};

export function consequenceWords(voice: Voice, flux: number): string {
  return consequencesOf(flux)
    .map((words) => `${capitalised(voice.say(words))}.`)
    .join(' ');
}

/** What a scenario does to its surroundings, to people who stay or run, and its gravity. */
export function exposureBlocks(context: AssessmentContext, scenario: AssessmentCase): Block[] {
  const { gravity } = scenario.result;
  return [
    ...surroundingTable(context, scenario),
    ...doseTable(context, scenario),
    ...(gravity ? gravityBlocks(context.voice, gravity) : []),
  ];
}

function surroundingTable(
  { voice, study, thresholds, colourOf }: AssessmentContext,
  { result }: AssessmentCase,
): Block[] {
  const columns = [
    wordColumn(voice, SURROUNDING),
    numberColumn(voice, { en: 'Flux', fr: 'Flux' }, 'kW/m²'),
    wordColumn(voice, { en: 'Where', fr: 'Point' }),
    wordColumn(voice, EFFECTS),
  ];
  const rows = (result.surroundings ?? []).map(({ id, flux, position }, rank): Content[] => {
    const reached = thresholds.findLast((threshold) => flux >= threshold);
    const kind = voice.say(kindOf(study.surroundings?.[rank].kind ?? 'premises').name);
    return [
      [id, { text: `\n${kind}`, style: 'muted' }],
      [{ text: voice.flux(flux), style: 'strong', swatch: reached === undefined ? undefined : colourOf(reached) }],
      flux > 0 ? voice.point(position, 1) : '–',
      consequenceWords(voice, flux),
    ];
  });
  return tableOf(
    voice,
    {
      en: 'Highest flux on each surrounding, over its extent and height',
      fr: 'Flux maximal sur chaque enjeu, sur toute son étendue et sa hauteur',
    },
    columns,
    rows,
    [EFFECTS_SOURCE],
  );
}

function doseTable({ voice, study }: AssessmentContext, { result }: AssessmentCase): Block[] {
  const seconds = (time: number): string => voice.measure(time, 's', 1);
  const staying = result.targets.flatMap(({ id, flux, dose, harm = null }, rank) => {
    const time = seconds(study.targets?.[rank].exposure ?? 0);
    return dose === undefined
      ? []
      : [
          [
            id,
            voice.say({ en: `stays for ${time}`, fr: `reste ${time}` }),
            voice.flux(flux),
            doseWords(voice, dose, harm),
          ],
        ];
  });
  const running = (result.escapes ?? []).map(
    ({ id, speed, delay, dose, harm, history: { time, flux } }, rank): Content[] => {
      const [pace, way, wait] = [
        voice.measure(speed, 'm/s'),
        voice.measure(speed * (time[time.length - 1] - delay), 'm', 0),
        seconds(delay),
      ];
      const stated = study.escapes?.[rank];
      const isAssumed = stated?.speed === undefined || stated.delay === undefined;
      const words = voice.say({
        en: `waits ${wait}, then runs ${way} at ${pace}`,
        fr: `attend ${wait}, puis court ${way} à ${pace}`,
      });
      return [
        id,
        [words, { text: isAssumed ? voice.say({ en: ' (assumed)', fr: ' (hypothèse)' }) : '', style: 'muted' }],
        voice.flux(Math.max(...flux)),
        doseWords(voice, dose, harm),
      ];
    },
  );
  const columns = [
    wordColumn(voice, { en: 'Person', fr: 'Personne' }),
    wordColumn(voice, { en: 'Exposure', fr: 'Exposition' }),
    numberColumn(voice, { en: 'Highest flux', fr: 'Flux maximal' }, 'kW/m²'),
    numberColumn(voice, { en: 'Dose', fr: 'Dose' }, '(kW/m²)^(4/3)·s'),
  ];
  const note = {
    en: 'The dose sums the flux to the power 4/3 over time. The order of 29 September 2005 sets SEI at 600, SEL at 1 000 and SELS at 1 800.',
    fr: 'La dose est la somme dans le temps du flux à la puissance 4/3. L’arrêté du 29 septembre 2005 fixe le SEI à 600, le SEL à 1 000 et le SELS à 1 800.',
  };
  return tableOf(voice, { en: 'Thermal doses', fr: 'Doses thermiques' }, columns, [...staying, ...running], [note]);
}

function arithmetic(voice: Voice, { quantity, unit, rate, traffic, basis }: Headcount): string {
  if (basis === 'least-count')
    return voice.say({ en: 'to reach 1 person on the land', fr: 'complément à 1 personne sur les terrains' });
  if (basis === 'capacity') return voice.say({ en: 'to reach its capacity', fr: 'complément à sa capacité d’accueil' });
  const per = basis === 'jam' ? { en: 'lanes', fr: 'voies' } : { en: 'a day', fr: 'par jour' };
  const [amount, each] = [voice.figures(quantity, 3), voice.number(rate, 4)];
  const words: Record<Headcount['unit'], Text> = {
    people: { en: 'as stated', fr: 'effectif déclaré' },
    dwellings: { en: `${amount} × ${each} per dwelling`, fr: `${amount} × ${each} par logement` },
    ha: { en: `${amount} ha × ${each} per ha`, fr: `${amount} ha × ${each} par ha` },
    km: {
      en: `${amount} km × ${voice.number(traffic ?? 0)} ${per.en} × ${each}`,
      fr: `${amount} km × ${voice.number(traffic ?? 0)} ${per.fr} × ${each}`,
    },
  };
  return voice.say(words[unit]);
}

function gravityBlocks(voice: Voice, gravity: GravityResult): Block[] {
  const rows = gravity.zones.flatMap(({ threshold, people, terms }): Content[][] => {
    if (people === null) return [];
    const lines = terms.map((term): Content[] => [
      '',
      [
        term.surrounding ?? voice.say({ en: 'the rest', fr: 'le reste' }),
        { text: `, ${voice.say(kindOf(term.kind as SurroundingName).name)}`, style: 'muted' },
      ],
      [
        arithmetic(voice, term),
        { text: term.isAssumption ? voice.say({ en: ' (assumed)', fr: ' (hypothèse)' }) : '', style: 'muted' },
      ],
      peopleWords(voice, term.people),
    ]);
    return [
      [
        [{ text: voice.threshold(threshold), style: 'strong' }],
        '',
        '',
        [{ text: peopleWords(voice, people), style: 'strong' }],
      ],
      ...lines,
    ];
  });
  const columns = [
    ...[{ en: 'Zone', fr: 'Zone' }, SURROUNDING, { en: 'Count', fr: 'Comptage' }].map((header) =>
      wordColumn(voice, header),
    ),
    { header: voice.say({ en: 'People', fr: 'Personnes' }), isNumeric: true },
  ];
  const note = {
    en: 'By sheet 1 of the circular of 10 May 2010, which was not read: only its rates for land are confirmed. A zone includes those within it; a building counts whole once it is reached.',
    fr: 'Selon la fiche 1 de la circulaire du 10 mai 2010, non consultée : seuls ses taux pour les terrains sont confirmés. Une zone comprend les zones intérieures ; un bâtiment atteint compte en entier.',
  };
  return [
    ...tableOf(voice, { en: 'People exposed off site', fr: 'Personnes exposées hors du site' }, columns, rows, [note]),
    { kind: 'paragraph', content: [{ text: gravitySentence(voice, gravity), style: 'strong' }] },
  ];
}
