import type { Path } from '../../core/problems.ts';
import { isRecord } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import type { Block, Content } from '../../document/blocks.ts';
import { tableOf, textColumn } from '../../document/columns.ts';
import type { ReportContext } from '../context.ts';

/** What a note is about, by the keys that lead to it. */
const SUBJECTS: Readonly<Record<string, Text>> = {
  site: { en: 'site', fr: 'site' },
  boundary: { en: 'boundary', fr: 'limite' },
  background: { en: 'background', fr: 'fond de plan' },
  imports: { en: 'file', fr: 'fichier' },
  uncertainty: { en: 'uncertainty', fr: 'incertitude' },
  sweep: { en: 'sweep', fr: 'balayage' },
  dossier: { en: 'dossier', fr: 'dossier' },
  ground: { en: 'ground', fr: 'terrain' },
  atmosphere: { en: 'atmosphere', fr: 'atmosphère' },
  wind: { en: 'wind', fr: 'vent' },
  receiver: { en: 'receiver', fr: 'récepteur' },
  model: { en: 'model', fr: 'modèle' },
  fires: { en: 'fire', fr: 'foyer' },
  fuels: { en: 'fuel', fr: 'combustible' },
  mixture: { en: 'mixture', fr: 'mélange' },
  spill: { en: 'spill', fr: 'épandage' },
  zones: { en: 'zone', fr: 'zone' },
  footprint: { en: 'footprint', fr: 'emprise' },
  roof: { en: 'roof', fr: 'toiture' },
  frame: { en: 'frame', fr: 'ossature' },
  doors: { en: 'doors', fr: 'portes' },
  storage: { en: 'storage', fr: 'stockage' },
  pallet: { en: 'pallet', fr: 'palette' },
  assumptions: { en: 'assumptions', fr: 'hypothèses' },
  surroundings: { en: 'surrounding', fr: 'enjeu' },
  requirements: { en: 'requirement', fr: 'exigence' },
  installation: { en: 'facts for the rules', fr: 'données réglementaires' },
  gravity: { en: 'gravity', fr: 'gravité' },
  escapes: { en: 'escape', fr: 'fuite' },
  domino: { en: 'domino effect', fr: 'effet domino' },
  solve: { en: 'possible change', fr: 'modification possible' },
  screens: { en: 'screen', fr: 'écran' },
  targets: { en: 'target', fr: 'cible' },
  profiles: { en: 'profile', fr: 'profil' },
  sections: { en: 'section', fr: 'coupe' },
  scenarios: { en: 'scenario', fr: 'scénario' },
  compartments: { en: 'compartment', fr: 'compartiment' },
  rooms: { en: 'room', fr: 'local' },
  walls: { en: 'walls', fr: 'murs' },
  ceiling: { en: 'ceiling', fr: 'plafond' },
  floor: { en: 'floor', fr: 'plancher' },
  otherLinings: { en: 'lining', fr: 'paroi' },
  openings: { en: 'opening', fr: 'ouverture' },
  vents: { en: 'vent', fr: 'exutoire' },
  fans: { en: 'fan', fr: 'ventilateur' },
  criteria: { en: 'criteria', fr: 'critères' },
  tenability: { en: 'tenability', fr: 'tenabilité' },
  fireLoad: { en: 'fire load', fr: 'charge calorifique' },
  inventory: { en: 'inventory', fr: 'inventaire' },
  reliability: { en: 'reliability', fr: 'fiabilité' },
  heatRelease: { en: 'heat release', fr: 'débit calorifique' },
  members: { en: 'member', fr: 'élément' },
  member: { en: 'member', fr: 'élément' },
  section: { en: 'section', fr: 'section' },
  protection: { en: 'protection', fr: 'protection' },
  loads: { en: 'loads', fr: 'charges' },
  actions: { en: 'actions', fr: 'actions' },
};

/** Every note but the study's, and those of scenarios, compartments and declarations, which stand where they apply. */
export function justifications({ formatter, study }: ReportContext): Block[] {
  const notesIn = (value: unknown, path: Path, owner: string): Content[][] => {
    if (Array.isArray(value)) return value.flatMap((item, index) => notesIn(item, [...path, index], owner));
    if (!isRecord(value)) return [];
    const name = typeof value.id === 'string' ? value.id : owner;
    const isPrintedElsewhere =
      path.length === 0 ||
      (path.length === 2 && ['scenarios', 'compartments', 'declarations'].includes(String(path[0])));
    const kinds = path.flatMap((key) => (key in SUBJECTS ? [formatter.say(SUBJECTS[key])] : []));
    const subject: Content = [{ text: name && `${name}\n` }, { text: kinds.join(', '), style: 'muted' }];
    const own =
      typeof value.note === 'string' && value.note !== '' && !isPrintedElsewhere ? [[subject, value.note]] : [];
    return [...own, ...Object.entries(value).flatMap(([key, item]) => notesIn(item, [...path, key], name))];
  };
  const columns = [
    textColumn(formatter, { en: 'Subject', fr: 'Objet' }),
    textColumn(formatter, { en: 'Justification', fr: 'Justification' }),
  ];
  const table = tableOf(
    formatter,
    { en: 'Notes of the study', fr: 'Notes de l’étude' },
    columns,
    notesIn(study, [], ''),
  );
  return table.length > 0 ? [{ kind: 'heading', level: 1, text: 'Justifications' }, ...table] : [];
}
