/** What is declared of each code of a warning. A code that is not declared does not compile. */
export type WarningCodes = Readonly<
  Record<
    string,
    {
      /** For the manual. */
      readonly cause: string;
      /** It puts the conclusion in doubt, so the report prints it right under the verdicts. */
      readonly isDoubt?: true;
      /** On a fire, it says that the flux may be too low, so it stands beside each pass. */
      readonly weakensPass?: true;
    }
  >
>;

/** The warnings that any part of a study may get. */
export const COMMON_WARNINGS = {
  'unused-key': { cause: '[The calculation never reads a stated key](study.md#keys-that-have-no-effect)' },
  'unit-slip': { cause: 'A value is valid, but seems to be in the wrong unit', isDoubt: true },
  'out-of-range': { cause: 'A correlation or a table is used outside its range', weakensPass: true },
} as const satisfies WarningCodes;

export type CommonWarningCode = keyof typeof COMMON_WARNINGS;
