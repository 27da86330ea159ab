import type { MemberResult } from '../features/members/result.ts';
import type { StudyResult } from './result.ts';

/** The key of a member that each of these trace entries repeats. */
const SURFACE_KEYS: Readonly<Record<string, string | undefined>> = {
  shadowFactor: 'shadowFactor',
  steelEmissivity: 'emissivity',
  convection: 'convection',
};

/**
 * Removes the trace entries of a member's unused surface keys. Whether the bare surface of a protected member matters
 * is only known once it is heated, which is after it is traced.
 */
export function withoutUnusedEntries(result: StudyResult): StudyResult {
  const unused = new Set(result.warnings.filter(({ code }) => code === 'unused-key').map(({ path }) => path));
  const trimmed = <Member extends MemberResult>(member: Member, path: string): Member => ({
    ...member,
    trace: member.trace.filter(({ name }) => !unused.has(`${path}.${SURFACE_KEYS[name]}`)),
  });
  return {
    ...result,
    scenarios: result.scenarios.map((scenario) => ({
      ...scenario,
      targets: scenario.targets.map((target, index) =>
        target.member ? { ...target, member: trimmed(target.member, `targets[${index}].member`) } : target,
      ),
    })),
    compartments: result.compartments.map((compartment, index) => ({
      ...compartment,
      members: compartment.members.map((member, memberIndex) =>
        trimmed(member, `compartments[${index}].members[${memberIndex}]`),
      ),
    })),
  };
}
