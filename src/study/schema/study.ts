import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import { choice, described, group, list, optional, refuse, required, text } from '../../core/schema/fields.ts';
import { PURE_NUMBER, readQuantity } from '../../core/schema/units.ts';
import { LANGUAGES } from '../../core/text/language.ts';
import { ASSESSED_SCENARIO_KEYS, ASSESSMENT_KEYS } from '../../features/assessment/schema/study.ts';
import { COMPARTMENT_KEYS } from '../../features/compartment/schema/study.ts';
import { MEMBER_KEYS, MEMBER_TARGET_KEYS } from '../../features/members/schema/study.ts';
import { DEFAULTS } from '../../site/model/defaults.ts';
import { SCENARIO_KEYS, SITE_KEYS, TARGET_KEYS } from '../../site/schema/site.ts';
import { solve } from '../solve/schema.ts';
import { sweep, uncertainty } from '../variations/schema.ts';
import { dossier, fileImport } from './files.ts';
import { fire } from './fire.ts';

export const FORMAT = 1;

const format = described(
  z
    .unknown()
    .transform((written, context): typeof FORMAT =>
      readQuantity(written, PURE_NUMBER) === FORMAT ? FORMAT : refuse(context),
    ),
  { expected: { en: `${FORMAT}`, fr: `${FORMAT}` }, json: { const: FORMAT } },
);

const target = group({ ...TARGET_KEYS, ...MEMBER_TARGET_KEYS });

const { spread, atmosphere, receiver, ...burning } = SCENARIO_KEYS;
const scenario = group({ ...burning, ...ASSESSED_SCENARIO_KEYS, spread, atmosphere, receiver });

/** The keys of every feature, in the order of the forms and of the reference page. */
export const studySchema = group({
  $schema: optional({ en: 'Schema', fr: 'Schéma' }, text, {
    en: 'For editors; ignored.',
    fr: 'Pour les éditeurs ; ignoré.',
  }),
  format: required({ en: 'Format', fr: 'Format' }, format, {
    en: 'The version of this format.',
    fr: 'La version de ce format.',
  }),
  title: optional({ en: 'Title', fr: 'Titre' }, text, { en: 'Heads the report.', fr: 'Le titre du rapport.' }),
  language: optional(
    { en: 'Language', fr: 'Langue' },
    choice(LANGUAGES),
    { en: 'Of the report and the messages.', fr: 'Du rapport et des messages.' },
    { en: "the system's", fr: 'celle du système' },
  ),
  dossier: optional({ en: 'Dossier', fr: 'Dossier' }, dossier, {
    en: 'What the exported documents carry.',
    fr: 'Ce que portent les documents exportés.',
  }),
  imports: optional(
    { en: 'Linked files', fr: 'Fichiers liés' },
    list(fileImport, { en: 'files', fr: 'fichiers' }, { min: 0, max: LIMITS.imports }),
    {
      en: 'Layers of plans, and tables, that add to the study.',
      fr: 'Les calques de plans et les tableaux qui complètent l’étude.',
    },
  ),
  site: SITE_KEYS.site,
  atmosphere: SITE_KEYS.atmosphere,
  receiver: SITE_KEYS.receiver,
  thresholds: SITE_KEYS.thresholds,
  fuels: SITE_KEYS.fuels,
  fires: described(list(fire, { en: 'fires', fr: 'feux' }, { min: 0, max: LIMITS.fires }).default([]), {
    label: { en: 'Fires', fr: 'Foyers' },
    help: { en: 'What burns outdoors.', fr: 'Ce qui brûle à l’air libre.' },
    fallback: { en: 'none, if there are compartments', fr: 'aucun, s’il y a des compartiments' },
  }),
  screens: SITE_KEYS.screens,
  targets: optional(
    { en: 'Targets', fr: 'Cibles' },
    list(target, { en: 'targets', fr: 'cibles' }, { min: 0, max: LIMITS.targets }),
    {
      en: 'Points at which the flux is given.',
      fr: 'Les points où le flux est donné.',
    },
  ),
  surroundings: ASSESSMENT_KEYS.surroundings,
  requirements: ASSESSMENT_KEYS.requirements,
  declarations: ASSESSMENT_KEYS.declarations,
  gravity: ASSESSMENT_KEYS.gravity,
  escapes: ASSESSMENT_KEYS.escapes,
  domino: SITE_KEYS.domino,
  solve: optional({ en: 'Allowed changes', fr: 'Modifications permises' }, solve, {
    en: 'What `brasier solve` may change.',
    fr: 'Ce que `brasier solve` peut changer.',
  }),
  profiles: SITE_KEYS.profiles,
  sections: SITE_KEYS.sections,
  scenarios: optional(
    { en: 'Scenarios', fr: 'Scénarios' },
    list(scenario, { en: 'scenarios', fr: 'scénarios' }, { min: 1, max: LIMITS.scenarios }),
    { en: 'The cases to compute.', fr: 'Les cas à calculer.' },
    {
      en: `one, "${DEFAULTS.scenario}", with every fire and screen; but see [warehouses](warehouses.md#scenarios)`,
      fr: 'un seul, avec tous les foyers et écrans, sauf pour un entrepôt',
    },
  ),
  compartments: COMPARTMENT_KEYS.compartments,
  sweep: optional({ en: 'Sweep', fr: 'Balayage' }, sweep, {
    en: 'What `brasier sweep` varies.',
    fr: 'Ce que `brasier sweep` fait varier.',
  }),
  uncertainty: optional({ en: 'Uncertainty', fr: 'Incertitudes' }, uncertainty, {
    en: 'Inputs that follow a distribution.',
    fr: 'Les données qui suivent une loi de probabilité.',
  }),
  actions: MEMBER_KEYS.actions,
});

/** A valid study, in base units. What its author left out is still left out; it is plain data, fit for JSON. */
export type Study = z.output<typeof studySchema>;
export type Scenario = z.output<typeof scenario>;
