// What other features may import into their reports.
export { steelOf } from './curves.ts';
export { formatMinutes } from './findings.ts';
export { layerTable, SURFACE } from './layers.ts';
export { GAS_STYLE, isoLine, memberBlocks, memberTable, TEMPERATURE, type OwnedMember } from './members.ts';
export { indoorWord } from './names.ts';
export { INDOOR_WORDING } from './trace.ts';
