import type { Fault, Path } from '../../../core/problems.ts';
import { gotButExpected, KeyChecks } from '../../../core/schema/key-checks.ts';
import { repeats } from '../../../core/schema/names.ts';
import { itemsOf, valueAt } from '../../../core/schema/navigation.ts';
import { quoted } from '../../../core/text/language.ts';
import { reliabilityOf } from '../../../physics/fire-load/fire-load.ts';
import { MEASURES, type MeasureName } from '../../../physics/fire-load/measures.ts';
import { fireLoad } from '../schema/fire-load.ts';

const FACTOR_KEYS = ['fractile', 'combustionFactor', 'measures', 'route', 'areaFactor', 'danger', 'reliability'];

export function loadFaults(data: unknown, path: Path): Fault[] {
  const keys = new KeyChecks(data, path)
    .atLeastOneOf(['design', 'characteristic', 'inventory', 'occupancy'])
    .atMostOneOf('design', 'characteristic', 'inventory')
    .atMostOneOf('characteristic', 'fractile')
    .atMostOneOf('inventory', 'fractile')
    .atMostOneOf('reliability.brigade', 'reliability.p2');
  // A design load already includes every factor.
  for (const key of FACTOR_KEYS) keys.atMostOneOf('design', key);
  const load = fireLoad.safeParse(valueAt(data, path)).data;
  if (load && (load.route === 'reliability' || load.reliability) && !reliabilityOf(load)) {
    keys.atLeastOneOf(['reliability.activity', 'reliability.p1'], {
      en: 'for the frequency of fires',
      fr: 'pour la fréquence des incendies',
    });
  }
  const items = itemsOf(data, [...path, 'inventory']).flatMap(
    (item) => new KeyChecks(data, item).atLeastOneOf(['material', 'heatOfCombustion']).faults,
  );
  const isInert = load?.inventory?.every(
    ({ combustionFactor, protectionFactor }) => combustionFactor === 0 || protectionFactor === 0,
  );
  const inert = gotButExpected(
    [...path, 'inventory'],
    { en: 'nothing that burns', fr: 'un contenu qui ne brûle pas' },
    {
      en: 'an item whose m and ψ are above zero',
      fr: 'un article dont m et ψ sont non nuls',
    },
  );
  return [...keys.faults, ...items, ...(isInert ? [inert] : []), ...measureFaults(data, [...path, 'measures'])];
}

function measureFaults(data: unknown, path: Path): Fault[] {
  const nameAt = (at: Path): MeasureName | undefined => {
    const name = valueAt(data, at);
    return typeof name === 'string' && Object.hasOwn(MEASURES, name) ? (name as MeasureName) : undefined;
  };
  const paths = itemsOf(data, path);
  const names = paths.map(nameAt);
  const clashes = names.flatMap((name, index): Fault[] => {
    if (!name) return [];
    const { family, needs } = MEASURES[name];
    const conflicting = names
      .slice(0, index)
      .find((other) => other && other !== name && family && MEASURES[other].family === family);
    const quotedName = quoted(name);
    if (conflicting) {
      const got = {
        en: `both ${quoted(conflicting).en} and ${quotedName.en}`,
        fr: `à la fois ${quoted(conflicting).fr} et ${quotedName.fr}`,
      };
      return [
        gotButExpected(paths[index], got, {
          en: 'one, since they exclude each other',
          fr: 'une seule, car elles s’excluent',
        }),
      ];
    }
    if (!needs || names.includes(needs)) return [];
    return [
      gotButExpected(paths[index], quotedName, { en: `${quoted(needs).en} with it`, fr: `aussi ${quoted(needs).fr}` }),
    ];
  });
  return [...repeats(paths, nameAt), ...clashes];
}
