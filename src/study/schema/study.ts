import * as z from 'zod';
import { distanceBetween } from '../../core/geometry/point.ts';
import { LANGUAGES, type Text } from '../../core/text/language.ts';
import { DEFAULTS } from '../../site/model/defaults.ts';
import { LIMITS } from '../../core/limits.ts';
import { declaration, escape, flux, gravity, probability, requirement, solve, surrounding } from '../../features/assessment/schema/assessment.ts';
import { compartment } from '../../features/compartment/schema/compartments.ts';
import { atmosphere, receiver, receiverModel } from '../../site/schema/conditions.ts';
import { crs } from '../../core/schema/crs.ts';
import { choice, described, flag, group, id, list, optional, refuse, required, text } from '../../core/schema/fields.ts';
import { background, dossier, fileImport } from './files.ts';
import { fire, SEAT } from '../../features/steady-fires/schema.ts';
import { fuel } from '../../site/schema/fuels.ts';
import { area, height, level, point, position } from '../../core/schema/geometry.ts';
import { screenRole } from '../../features/assessment/schema/installations.ts';
import { nationalChoices, outdoorMember } from '../../features/members/schema/members.ts';
import { time } from '../../core/schema/quantities.ts';
import { PURE_NUMBER, readQuantity } from '../../core/schema/units.ts';
import { sweep, uncertainty } from '../variations/schema.ts';

export const FORMAT = 1;

const format = described(
  z
    .unknown()
    .transform((written, context): typeof FORMAT =>
      readQuantity(written, PURE_NUMBER) === FORMAT ? FORMAT : refuse(context),
    ),
  { expected: { en: `${FORMAT}`, fr: `${FORMAT}` }, json: { const: FORMAT } },
);

const groundArea = group({
  id: optional(id, { en: 'Its name on the plan.', fr: 'Son nom sur le plan.' }),
  footprint: required(area, {
    en: 'The flat area; its edges are upright.',
    fr: 'La zone plane ; ses bords sont verticaux.',
  }),
  level: required(level, {
    en: "Its level z, above or below the site's.",
    fr: 'Sa cote z, au-dessus ou au-dessous de celle du site.',
  }),
});

const site = group({
  crs: optional(
    crs,
    {
      en: 'The projection of the coordinates, printed on the plans.',
      fr: 'La projection des coordonnées, rappelée sur les plans.',
    },
    { en: 'local metres', fr: 'mètres, en repère local' },
  ),
  background: optional(background, {
    en: 'A PNG, JPEG, GeoTIFF or PDF page, drawn under the zones.',
    fr: 'Un PNG, JPEG, GeoTIFF ou une page PDF, sous les zones.',
  }),
  boundary: optional(area, { en: 'The property line.', fr: 'La limite de propriété.' }),
  level: optional(
    level,
    {
      en: 'The level z of the ground, on and off the site. State it if levels are altitudes.',
      fr: 'La cote z du terrain, dans le site et alentour. À indiquer si les cotes sont des altitudes.',
    },
    0,
  ),
  ground: optional(list(groundArea, { en: 'areas', fr: 'zones' }, { min: 0, max: LIMITS.groundAreas }), {
    en: 'Banks, platforms and hollows. They carry receivers and shield like any solid. Where two overlap, the later holds.',
    fr: 'Merlons, plateformes et creux. Ils portent les récepteurs et font écran. En cas de recouvrement, le dernier l’emporte.',
  }),
});

const screen = group({
  ...SEAT,
  height: required(height, { en: 'Above the base.', fr: 'Au-dessus de la base.' }),
  role: screenRole,
});

const target = group({
  id: SEAT.id,
  position: required(position, {
    en: "z is a level, like a base. Without it, the target is at the receiver's height above the ground.",
    fr: 'z est une cote, comme une base. Sans z, la cible est à la hauteur du récepteur au-dessus du sol.',
  }),
  model: optional(
    receiverModel,
    { en: 'Which surfaces take the flux.', fr: 'Les surfaces qui reçoivent le flux.' },
    { en: "the receiver's", fr: 'celui du récepteur' },
  ),
  exposure: optional(time(0.1), {
    en: 'How long someone stays there, for the dose.',
    fr: 'Le temps qu’une personne y reste, pour la dose.',
  }),
  member: optional(outdoorMember, {
    en: 'A steel member or a tank wall that heats under this flux.',
    fr: 'Un élément en acier ou une paroi de bac, échauffé par ce flux.',
  }),
});

