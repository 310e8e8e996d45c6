import { CircleCheck, CircleHelp, CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { javaNumber } from "../../compat/releases.ts";
import type { Assessment } from "../../findings/assessment.ts";
import type { RunTarget } from "../../links/address.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { countOf } from "../shared/format.ts";
import { useScan } from "../workspace/state.ts";
import { targetText } from "./target-text.ts";

const LOOKS = {
  fails: { Icon: CircleX, tone: "tone-error" },
  doubtful: { Icon: TriangleAlert, tone: "tone-warning" },
  works: { Icon: CircleCheck, tone: "tone-string" },
  open: { Icon: CircleHelp, tone: "tone-muted" },
} as const;

interface OutcomeProps {
  readonly overview: Overview;
  readonly assessment: Assessment | undefined;
  readonly target: RunTarget;
}

function judge({ overview, assessment, target }: OutcomeProps, cancelled: boolean): [keyof typeof LOOKS, string] {
  const chosen = targetText(target);
  const on = chosen && ` ${target.java === undefined ? "with" : "on"} ${chosen}`;
  const errors = assessment?.counts.error ?? 0;
  if (errors > 0) {
    const count = countOf(errors, "error");
    return on === "" ? ["doubtful", `Can fail: ${count}`] : ["fails", `Will fail${on}: ${count}`];
  }
  if (!assessment && overview.verdict && javaNumber(overview.verdict.major) > (target.java ?? Infinity))
    return ["fails", `Will fail${on}`];
  if (!assessment && cancelled) return ["open", "Not checked: the scan was cancelled"];
  if (assessment && overview.problemCount > 0)
    return ["doubtful", `Not all could be checked${on}: see the problems above`];
  if (on === "") return ["open", "Will it run? Choose your Java"];
  if (!assessment) return ["open", `Will it work${on}?`];
  return assessment.counts.warning > 0
    ? ["doubtful", `Should work${on}, with warnings`]
    : ["works", `Should work${on}`];
}

export function Outcome(props: OutcomeProps): ReactNode {
  const [look, text] = judge(props, useScan().phase === "cancelled");
  const { Icon, tone } = LOOKS[look];
  return (
    <h2 className={`outcome ${tone}`} aria-live="polite">
      <Icon aria-hidden /> {text}
    </h2>
  );
}
