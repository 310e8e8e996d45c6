import { explain } from "../compat/errors/explain.ts";
import type { Explanation } from "../compat/errors/explanation.ts";
import { readLog, type LoggedError } from "../compat/errors/read-log.ts";
import { visible } from "../views/visible.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { culpritsOf } from "./explain-culprits.ts";
import { frameLine, type ExplainedFrame } from "./explain-frames.ts";
import type { Culprits } from "./explain-lines.ts";

/** Fit to show. */
export interface ExplainedError extends Explanation {
  readonly quote: string;
  readonly culprits: readonly Culprits[];
}

export interface ExplainedLog {
  readonly errors: readonly ExplainedError[];
  readonly frames: readonly ExplainedFrame[];
  readonly hasMore: boolean;
}

const QUOTE_LENGTH = 600;

async function explained(indexed: Indexed, { diagnosis, quote, alsoNamed }: LoggedError): Promise<ExplainedError> {
  const explanation = await explain(diagnosis);
  const shown = quote.length > QUOTE_LENGTH ? `${quote.slice(0, QUOTE_LENGTH)}…` : quote;
  return {
    ...explanation,
    headline: visible(explanation.headline),
    why: visible(`${explanation.why}${alsoNamed.length > 0 ? " The log says the same of other classes." : ""}`),
    quote: shown
      .split("\n")
      .map((line) => visible(line))
      .join("\n"),
    culprits: culpritsOf(indexed, diagnosis, alsoNamed),
  };
}

/** Explains each error in pasted text, and looks for its culprit in what is open. */
export async function explainError(indexed: Indexed, text: string): Promise<ExplainedLog> {
  const log = readLog(text);
  const errors = await Promise.all(log.errors.map((error) => explained(indexed, error)));
  const frames = await Promise.all(log.frames.map((frame) => frameLine(indexed, frame)));
  return { errors, frames, hasMore: log.hasMore };
}