const LINE = {
  id: SEAT.id,
  from: required(point, { en: 'Where distances start.', fr: 'L’origine des distances.' }),
  to: required(point, { en: 'The other end.', fr: 'L’autre extrémité.' }),
};

function straight<Line extends z.ZodType<z.output<z.ZodObject<typeof LINE>>>>(line: Line): Line {
  const tooShort: Text = {
    en: 'got the same point as "from"; expected one at least 0.1 m away',
    fr: 'reçu le même point que « from » ; attendu : un point à 0,1 m au moins',
  };
  return line.superRefine(({ from, to }, context) => {
    if (distanceBetween(from, to) < 0.1) refuse(context, tooShort, ['to']);
  });
}

const profile = straight(group(LINE));
const section = straight(group({ ...LINE, model: target.shape.model }));

const NAMES: Text = { en: 'ids', fr: 'identifiants' };
const LINES: Text = { en: 'lines', fr: 'lignes' };

const scenario = group({
  id: SEAT.id,
  fires: optional(
    list(id, NAMES, { min: 1, max: LIMITS.fires }),
    { en: 'The fires that burn together.', fr: 'Les feux simultanés.' },
    { en: 'all', fr: 'tous' },
  ),
  screens: optional(
    list(id, NAMES, { min: 0, max: LIMITS.screens }),
    { en: 'The screens that stand.', fr: 'Les écrans en place.' },
    { en: 'all', fr: 'tous' },
  ),
  probability: optional(probability, {
    en: 'Its class, for the grid of probability and gravity.',
    fr: 'Sa classe, pour la grille de probabilité et de gravité.',
  }),
  spread: optional(
    flag,
    {
      en: 'Whether the fire of a warehouse’s cell may pass to the next.',
      fr: 'Si le feu d’une cellule d’entrepôt peut gagner la suivante.',
    },
    'true',
  ),
  atmosphere: optional(atmosphere, {
    en: "Overrides the study's, key by key.",
    fr: 'Remplace celle de l’étude, clé par clé.',
  }),
  receiver: optional(receiver, {
    en: "Overrides the study's, key by key.",
    fr: 'Remplace celui de l’étude, clé par clé.',
  }),
});

