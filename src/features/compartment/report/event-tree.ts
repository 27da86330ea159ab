import type { Text } from '../../../core/text/language.ts';
import { PAGE_WIDTH, type Drawing } from '../../../document/blocks.ts';
import { FLAME, MUTED, STEEL } from '../../../document/drawing/palette.ts';
import { disc, drawing, polyline, text } from '../../../document/drawing/svg.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { EventTree } from '../../../physics/fire-load/reliability.ts';

const BARRIERS: Readonly<Record<EventTree['barriers'][number]['name'], Text>> = {
  occupants: { en: 'Put out by\nthe occupants', fr: 'Éteint par\nles occupants' },
  sprinklers: { en: 'Put out by\nsprinklers', fr: 'Éteint par\nles sprinklers' },
  brigade: { en: 'Put out by the\npublic brigade', fr: 'Éteint par les\nsecours publics' },
  alarm: { en: 'Put out thanks to\nan early alarm', fr: 'Éteint grâce à\nl’alarme précoce' },
  speed: { en: 'Put out thanks to\nquick firemen', fr: 'Éteint grâce à des\nsecours rapides' },
};
const ROOT = 27;
const OUTCOMES = 42;
const HEAD = 12;
const ROW = 7;

/** Each barrier stops the fire, on the upper branch, or lets it go on, down to the severe fire. */
export function eventTree(formatter: Formatter, { frequency, barriers }: EventTree): Drawing {
  const right = PAGE_WIDTH - OUTCOMES;
  const step = (right - ROOT) / Math.max(1, barriers.length);
  const heading = (x: number, words: Text, anchor: 'middle' | 'start' = 'middle'): string[] =>
    formatter
      .say(words)
      .split('\n')
      .map((line, i) => text([x, 2 + 3.2 * i], line, { isBold: true, anchor }));
  const passed = { stroke: FLAME, 'stroke-width': 0.5 };
  const stopped = { stroke: STEEL, 'stroke-width': 0.3 };
  const outcome = (y: number, words: Text, value: number, colour: string): string =>
    text([right + 2, y], formatter.say(words), { anchor: 'start', colour, isBold: colour === FLAME }) +
    text([PAGE_WIDTH, y], formatter.small(value, 3), { anchor: 'end', colour, isBold: colour === FLAME });
  const branch = (x: number, y: number, words: Text, share: number): string =>
    text([x + 1.5, y - 1.8], `${formatter.say(words)} ${formatter.figures(share, 3)}`, {
      anchor: 'start',
      colour: MUTED,
      size: 2.4,
    });

  let left = frequency;
  const branches = barriers.flatMap(({ name, failure }, index) => {
    const x = ROOT + index * step;
    const y = HEAD + index * ROW;
    const saved = left * (1 - failure);
    left *= failure;
    return [
      ...heading(x + 1.5, BARRIERS[name], 'start'),
      polyline(
        [
          [x, y],
          [right, y],
        ],
        stopped,
      ),
      polyline(
        [
          [x, y],
          [x, y + ROW],
          [x + step, y + ROW],
        ],
        passed,
      ),
      disc([x, y], 0.7, { fill: STEEL }),
      branch(x, y, { en: 'yes', fr: 'oui' }, 1 - failure),
      branch(x, y + ROW, { en: 'no', fr: 'non' }, failure),
      outcome(y, { en: 'Stopped', fr: 'Maîtrisé' }, saved, STEEL),
    ];
  });
  const last = HEAD + barriers.length * ROW;
  const root: Text =
    barriers[0]?.name === 'occupants'
      ? { en: 'A fire starts\n(a year)', fr: 'Départ de feu\n(par an)' }
      : { en: 'p1 Af\n(a year)', fr: 'p1 Af\n(par an)' };
  return drawing(PAGE_WIDTH, last + 3, [
    ...heading(0, root, 'start'),
    ...heading(right + 2, { en: 'Outcome, and its\nfrequency a year', fr: 'Issue, et sa\nfréquence par an' }, 'start'),
    text([0, HEAD - 1.8], formatter.small(frequency, 3), { anchor: 'start' }),
    polyline(
      [
        [0, HEAD],
        [barriers.length > 0 ? ROOT : right, HEAD],
      ],
      passed,
    ),
    ...branches,
    outcome(last, { en: 'Severe fire', fr: 'Feu sévère' }, left, FLAME),
  ]);
}
