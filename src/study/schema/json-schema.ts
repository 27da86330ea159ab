import * as z from 'zod';
import { infoOf } from '../../core/schema/navigation.ts';
import type { Language } from '../../core/text/language.ts';
import { studySchema } from './study.ts';

/** The JSON Schema (draft 7) of a study file, for editors. It checks shapes and ranges; `parseStudy` checks the rest. */
export function studyJsonSchema(language: Language = 'en'): Record<string, unknown> {
  const schema = z.toJSONSchema(studySchema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      const { json, help, dimension, fallback } = infoOf(zodSchema);
      const unit = dimension?.unit && `[${dimension.unit}]`;
      const defaultText = fallback && { en: `Default: ${fallback.en}.`, fr: `Par défaut : ${fallback.fr}.` }[language];
      Object.assign(
        jsonSchema,
        json,
        help && { description: [help[language], unit, defaultText].filter(Boolean).join(' ') },
      );
    },
  });
  return { title: 'Brasier study', ...schema };
}