export const studySchema = group({
  $schema: optional(text, { en: 'For editors; ignored.', fr: 'Pour les éditeurs ; ignoré.' }),
  format: required(format, { en: 'The version of this format.', fr: 'La version de ce format.' }),
  title: optional(text, { en: 'Heads the report.', fr: 'Le titre du rapport.' }),
  language: optional(
    choice(LANGUAGES),
    { en: 'Of the report and the messages.', fr: 'Du rapport et des messages.' },
    { en: "the system's", fr: 'celle du système' },
  ),
  dossier: optional(dossier, {
    en: 'What the exported documents carry.',
    fr: 'Ce que portent les documents exportés.',
  }),
  imports: optional(list(fileImport, { en: 'files', fr: 'fichiers' }, { min: 0, max: LIMITS.imports }), {
    en: 'Layers of plans, and tables, that add to the study.',
    fr: 'Les calques de plans et les tableaux qui complètent l’étude.',
  }),
  site: optional(site, { en: 'Projection, boundary and ground.', fr: 'Projection, limite et terrain.' }),
  atmosphere: optional(atmosphere, {
    en: 'The air between flames and receivers.',
    fr: 'L’air entre les flammes et les récepteurs.',
  }),
  receiver: optional(receiver, {
    en: 'What zones and distances are computed for.',
    fr: 'Ce pour quoi zones et distances sont calculées.',
  }),
  thresholds: optional(
    list(flux, { en: 'fluxes', fr: 'flux' }, { min: 1, max: LIMITS.thresholds }),
    { en: 'The fluxes that bound the zones, in kW/m².', fr: 'Les flux qui délimitent les zones, en kW/m².' },
    `[${DEFAULTS.thresholds.join(', ')}]`,
  ),
  fuels: optional(list(fuel, { en: 'fuels', fr: 'combustibles' }, { min: 0, max: LIMITS.fuels }), {
    en: 'Your own fuels and mixtures.',
    fr: 'Vos propres combustibles et mélanges.',
  }),
  fires: described(list(fire, { en: 'fires', fr: 'feux' }, { min: 0, max: LIMITS.fires }).default([]), {
    help: { en: 'What burns outdoors.', fr: 'Ce qui brûle à l’air libre.' },
    fallback: { en: 'none, if there are compartments', fr: 'aucun, s’il y a des compartiments' },
  }),
  screens: optional(list(screen, { en: 'screens', fr: 'écrans' }, { min: 0, max: LIMITS.screens }), {
    en: 'Walls, buildings and tanks: opaque, cold, and standing throughout.',
    fr: 'Murs, bâtiments et bacs : opaques, froids, et en place pendant tout l’incendie.',
  }),
  targets: optional(list(target, { en: 'targets', fr: 'cibles' }, { min: 0, max: LIMITS.targets }), {
    en: 'Points at which the flux is given.',
    fr: 'Les points où le flux est donné.',
  }),
  surroundings: optional(
    list(surrounding, { en: 'surroundings', fr: 'enjeux' }, { min: 0, max: LIMITS.surroundings }),
    {
      en: 'Buildings, ways and land, on or off the site, over which the highest flux is sought.',
      fr: 'Bâtiments, voies et terrains, dans le site ou au-dehors, où le flux maximal est cherché.',
    },
  ),
  requirements: optional(
    list(requirement, { en: 'requirements', fr: 'exigences' }, { min: 0, max: LIMITS.surroundings }),
    {
      en: 'What must hold. If one does not, the exit status is 1.',
      fr: 'Ce qui doit être tenu. À défaut, le code de sortie est 1.',
    },
  ),
  declarations: optional(list(declaration, { en: 'declarations', fr: 'déclarations' }, { min: 0, max: LIMITS.lines }), {
    en: 'What the author declares absent. A rule about it is then not applicable.',
    fr: 'Ce que l’auteur déclare absent. Une règle qui le vise est alors sans objet.',
  }),
  gravity: optional(
    gravity,
    { en: 'Asks for the people off site to be counted.', fr: 'Demande le comptage des personnes hors site.' },
    { en: 'asked by any `probability`', fr: 'demandé par toute `probability`' },
  ),
  escapes: optional(list(escape, { en: 'paths', fr: 'trajets' }, { min: 0, max: LIMITS.lines }), {
    en: 'People who run from the fire, for their dose.',
    fr: 'Des personnes qui fuient le feu, pour leur dose.',
  }),
  domino: optional(
    flag,
    { en: 'Whether to follow which fire sets off which.', fr: 'S’il faut chercher quel foyer déclenche quel autre.' },
    'false',
  ),
  solve: optional(solve, { en: 'What `brasier solve` may change.', fr: 'Ce que `brasier solve` peut changer.' }),
  profiles: optional(list(profile, LINES, { min: 0, max: LIMITS.lines }), {
    en: "Lines along which the flux is plotted, besides each side's axis.",
    fr: 'Les lignes le long desquelles le flux est tracé, outre l’axe de chaque côté.',
  }),
  sections: optional(
    list(section, LINES, { min: 0, max: LIMITS.lines }),
    {
      en: 'Lines through which the zones are drawn upright.',
      fr: 'Les lignes selon lesquelles les zones sont dessinées en coupe.',
    },
    { en: 'one a scenario, on the axis of a side', fr: 'une par scénario, dans l’axe d’un côté' },
  ),
  scenarios: optional(
    list(scenario, { en: 'scenarios', fr: 'scénarios' }, { min: 1, max: LIMITS.scenarios }),
    { en: 'The cases to compute.', fr: 'Les cas à calculer.' },
    {
      en: `one, "${DEFAULTS.scenario}", with every fire and screen; but see [warehouses](warehouses.md#scenarios)`,
      fr: 'un seul, avec tous les foyers et écrans, sauf pour un entrepôt',
    },
  ),
  compartments: optional(
    list(compartment, { en: 'compartments', fr: 'compartiments' }, { min: 0, max: LIMITS.compartments }),
    { en: 'Fires indoors, and the steel that they heat.', fr: 'Les feux en intérieur, et l’acier qu’ils échauffent.' },
  ),
  sweep: optional(sweep, { en: 'What `brasier sweep` varies.', fr: 'Ce que `brasier sweep` fait varier.' }),
  uncertainty: optional(uncertainty, {
    en: 'Inputs that follow a distribution.',
    fr: 'Les données qui suivent une loi de probabilité.',
  }),
  actions: optional(nationalChoices, {
    en: 'What a national annex changes in the combination of actions.',
    fr: 'Ce qu’une annexe nationale change à la combinaison des actions.',
  }),
});

/** A valid study, in base units. What its author left out is still left out; it is plain data, fit for JSON. */
export type Study = z.output<typeof studySchema>;
export type Scenario = z.output<typeof scenario>;
