import type { Varying } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, wordColumn } from '../../../document/columns.ts';
import type { Voice } from '../../../document/formatter.ts';
import { materialOf, MATERIALS, type StatedMaterial } from '../../../physics/materials.ts';
import { indoorWord } from './names.ts';

export const SURFACE: Text = { en: 'Surface', fr: 'Paroi' };
export function layerTable(
  voice: Voice,
  caption: Text,
  linings: readonly { label: string; layers: readonly (StatedMaterial & { thickness: number })[] }[],
): Block[] {
  const varying = (value: Varying): string =>
    typeof value === 'number'
      ? voice.number(value, 6)
      : value.map(([at, each]) => `${voice.number(each, 6)} (${voice.measure(at, '°C')})`).join('\n');
  const hasLabels = linings.some(({ label }) => label);
  const seen = new Set<string>();
  const rows = linings.flatMap(({ label, layers }) =>
    layers.map((layer, rank): Content[] => {
      const { conductivity, density, specificHeat } = materialOf(layer);
      const identity = JSON.stringify([conductivity, specificHeat]);
      const isRepeat = seen.has(identity);
      seen.add(identity);
      const cell = (value: Varying): string =>
        isRepeat && typeof value !== 'number' ? voice.say({ en: 'as above', fr: 'voir plus haut' }) : varying(value);
      const isChanged = (layer.conductivity ?? layer.density ?? layer.specificHeat) !== undefined;
      const stated = voice.say({ en: 'stated', fr: 'imposé' });
      const origin = layer.material && [MATERIALS[layer.material].source, ...(isChanged ? [stated] : [])].join(' + ');
      return [
        ...(hasLabels ? [rank === 0 ? label : ''] : []),
        layer.material ? [voice.say(indoorWord(layer.material)), { text: `\n${origin}`, style: 'muted' }] : stated,
        voice.number(1000 * layer.thickness),
        cell(conductivity),
        voice.number(density),
        cell(specificHeat),
      ];
    }),
  );
  const columns = [
    ...(hasLabels ? [wordColumn(voice, SURFACE)] : []),
    wordColumn(voice, { en: 'Material', fr: 'Matériau' }),
    numberColumn(voice, { en: 'Thickness', fr: 'Épaisseur' }, 'mm'),
    numberColumn(voice, { en: 'Conductivity, λ', fr: 'Conductivité, λ' }, 'W/m/K'),
    numberColumn(voice, { en: 'Density, ρ', fr: 'Masse volumique, ρ' }, 'kg/m³'),
    numberColumn(voice, { en: 'Specific heat, c', fr: 'Chaleur massique, c' }, 'J/kg/K'),
  ];
  return tableOf(voice, caption, columns, rows);
}
