/** Later entries refine earlier ones: a field takes the last value that is given for it. */
export const latest = <Entry, Key extends keyof Entry>(entries: readonly Entry[], key: Key): Entry[Key] | undefined =>
  entries.findLast((entry) => entry[key] !== undefined)?.[key];
