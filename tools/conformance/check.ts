/** A class to compare. `entry` is its name in the corpus, such as `java.base/java/lang/Object.class`. */
export interface Sample {
  readonly entry: string;
  readonly bytes: Uint8Array;
}

/** Classes that are compared together. */
export interface Corpus {
  readonly name: string;
  /** A jar, or the folder that the entries are relative to. */
  readonly path: string;
  readonly samples: readonly Sample[];
  /** Changes with the content, so that a reference's output can be kept between runs. */
  readonly fingerprint: string;
}

export interface Remark {
  readonly entry: string;
  readonly detail: string;
}

export interface Tally {
  /** Classes on which we and the reference agree. */
  readonly same: number;
  readonly different: readonly Remark[];
  /** Classes on which the reference itself fails. They are listed, and are not passes. */
  readonly referenceFailed: readonly Remark[];
}

export type Check = (corpus: Corpus) => Promise<Tally>;

const show = (line: string | undefined): string => JSON.stringify(line ?? "(end)").slice(0, 400);

/** Where two texts part, with both sides of that line. */
export function firstDifference(expected: string, actual: string): string {
  const [wanted, got] = [expected.split("\n"), actual.split("\n")];
  const found = wanted.findIndex((line, at) => line !== got[at]);
  const at = found < 0 ? wanted.length : found;
  return `line ${at + 1}\n      reference: ${show(wanted[at])}\n      classlens: ${show(got[at])}`;
}

/** For a check without a reference tool: `fault` says what is wrong with a class, if anything. */
export function tallyFaults({ samples }: Corpus, fault: (bytes: Uint8Array) => string | undefined): Tally {
  const different = samples.flatMap(({ entry, bytes }) => {
    const detail = fault(bytes);
    return detail === undefined ? [] : [{ entry, detail }];
  });
  return { same: samples.length - different.length, different, referenceFailed: [] };
}
