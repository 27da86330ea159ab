// The names of the scenarios that a study gets when it lists none.

export function spreadingScenarioName(fire: string): string {
  return `${fire} + propagation`;
}

/** The scenario in which the steady fires burn together, when other fires have scenarios of their own. */
export function steadyScenarioName(fires: readonly string[]): string {
  return fires.length > 1 ? `${fires[0]} + ${fires.length - 1}` : fires[0];
}
