// What other features may import.
export { assessMember, resolveMember } from './model/assess.ts';
export { TIME_STEP, type MemberPlace } from './model/exposure.ts';
export { OUTDOOR_CONVECTION } from './model/target-member.ts';
export type { MemberResult, MemberScenarioResult } from './result.ts';
export { layers } from './schema/materials.ts';
export { A_ROOM, member, outdoorMember, type OutdoorMember, type RoomMember } from './schema/members.ts';
export type { MemberStudy } from './schema/study.ts';
export { materialFaults, memberFaults } from './validate.ts';
export { durationSlips, materialSlips, memberSlips, MIN_PLAUSIBLE, type MinPlausible } from './warnings/unit-slips.ts';
export { BARE_ONLY, hasCriticalTemperature, unusedInMaterial, unusedInMember } from './warnings/unused.ts';
