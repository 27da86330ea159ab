import { OFF_SITE, type Surrounding } from '../../schema/assessment.ts';
import { EXEMPTIONS, type Absence } from '../absences.ts';
import {
  amended,
  notApplicable,
  onAuthorsWord,
  withCaveat,
  worstOf,
  type RuleFinding,
  type SubjectFinding,
} from '../findings.ts';
import type { SiteItem } from '../items.ts';
import { kindOf } from '../occupants.ts';
import type { Receptor } from '../receptors.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { absenceWords, asRole, eachSubject, itemsWith, noneOf } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';

/** A thing that the rule protects, and how the fire of one item stands against it. */
interface Protected {
  readonly id: string;
  readonly from: (source: SiteItem) => RuleFinding;
}

/** Its subjects are what it protects, and then the items whose fires it covers. */
export const clearOf: RuleCheck<'clear-of'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  const listed = context.items.surroundings.filter(({ stated }) => check.of.some((kind) => kind === stated.kind));
  const exempt = listed.flatMap(({ id, stated }): SubjectFinding[] => {
    const finding = exemption(check, stated);
    return finding ? [{ id, ...finding }] : [];
  });
  const described = listed
    .filter(({ stated }) => !exemption(check, stated))
    .map(({ id, receptor }): Protected => ({ id, from: (source) => fluxes.from(source, receptor, check.under) }));
  const all = [...described, ...undescribed(check, context, fluxes, described.length > 0)];
  const sources = itemsWith(context, context.rule.covers);
  const rowOf = (source: SiteItem): RuleFinding[] => all.map(({ from }) => from(source));
  const matrix = new Map(sources.map((source) => [source, rowOf(source)]));
  const byProtected = (sources.length > 0 ? all : []).map(({ id }, index) => ({
    id,
    ...worstOf([...matrix].map(([source, row]) => asRole(source, context.rule.covers, row[index]))),
  }));
  const bySource = eachSubject(context, (source) => worstOf(matrix.get(source) ?? rowOf(source)));
  return [...byProtected, ...exempt, ...bySource];
};

function exemption(
  { exemptions, quietRoad }: CheckOf<'clear-of'>,
  { id, kind, exempt, traffic }: Surrounding,
): RuleFinding | undefined {
  if (exempt && exemptions?.includes(exempt)) {
    const { en, fr } = EXEMPTIONS[exempt].name;
    return onAuthorsWord(
      id,
      notApplicable(`The author states that it is exempt: ${en}.`, `L’auteur le déclare exclu : ${fr}.`),
    );
  }
  const isRoad = kind === 'road' || kind === 'major-road';
  if (isRoad && quietRoad !== undefined && traffic !== undefined && traffic <= quietRoad)
    return notApplicable('Its traffic is too light to count.', 'Son trafic est trop faible pour compter.');
  return undefined;
}

/** What the study does not describe: it is declared absent, or out of reach, or else unknown. */
function undescribed(
  check: CheckOf<'clear-of'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  isAnyDescribed: boolean,
): Protected[] {
  const { items, study } = context;
  const kinds: readonly Absence[] = check.land ? [check.land] : check.of;
  const none = noneOf(context, kinds);
  if (check.of.some((kind) => kindOf(kind).isOwn)) return isAnyDescribed ? [] : [{ id: kinds[0], from: () => none }];
  const fluxOn = (source: SiteItem, receptor: Receptor): RuleFinding => fluxes.from(source, receptor, check.under);
  const offSite = (from: Protected['from']): Protected[] => [{ id: OFF_SITE, from }];
  if (check.of.some((kind) => kind === study.gravity?.land))
    return offSite((source) => {
      const flux = fluxOn(source, items.receptors.offSite);
      return amended(flux, flux.status, {
        en: 'By "gravity.land", the land around is for housing.',
        fr: 'D’après « gravity.land », le terrain alentour est une zone d’habitation.',
      });
    });
  if (none.status === 'not-applicable') return offSite(() => none);
  // What is not described can only leave the rule not assessed.
  if (context.seeksFailuresOnly) return offSite(() => none);
  const reach = (source: SiteItem): RuleFinding => zoneOffSite((receptor) => fluxOn(source, receptor), context);
  if (isAnyDescribed && !check.land) return offSite((source) => onlyThoseListed(check, context, reach(source)));
  return offSite((source) => {
    const zone = reach(source);
    return zone.status === 'not-met' ? amended(zone, 'not-assessed', none.reason) : zone;
  });
}

/** A wall may keep the zone on site near the ground, and not at the height of a building next door. */
function zoneOffSite(fluxOn: (receptor: Receptor) => RuleFinding, { items: { receptors } }: RuleContext): RuleFinding {
  const ground = fluxOn(receptors.offSite);
  if (ground.status !== 'met') return ground;
  const aloft = fluxOn(receptors.aboveBoundary);
  if (aloft.status === 'met')
    return amended(worstOf([ground, aloft]), 'met', {
      en: 'The zone stays on site at every height.',
      fr: 'La zone reste dans le site à toute hauteur.',
    });
  return amended(aloft, aloft.status, {
    en: 'The zone stays on site near the ground, but not higher up.',
    fr: 'La zone reste dans le site près du sol, mais pas en hauteur.',
  });
}

/** Once the study describes some of them, its list is taken as whole. */
function onlyThoseListed({ of }: CheckOf<'clear-of'>, { items }: RuleContext, zone: RuleFinding): RuleFinding {
  const finding = notApplicable(
    'The rule bears on the surroundings that the study describes.',
    'La règle porte sur les enjeux que décrit l’étude.',
  );
  const unknown = of.filter(
    (kind) => !items.absent.has(kind) && !items.surroundings.some(({ stated }) => stated.kind === kind),
  );
  if (zone.status === 'met' || unknown.length === 0) return finding;
  const { en, fr } = absenceWords(unknown);
  return withCaveat(finding, 'listed-only', {
    en: `The zone leaves the site. The pass holds for the surroundings that are described; nothing says that there is no ${en}.`,
    fr: `La zone sort du site. La conformité vaut pour les enjeux décrits ; l’étude ne dit pas s’il en existe d’un autre type : ${fr}.`,
  });
}
