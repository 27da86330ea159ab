import { measure } from '../../core/text/numbers.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { EUROCODES } from '../sources.ts';
import { utilisationOf, type Loads, type NationalChoices, type VariableAction } from './actions.ts';
import type { SurfaceExchange } from './exposure.ts';
import type { Protection } from './heating.ts';
import { outlineOf, type Section } from './sections.ts';
import { criticalTemperatureOf, MIN_UTILISATION, STEEL_EMISSIVITY } from './steel.ts';

/** It has a section or a section factor. */
export interface StatedMember {
  readonly section?: Section;
  readonly sides?: number;
  readonly sectionFactor?: number;
  readonly shadowFactor?: number;
  readonly emissivity?: number;
  readonly convection?: number;
  readonly protection?: Protection & { readonly thickness?: number; readonly fitting?: 'contour' | 'box' };
  readonly utilisation?: number;
  readonly loads?: Loads;
  readonly criticalTemperature?: number;
}

/** What depends on the kind of fire, and on the national annex. The convection coefficient is in W/m²/K. */
export interface HeatingSetting {
  readonly kind: 'nominal' | 'natural' | 'outdoor';
  readonly convection: number;
  readonly national: NationalChoices;
}

export interface Member {
  /** Am/V, in 1/m. */
  readonly sectionFactor: number;
  /** ksh in this fire. */
  readonly shadowFactor: number;
  /** ksh in a nominal fire. */
  readonly nominalShadowFactor: number;
  readonly exchange: SurfaceExchange;
  /** Its section factor is Ap/V, in 1/m. Without a thickness, the minimum that passes is searched for. */
  readonly protection?: Protection & { readonly thickness?: number; readonly sectionFactor: number };
  readonly utilisation: number | null;
  readonly actions: readonly VariableAction[];
  readonly criticalTemperature: number | null;
}

/** In °C: the critical temperature of a member that is overloaded when cold, and so has failed from the start. */
const OVERLOADED_TEMPERATURE = 20;
/** A lower utilisation is so rare that it suggests a mistake of units. */
const SUSPECT_UTILISATION = 0.03;

export function memberOf(stated: StatedMember, setting: HeatingSetting, recorder: IndoorRecorder): Member {
  const shape = shapeOf(stated, setting, recorder);
  const provenance = setting.kind === 'outdoor' ? { isAssumption: true } : EUROCODES.actions;
  const exchange = {
    emissivity: recorder.statedOr('steelEmissivity', '', stated.emissivity, {
      value: STEEL_EMISSIVITY,
      ...EUROCODES.steel,
    }),
    convection: recorder.statedOr('convection', 'W/m²/K', stated.convection, {
      value: setting.convection,
      ...provenance,
    }),
  };
  return { ...shape, exchange, ...strengthOf(stated, setting.national, recorder) };
}

/**
 * The section factor Am/V, in 1/m, and the shadow factor of EN 1993-1-2. For an I section, ksh is the box perimeter
 * over the heated perimeter, times 0.9 in a nominal fire; for any other it is 1.
 */
function shapeOf(
  { section, sides, sectionFactor: statedFactor, shadowFactor: statedShadow, protection }: StatedMember,
  { kind }: HeatingSetting,
  recorder: IndoorRecorder,
): Pick<Member, 'sectionFactor' | 'shadowFactor' | 'nominalShadowFactor' | 'protection'> {
  if (!section) {
    const sectionFactor = recorder.stated('sectionFactor', '/m', statedFactor as number);
    const shadowFactor = recorder.statedOr('shadowFactor', '', statedShadow, { value: 1 });
    return {
      sectionFactor,
      shadowFactor,
      nominalShadowFactor: shadowFactor,
      protection: protection && { ...protection, sectionFactor },
    };
  }
  const isPlate = section.kind === 'plate';
  const heated = recorder.statedOr('sides', '', sides, { value: !isPlate ? 4 : kind === 'outdoor' ? 1 : 2 });
  const outline = outlineOf(section, heated % 2 === 1);
  const area = recorder.derived('steelArea', 'cm²', { ...outline.area, value: 1e4 * outline.area.value }) / 1e4;
  const perimeter = recorder.derived('heatedPerimeter', 'm', outline.perimeter);
  const sectionFactor = recorder.derived('sectionFactor', '/m', { value: perimeter / area, formula: 'Am / A' });
  const isOpen = section.kind === 'i';
  const box = isOpen ? recorder.derived('boxPerimeter', 'm', outline.box) : perimeter;
  const inNominal = isOpen ? (0.9 * box) / perimeter : 1;
  const shadow =
    kind === 'nominal' ? { value: inNominal, formula: '0.9 Ab / Am' } : { value: box / perimeter, formula: 'Ab / Am' };
  const shadowFactor =
    isOpen && statedShadow === undefined
      ? recorder.derived('shadowFactor', '', { ...shadow, ...EUROCODES.steel })
      : recorder.statedOr('shadowFactor', '', statedShadow, { value: 1 });
  const isBoxed = isOpen && protection?.fitting === 'box';
  const covered = isBoxed ? { value: box / area, formula: 'Ab / A' } : { value: sectionFactor, formula: 'Am / A' };
  return {
    sectionFactor,
    shadowFactor,
    nominalShadowFactor: statedShadow ?? inNominal,
    protection: protection && { ...protection, sectionFactor: recorder.derived('protectedFactor', '/m', covered) },
  };
}

/** The utilisation and the critical temperature, in °C, from whichever of them or of the loads is stated. */
function strengthOf(
  stated: StatedMember,
  national: NationalChoices,
  recorder: IndoorRecorder,
): Pick<Member, 'utilisation' | 'actions' | 'criticalTemperature'> {
  const { utilisation, actions } = stated.loads
    ? utilisationOf(stated.loads, national, recorder)
    : { utilisation: stated.utilisation && recorder.stated('utilisation', '', stated.utilisation), actions: [] };
  if (utilisation === undefined) {
    const critical = stated.criticalTemperature;
    return {
      utilisation: null,
      actions,
      criticalTemperature: critical === undefined ? null : recorder.stated('criticalTemperature', '°C', critical),
    };
  }
  if (utilisation > 1) {
    const { en, fr } = measure(utilisation, '', 2);
    recorder.warn('overloaded', 'loads', {
      en: `The utilisation is ${en}: the member fails under its load before it heats. Check that the loads and the resistance are in one unit.`,
      fr: `Le taux d’utilisation vaut ${fr} : l’élément cède sous sa charge avant de chauffer. Vérifiez que les charges et la résistance ont la même unité.`,
    });
  }
  if (utilisation < SUSPECT_UTILISATION) {
    const { en, fr } = measure(utilisation, '', 4);
    recorder.warn('unit-slip', stated.loads ? 'loads' : 'utilisation', {
      en: `The utilisation is only ${en}. Check its inputs and their units.`,
      fr: `Le taux d’utilisation ne vaut que ${fr}. Vérifiez ses données et leurs unités.`,
    });
  }
  const formula = `39.19 ln(1 / (0.9674 ${utilisation < MIN_UTILISATION ? MIN_UTILISATION : 'μ0'}^3.833) − 1) + 482`;
  const figure =
    utilisation > 1
      ? { value: OVERLOADED_TEMPERATURE, formula: 'μ0 > 1' }
      : { value: criticalTemperatureOf(utilisation), formula };
  return {
    utilisation,
    actions,
    criticalTemperature: recorder.derived('criticalTemperature', '°C', { ...figure, source: EUROCODES.steel.source }),
  };
}
