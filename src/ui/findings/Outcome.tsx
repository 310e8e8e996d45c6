import { CircleCheck, CircleHelp, CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { javaNumber } from "../../compat/releases.ts";
import type { Assessment } from "../../findings/assessment.ts";
import type { RunTarget } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { countOf } from "../shared/format.ts";
import { useScan } from "../workspace/state.ts";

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

/** " on Java 17 with Kotlin 2.1" */
function targetText({ java, kotlin, gradle, agp }: RunTarget): string {
  const tools = [kotlin && `Kotlin ${kotlin}`, gradle && `Gradle ${gradle}`, agp && `AGP ${agp}`].filter(Boolean);
  return visible(
    `${java === undefined ? "" : ` on Java ${java}`}${tools.length > 0 ? ` with ${tools.join(", ")}` : ""}`,
  );
}

function judge({ overview, assessment, target }: OutcomeProps, cancelled: boolean): [keyof typeof LOOKS, string] {
  const on = targetText(target);
  if (!assessment) {
    if (overview.verdict && javaNumber(overview.verdict.major) > (target.java ?? Infinity))
      return ["fails", `Will not run${on}`];
    return ["open", cancelled ? "Not checked: the scan was cancelled" : "Checking every class…"];
  }
  const { error, warning } = assessment.counts;
  if (error > 0) return ["fails", `Will fail${on}: ${countOf(error, "error")}`];
  if (overview.problemCount > 0) return ["doubtful", `Not all could be checked${on}: see the problems above`];
  if (warning > 0)
    return [
      "doubtful",
      `${on === "" ? "No certain failure" : `Should work${on}`}, with ${countOf(warning, "warning")}`,
    ];
  return on === "" ? ["open", "Will it run? Choose where"] : ["works", `Should work${on}`];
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
