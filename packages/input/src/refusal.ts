/** A place in the file, counted from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface Mistake extends Place {
  /** The cause. */
  message: string;
  /** The likely mend. */
  hint: string;
}

/** The file is wrong, or describes what this version cannot design. It holds every mistake found, in the file's order. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly mistakes: Mistake[];

  constructor(mistakes: readonly Mistake[]) {
    // Levels that share a plan find the same mistake again.
    const distinct = new Map(
      mistakes.map((mistake) => [`${mistake.line}:${mistake.column}:${mistake.message}`, mistake]),
    );
    const sorted = [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    super(sorted.map(({ line, column, message, hint }) => `${line}:${column}: ${message} ${hint}`).join("\n"));
    this.mistakes = sorted;
  }
}
