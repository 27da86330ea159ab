import type { Fault, Path } from '../../../core/problems.ts';
import { atMost, gotButExpected } from '../../../core/schema/key-checks.ts';
import { listOf, quoted, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { ResolvedFire, ResolvedSite } from '../../../site/model/resolved.ts';
import { absenceOf, EXEMPTIONS, type Absence } from '../model/absences.ts';
import { kindOf } from '../model/occupants.ts';
import { allowedRoles, inferredReading, ridgeHeightOf, statedReading, withoutAbsent } from '../model/roles.ts';
import type { Surrounding } from '../schema/assessment.ts';
import type { AssessedFire, AssessedStudy } from '../schema/study.ts';

/** Roles, exemptions and declared absences that the rest of the study contradicts. */
export function roleFaults(study: AssessedStudy, site: ResolvedSite): Fault[] {
  return [
    ...site.fires.flatMap((fire) => [
      ...fireRoleFaults(study, site, fire),
      ...installationFaults(study.fires[fire.index], fire),
    ]),
    ...screenRoleFaults(study),
    ...(study.surroundings ?? []).flatMap(exemptionFaults),
    ...absenceFaults(study, site),
  ];
}

/** An open line cannot be a building or a tank. */
function screenRoleFaults({ screens = [] }: AssessedStudy): Fault[] {
  return screens.flatMap(({ role, footprint: { line } }, index) => {
    const isOpenLine = line !== undefined && line.at(0)?.join() !== line.at(-1)?.join();
    if (!role || role === 'other' || !isOpenLine) return [];
    const got = { en: `${quoted(role).en} for a line`, fr: `${quoted(role).fr} pour une ligne` };
    const expected = {
      en: 'a footprint that is an area, or a closed line',
      fr: 'une emprise qui soit une surface, ou une ligne fermée',
    };
    return [gotButExpected(['screens', index, 'role'], got, expected)];
  });
}

function fireRoleFaults(study: AssessedStudy, site: ResolvedSite, fire: ResolvedFire): Fault[] {
  const { role } = study.fires[fire.index];
  if (!role) return [];
  const allowed = allowedRoles(study, site, fire);
  if (allowed.includes(role)) return [];
  const names = listOf(allowed, 'or');
  const { reason } = inferredReading(study, site, fire);
  return [
    gotButExpected(['fires', fire.index, 'role'], quoted(role), {
      en: `${names.en}. ${reason.en.slice(0, -1)}`,
      fr: `${names.fr}. ${reason.fr.slice(0, -1)}`,
    }),
  ];
}

function installationFaults(stated: AssessedFire, fire: ResolvedFire): Fault[] {
  const { index, body } = fire;
  const { ridgeHeight, storageHeight, liquidVolume } = stated.installation ?? {};
  const pathTo = (key: string): Path => ['fires', index, 'installation', key];
  const duplicateFaults = (key: 'ridgeHeight' | 'storageHeight'): Fault[] => {
    const isGiven = body.givesAllHeights || body[key] !== undefined;
    const message = {
      en: 'the model of this fire gives its heights already; expected this key to be left out',
      fr: 'le modèle de ce foyer donne déjà ses hauteurs ; attendu : que cette clé soit omise',
    };
    return stated.installation?.[key] !== undefined && isGiven ? [{ path: pathTo(key), inKey: true, message }] : [];
  };
  const faults = [...duplicateFaults('ridgeHeight'), ...duplicateFaults('storageHeight')];
  const stock = storageHeight ?? (body.givesAllHeights ? undefined : body.storageHeight);
  if (stock !== undefined && (ridgeHeight ?? storageHeight) !== undefined)
    faults.push(
      ...atMost(
        storageHeight ? pathTo('storageHeight') : ['fires', index, 'storageHeight'],
        stock,
        ridgeHeightOf(stated, fire) ?? Infinity,
        'm',
        {
          en: 'the height of the ridge',
          fr: 'la hauteur au faîtage',
        },
      ),
    );
  const burningVolume = body.liquidVolume ?? 0;
  if (liquidVolume !== undefined && body.burnsLiquid && (liquidVolume === 0 || liquidVolume < burningVolume)) {
    const { en, fr } = measure(burningVolume, 'm³', 3);
    faults.push(
      gotButExpected(pathTo('liquidVolume'), measure(liquidVolume, 'm³', 3), {
        en: burningVolume > 0 ? `at least the ${en} that burn here` : 'more, since a liquid burns here',
        fr: burningVolume > 0 ? `au moins les ${fr} qui y brûlent` : 'davantage, puisqu’un liquide y brûle',
      }),
    );
  }
  return faults;
}

function exemptionFaults({ kind, exempt }: Surrounding, index: number): Fault[] {
  if (!exempt || EXEMPTIONS[exempt].kinds.some((each) => each === kind)) return [];
  const kinds = listOf(EXEMPTIONS[exempt].kinds, 'or');
  const name = kindOf(kind).name;
  return [
    gotButExpected(
      ['surroundings', index, 'exempt'],
      { en: `${quoted(exempt).en} for the kind "${kind}"`, fr: `${quoted(exempt).fr} pour le type « ${name.fr} »` },
      { en: `the kind ${kinds.en}`, fr: `le type ${kinds.fr}` },
    ),
  ];
}

function absenceFaults(study: AssessedStudy, site: ResolvedSite): Fault[] {
  const declared = new Set<Absence>();
  return (study.declarations ?? []).flatMap(({ absent }, index) =>
    absent.flatMap((name, position): Fault[] => {
      // An item that could be one of two things only contradicts the declaration that rules out the last.
      const before = new Set(declared);
      declared.add(name);
      const conflicting = contradiction(study, site, name, before, declared);
      if (!conflicting) return [];
      const message = {
        en: `${quoted(name).en} is declared absent, but the study has ${conflicting.en}; expected one or the other`,
        fr: `${quoted(name).fr} est déclaré absent, alors que l’étude comporte ${conflicting.fr} ; attendu : l’un ou l’autre`,
      };
      return [{ path: ['declarations', index, 'absent', position], message }];
    }),
  );
}

/** The quoted name of something in the study that is of a kind which is declared absent. */
function contradiction(
  study: AssessedStudy,
  site: ResolvedSite,
  name: Absence,
  before: ReadonlySet<Absence>,
  after: ReadonlySet<Absence>,
): Text | undefined {
  const { kinds, roles } = absenceOf(name);
  if (kinds.some((kind) => kind === study.gravity?.land)) return quoted(`gravity.land: ${study.gravity?.land}`);
  const surrounding = study.surroundings?.find(({ kind, exempt }) => kinds.includes(kind) && !exempt);
  const screen = study.screens?.find(({ role }) => role && roles.includes(role));
  const fire = site.fires.find((each) => {
    const { role } = study.fires[each.index];
    const reading = role ? statedReading(role) : inferredReading(study, site, each);
    return withoutAbsent(reading, before).roles.length > 0 && withoutAbsent(reading, after).roles.length === 0;
  });
  const conflicting = surrounding ?? screen ?? fire;
  return conflicting && quoted(conflicting.id);
}
