import type { Path } from '../../core/problems.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import { statedAmong, unusedInEach, type UnusedKey } from '../../core/unused-keys.ts';
import { conditionsOfParts, conditionsRead, type Condition } from '../model/conditions.ts';
import { DEFAULTS } from '../model/defaults.ts';
import type { ResolvedSite } from '../model/resolved.ts';
import type { SiteStudy } from '../schema/site.ts';
import type { PossibleFires } from './possible-fires.ts';

interface ConditionKey {
  readonly path: Path;
  /** The condition that it sets. A key without one is always read. */
  readonly condition?: Condition;
  /** Why it has no effect, when nothing reads the condition. */
  readonly reason?: Text;
  /** The value that the results assume anyway, so that stating it needs no warning. */
  readonly standard?: number;
}

const NO_CORRELATION: Text = {
  en: 'no flame and no law of transmissivity in use reads it',
  fr: 'aucune flamme ni aucune loi de transmissivité employée ne s’en sert',
};
const OVERRIDDEN: Text = {
  en: 'each scenario that would read it states its own',
  fr: 'chaque scénario qui s’en servirait indique sa propre valeur',
};
const OF_CELLS: Text = {
  en: 'the liquids of a warehouse burn in the atmosphere of the study, not in that of a scenario',
  fr: 'les liquides d’un entrepôt brûlent dans l’atmosphère de l’étude, non dans celle d’un scénario',
};
const NOWHERE_TO_SPREAD: Text = {
  en: 'no cell of this scenario touches one that it does not light',
  fr: 'aucune cellule de ce scénario n’en touche une qu’il n’allume pas',
};

const ofAir = (condition: Condition, standard?: number): ConditionKey => ({
  path: ['atmosphere', condition],
  condition,
  reason: NO_CORRELATION,
  standard,
});

const KEYS: readonly ConditionKey[] = [
  ofAir('temperature', DEFAULTS.temperature),
  ofAir('relativeHumidity', DEFAULTS.relativeHumidity),
  {
    ...ofAir('absoluteHumidity'),
    reason: { en: 'only Lannoy’s law reads it', fr: 'seule la loi de Lannoy s’en sert' },
  },
  ofAir('pressure'),
  ofAir('density'),
  ofAir('viscosity'),
  { path: ['atmosphere', 'transmissivity'] },
  {
    path: ['atmosphere', 'wind', 'speed'],
    condition: 'windSpeed',
    reason: { en: 'no flame here depends on the wind', fr: 'aucune flamme ne dépend ici du vent' },
    standard: 0,
  },
  {
    path: ['atmosphere', 'wind', 'from'],
    condition: 'windFrom',
    reason: { en: 'no flame leans or is drawn out', fr: 'aucune flamme n’est inclinée ni étirée' },
  },
  { path: ['receiver', 'height'] },
  { path: ['receiver', 'model'] },
  {
    path: ['receiver', 'angle'],
    condition: 'receiverAngle',
    reason: { en: 'only the receiver "cube" is turned', fr: 'seul le récepteur « cube » s’oriente' },
  },
];

/** The unused keys of the atmosphere and the receiver, in the study and in its scenarios, and any unused `spread`. */
export function unusedConditions(
  study: SiteStudy,
  site: ResolvedSite,
  possibleFires: readonly PossibleFires[],
): UnusedKey[] {
  const readByScenario = possibleFires.map(({ scenario, fires }) =>
    conditionsRead(study, scenario.stated, fires, site.otherConditions),
  );
  const readByCells = conditionsOfParts(possibleFires.flatMap(({ fires }) => fires));
  const isRead = ({ condition }: ConditionKey, index: number): boolean =>
    !condition || readByScenario[index].has(condition);
  const isForCells = ({ condition }: ConditionKey): boolean => condition !== undefined && readByCells.has(condition);
  const nonStandardKeysOf = (holder: unknown): ConditionKey[] =>
    KEYS.filter(({ path, standard }) => (valueAt(holder, path) ?? standard) !== standard);

  const ofStudy = nonStandardKeysOf(study).flatMap((key): UnusedKey[] => {
    const readers = possibleFires.filter((_, index) => isRead(key, index));
    // A scenario's wind replaces the study's as a whole.
    const isInherited = readers.some(({ scenario }) => valueAt(scenario.stated, key.path.slice(0, 2)) === undefined);
    if (isInherited || isForCells(key)) return [];
    return [{ path: key.path, reason: readers.length > 0 ? OVERRIDDEN : (key.reason ?? OVERRIDDEN) }];
  });
  const ofScenarios = unusedInEach('scenarios', study.scenarios, (scenario, index) => [
    ...nonStandardKeysOf(scenario)
      .filter((key) => !isRead(key, index))
      .map((key) => ({ path: key.path, reason: isForCells(key) ? OF_CELLS : (key.reason ?? NO_CORRELATION) })),
    ...statedAmong(scenario, maySpread(study, site, possibleFires[index]) ? [] : ['spread'], NOWHERE_TO_SPREAD),
  ]);
  return [...ofStudy, ...ofScenarios];
}

function maySpread({ domino }: SiteStudy, { fires }: ResolvedSite, { scenario }: PossibleFires): boolean {
  const lit = scenario.timeline?.litFires ?? [];
  return fires.some(
    ({ index, spread }) =>
      (domino === true || lit.includes(index)) && spread?.neighbours.some((other) => !lit.includes(other)),
  );
}
