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
const ROOT_WIDTH = 27;
const OUTCOME_WIDTH = 42;
const HEADER_HEIGHT = 12;
const ROW_HEIGHT = 7;

/** Each barrier either stops the fire (upper branch) or fails. If they all fail, the fire is severe. */
export function eventTree(formatter: Formatter, { frequency, barriers }: EventTree): Drawing {
  const right = PAGE_WIDTH - OUTCOME_WIDTH;
  const step = (right - ROOT_WIDTH) / Math.max(1, barriers.length);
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

  let remaining = frequency;
  const branches = barriers.flatMap(({ name, failure }, index) => {
    const x = ROOT_WIDTH + index * step;
    const y = HEADER_HEIGHT + index * ROW_HEIGHT;
    const stoppedFrequency = remaining * (1 - failure);
    remaining *= failure;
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
          [x, y + ROW_HEIGHT],
          [x + step, y + ROW_HEIGHT],
        ],
        passed,
      ),
      disc([x, y], 0.7, { fill: STEEL }),
      branch(x, y, { en: 'yes', fr: 'oui' }, 1 - failure),
      branch(x, y + ROW_HEIGHT, { en: 'no', fr: 'non' }, failure),
      outcome(y, { en: 'Stopped', fr: 'Maîtrisé' }, stoppedFrequency, STEEL),
    ];
  });
  const last = HEADER_HEIGHT + barriers.length * ROW_HEIGHT;
  const root: Text =
    barriers[0]?.name === 'occupants'
      ? { en: 'A fire starts\n(a year)', fr: 'Départ de feu\n(par an)' }
      : { en: 'p1 Af\n(a year)', fr: 'p1 Af\n(par an)' };
  return drawing(PAGE_WIDTH, last + 3, [
    ...heading(0, root, 'start'),
    ...heading(right + 2, { en: 'Outcome, and its\nfrequency a year', fr: 'Issue, et sa\nfréquence par an' }, 'start'),
    text([0, HEADER_HEIGHT - 1.8], formatter.small(frequency, 3), { anchor: 'start' }),
    polyline(
      [
        [0, HEADER_HEIGHT],
        [barriers.length > 0 ? ROOT_WIDTH : right, HEADER_HEIGHT],
      ],
      passed,
    ),
    ...branches,
    outcome(last, { en: 'Severe fire', fr: 'Feu sévère' }, remaining, FLAME),
  ]);
}
