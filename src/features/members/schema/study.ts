import { optional, type Stated } from '../../../core/schema/fields.ts';
import type { SiteStudy, Target } from '../../../site/schema/site.ts';
import { nationalChoices, outdoorMember } from './members.ts';

export const MEMBER_TARGET_KEYS = {
  member: optional({ en: 'Steel member', fr: 'Élément en acier' }, outdoorMember, {
    en: 'A steel member or a tank wall that heats under this flux.',
    fr: 'Un élément en acier ou une paroi de bac, échauffé par ce flux.',
  }),
};

export const MEMBER_KEYS = {
  actions: optional({ en: 'Actions', fr: 'Actions' }, nationalChoices, {
    en: 'What a national annex changes in the combination of actions.',
    fr: 'Ce qu’une annexe nationale change à la combinaison des actions.',
  }),
};

/** What steel members read of a study. */
export interface MemberStudy extends SiteStudy, Stated<typeof MEMBER_KEYS> {
  readonly targets?: readonly (Target & Stated<typeof MEMBER_TARGET_KEYS>)[];
}
