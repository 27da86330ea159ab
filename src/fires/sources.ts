/** Short citations, the same in both languages. docs/flames.md says which were read at first hand. */
export const SOURCES = {
  omega2: 'INERIS Ω-2',
  yellowBook: 'TNO Yellow Book',
  nureg: 'NUREG-1805',
  fluTherm: 'APAVE, FluTherm',
  storeStudy: 'APAVE 2015',
  fdsGuide: 'NIST, FDS Validation Guide',
  sandia: 'Sandia, Ø 5 m',
  nistPools: 'NIST TN 2162',
  difisek: 'DIFISEK, 4.1',
  gtdli: 'GTDLI 2006',
  validation: 'Brasier, docs/validation.md',
} as const;
