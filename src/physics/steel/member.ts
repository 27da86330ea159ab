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

/** What the kind of fire decides. */
export interface Setting {
  readonly kind: 'nominal' | 'natural' | 'outdoor';
  readonly convection: number;
  readonly national: NationalChoices;
}

export interface Member {
  /** Am/V in 1/m, and k_sh in this fire and in a nominal one. */
  readonly sectionFactor: number;
  readonly shadowFactor: number;
  readonly nominalShadowFactor: number;
  readonly exchange: SurfaceExchange;
  /** With Ap/V. Without a thickness, the least that holds is wanted. */
  readonly protection?: Protection & { readonly thickness?: number; readonly sectionFactor: number };
  readonly utilisation: number | null;
  readonly actions: readonly VariableAction[];
  readonly criticalTemperature: number | null;
}

/** A member that is overloaded when cold has failed at any temperature. */
const OVERLOADED = 20;
/** Hardly any member bears less of its resistance. */
const LIGHT = 0.03;

export function memberOf(stated: StatedMember, setting: Setting, recorder: IndoorRecorder): Member {
  const shape = shapeOf(stated, setting, recorder);
  const standing = setting.kind === 'outdoor' ? { isAssumption: true } : EUROCODES.actions;
  const exchange = {
    emissivity: recorder.statedOr('steelEmissivity', '', stated.emissivity, {
      value: STEEL_EMISSIVITY,
      ...EUROCODES.steel,
    }),
    convection: recorder.statedOr('convection', 'W/m²/K', stated.convection, {
      value: setting.convection,
      ...standing,
    }),
  };
  return { ...shape, exchange, ...strengthOf(stated, setting.national, recorder) };
}

function shapeOf(
  { section, sides, sectionFactor: statedFactor, shadowFactor: statedShadow, protection }: StatedMember,
  { kind }: Setting,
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
  if (utilisation < LIGHT) {
    const { en, fr } = measure(utilisation, '', 4);
    recorder.warn('unit-slip', stated.loads ? 'loads' : 'utilisation', {
      en: `The utilisation is only ${en}. Check its inputs and their units.`,
      fr: `Le taux d’utilisation ne vaut que ${fr}. Vérifiez ses données et leurs unités.`,
    });
  }
  const formula = `39.19 ln(1 / (0.9674 ${utilisation < MIN_UTILISATION ? MIN_UTILISATION : 'μ0'}^3.833) − 1) + 482`;
  const figure =
    utilisation > 1 ? { value: OVERLOADED, formula: 'μ0 > 1' } : { value: criticalTemperatureOf(utilisation), formula };
  return {
    utilisation,
    actions,
    criticalTemperature: recorder.derived('criticalTemperature', '°C', { ...figure, source: EUROCODES.steel.source }),
  };
}
