import type { RunTarget } from "../../links/address.ts";
import type { Advice, Snippet } from "../finding.ts";

/** Names from the log are raw here. */
export interface Explanation {
  /** The answer, in one line. */
  readonly headline: string;
  readonly why: string;
  readonly advice: Advice;
  /** What the error shows of the place where it happened. */
  readonly target?: RunTarget;
}

export function dotted(name: string): string {
  return name.replaceAll("/", ".");
}

export function who(name: string | undefined): string {
  return name === undefined ? "A class" : dotted(name);
}

export function fix(steps: readonly string[], snippets: readonly Snippet[] = []): Advice {
  return { steps, snippets };
}
