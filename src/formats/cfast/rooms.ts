import type { Room } from '../../features/compartment/schema/rooms.ts';
import { rounded, type CfastCase } from './case.ts';
import type { Namelist } from './namelists.ts';

/** CFAST's x runs along its WIDTH, which is therefore our length. */
export function roomOf(list: Namelist, source: CfastCase): Room {
  const length = list.needed('WIDTH');
  const width = list.needed('DEPTH');
  const height = list.needed('HEIGHT');
  const isAdiabatic = source.first('MISC').isTrue('ADIABATIC');
  const lining = (part: string): Room['walls'] => {
    const thicknesses = list.numbers(`${part}_THICKNESS`);
    const layers = list.words(`${part}_MATL_ID`).flatMap((id, index) => {
      if (['', 'OFF', 'NULL'].includes(id.toUpperCase()) || isAdiabatic) return [];
      const [material] = source.named('MATL', id, list);
      const materialThickness = material.number('THICKNESS');
      return {
        thickness: thicknesses[index] || (materialThickness ?? material.needed('THICKNESS')),
        conductivity: material.needed('CONDUCTIVITY'),
        density: material.needed('DENSITY'),
        specificHeat: rounded(1000 * material.needed('SPECIFIC_HEAT')),
        emissivity: material.number('EMISSIVITY'),
        note: material.word('MATERIAL') ?? id,
      };
    });
    return layers.length > 0 ? layers : undefined;
  };
  const areas = list.numbers('CROSS_SECT_AREAS');
  const heights = list.numbers('CROSS_SECT_HEIGHTS');
  if (areas.length !== heights.length)
    throw list.fault(
      'expected as many CROSS_SECT_AREAS as CROSS_SECT_HEIGHTS',
      'attendu : autant de CROSS_SECT_AREAS que de CROSS_SECT_HEIGHTS',
    );
  const [wallLeak = 0, floorLeak = 0] = list.numbers('LEAK_AREA');
  const [wallRatio = 0, floorRatio = 0] = list.numbers('LEAK_AREA_RATIO');
  const throughFloor = floorLeak || floorRatio * length * width;
  if (throughFloor > 0)
    source.note(
      list,
      'the leak of the floor is spread over the height of the room',
      'la fuite du plancher est répartie sur la hauteur du local',
    );
  if (list.isTrue('HALL'))
    source.note(list, 'HALL: the room is taken as any other', 'HALL : le local est traité comme les autres');
  return {
    id: list.word('ID') ?? '',
    length,
    width,
    height,
    elevation: list.numbers('ORIGIN').at(2) || undefined,
    crossSection:
      areas.length > 0 ? heights.map((at, i) => [at, areas[i]] as const).sort(([a], [b]) => a - b) : undefined,
    leakArea: rounded((wallLeak || wallRatio * 2 * (length + width) * height) + throughFloor) || undefined,
    walls: lining('WALL'),
    ceiling: lining('CEILING'),
    floor: lining('FLOOR'),
    note: list.word('FYI'),
  };
}
