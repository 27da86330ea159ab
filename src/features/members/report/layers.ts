import type { Varying } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import { numberColumn, tableOf, textColumn } from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import { materialOf, MATERIALS, type StatedMaterial } from '../../../physics/materials.ts';
import { indoorWord } from './names.ts';

export const SURFACE: Text = { en: 'Surface', fr: 'Paroi' };

export function layerTable(
  formatter: Formatter,
  caption: Text,
  linings: readonly { label: string; layers: readonly (StatedMaterial & { thickness: number })[] }[],
): Block[] {
  const varying = (value: Varying): string =>
    typeof value === 'number'
      ? formatter.number(value, 6)
      : value.map(([at, each]) => `${formatter.number(each, 6)} (${formatter.measure(at, '°C')})`).join('\n');
  const hasLabels = linings.some(({ label }) => label);
  const seen = new Set<string>();
  const rows = linings.flatMap(({ label, layers }) =>
    layers.map((layer, index): Content[] => {
      const { conductivity, density, specificHeat } = materialOf(layer);
      const identity = JSON.stringify([conductivity, specificHeat]);
      const isRepeat = seen.has(identity);
      seen.add(identity);
      const cell = (value: Varying): string =>
        isRepeat && typeof value !== 'number'
          ? formatter.say({ en: 'as above', fr: 'voir plus haut' })
          : varying(value);
      const isChanged = (layer.conductivity ?? layer.density ?? layer.specificHeat) !== undefined;
      const stated = formatter.say({ en: 'stated', fr: 'imposé' });
      const origin = layer.material && [MATERIALS[layer.material].source, ...(isChanged ? [stated] : [])].join(' + ');
      return [
        ...(hasLabels ? [index === 0 ? label : ''] : []),
        layer.material ? [formatter.say(indoorWord(layer.material)), { text: `\n${origin}`, style: 'muted' }] : stated,
        formatter.number(1000 * layer.thickness),
        cell(conductivity),
        formatter.number(density),
        cell(specificHeat),
      ];
    }),
  );
  const columns = [
    ...(hasLabels ? [textColumn(formatter, SURFACE)] : []),
    textColumn(formatter, { en: 'Material', fr: 'Matériau' }),
    numberColumn(formatter, { en: 'Thickness', fr: 'Épaisseur' }, 'mm'),
    numberColumn(formatter, { en: 'Conductivity, λ', fr: 'Conductivité, λ' }, 'W/m/K'),
    numberColumn(formatter, { en: 'Density, ρ', fr: 'Masse volumique, ρ' }, 'kg/m³'),
    numberColumn(formatter, { en: 'Specific heat, c', fr: 'Chaleur massique, c' }, 'J/kg/K'),
  ];
  return tableOf(formatter, caption, columns, rows);
}
