import type { Fault, Path } from '../../core/problems.ts';
import { id } from '../../core/schema/fields.ts';
import { gotButExpected, KeyChecks } from '../../core/schema/key-checks.ts';
import { repeats } from '../../core/schema/names.ts';
import { itemsOf, valueAt } from '../../core/schema/navigation.ts';
import { readQuantity, TIME } from '../../core/schema/units.ts';
import { measure } from '../../core/text/numbers.ts';
import { outdoorMember } from './schema/members.ts';

export function materialFaults(data: unknown, path: Path): Fault[] {
  const keys = new KeyChecks(data, path);
  const properties = ['conductivity', 'density', 'specificHeat'];
  if (!properties.some((key) => keys.has(key))) {
    return keys.atLeastOneOf(['material'], {
      en: 'or else "conductivity", "density" and "specificHeat"',
      fr: 'ou bien « conductivity », « density » et « specificHeat »',
    }).faults;
  }
  for (const key of properties) keys.atLeastOneOf([key, 'material']);
  return keys.faults;
}

/** `durationPath` leads to the member's own duration at a target, and to its compartment's indoors. */
export function memberFaults(data: unknown, path: Path, durationPath: Path): Fault[] {
  const keys = new KeyChecks(data, path)
    .atLeastOneOf(['section', 'sectionFactor'])
    .atMostOneOf('section', 'sectionFactor')
    .atMostOneOf('sectionFactor', 'sides')
    .atMostOneOf('sectionFactor', 'protection.fitting')
    .atMostOneOf('utilisation', 'loads', 'criticalTemperature')
    .atMostOneOf('loads.designRatio', 'loads.resistance')
    .atMostOneOf('position', 'from');
  if (keys.has('from') || keys.has('to')) keys.atLeastOneOf(['from']).atLeastOneOf(['to']);
  if (keys.has('requiredTime') || (keys.has('protection') && !keys.has('protection.thickness'))) {
    keys.atLeastOneOf(['utilisation', 'loads', 'criticalTemperature'], {
      en: 'to tell whether the member holds',
      fr: 'pour savoir si l’élément tient',
    });
  }
  const required = outdoorMember.shape.requiredTime.safeParse(valueAt(data, [...path, 'requiredTime'])).data;
  const duration = readQuantity(valueAt(data, durationPath), TIME);
  const faults = [...keys.faults, ...materialFaults(data, [...path, 'protection']), ...sectionFaults(data, path)];
  if (required && duration && required > duration) {
    const { en, fr } = measure(duration, 's');
    const expected = { en: `at most the duration, ${en}`, fr: `au plus la durée du calcul, ${fr}` };
    faults.push(gotButExpected([...path, 'requiredTime'], measure(required, 's'), expected));
  }
  return faults;
}

function sectionFaults(data: unknown, path: Path): Fault[] {
  const section = outdoorMember.shape.section.safeParse(valueAt(data, [...path, 'section'])).data;
  if (!section) return [];
  const mustBeUnder = (key: string, value: number, max: number): Fault[] => {
    const got = measure(1000 * value, 'mm', 2);
    const { en, fr } = measure(1000 * max, 'mm', 2);
    const expected = { en: `under ${en}, to fit the section`, fr: `moins de ${fr}, pour tenir dans la section` };
    return value < max ? [] : [gotButExpected([...path, 'section', key], got, expected)];
  };
  const sides = outdoorMember.shape.sides.safeParse(valueAt(data, [...path, 'sides'])).data;
  const allowed = { plate: [1, 2], round: [4], box: [3, 4], i: [3, 4] }[section.kind];
  const faults =
    sides === undefined || allowed.includes(sides)
      ? []
      : [
          gotButExpected([...path, 'sides'], measure(sides, ''), {
            en: `${allowed.join(' or ')} for this kind of section`,
            fr: `${allowed.join(' ou ')} pour ce type de section`,
          }),
        ];
  if (section.kind === 'round') faults.push(...mustBeUnder('thickness', section.thickness ?? 0, section.diameter / 2));
  if (section.kind === 'box')
    faults.push(...mustBeUnder('thickness', section.thickness ?? 0, Math.min(section.height, section.width) / 2));
  if (section.kind === 'i') {
    const { height, width, web, flange, rootRadius = 0 } = section;
    const plates = [...mustBeUnder('web', web, width), ...mustBeUnder('flange', flange, height / 2)];
    faults.push(
      ...(plates.length > 0
        ? plates
        : mustBeUnder('rootRadius', rootRadius, Math.min(width - web, height - 2 * flange) / 2)),
    );
  }
  return faults;
}

/** Checks the members at targets, and the factors on actions. */
export function outdoorMemberFaults(data: unknown): Fault[] {
  const categories = itemsOf(data, ['actions', 'psi']).map((row) => [...row, 'category']);
  return [
    ...repeats(categories, (path) => id.safeParse(valueAt(data, path)).data),
    ...itemsOf(data, ['targets']).flatMap((target) =>
      memberFaults(data, [...target, 'member'], [...target, 'member', 'duration']),
    ),
  ];
}
