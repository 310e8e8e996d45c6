import type { Finding } from "../compat/finding.ts";
import type { RunTarget } from "../links/address.ts";
import type { Indexed } from "../workspace/workspace.ts";

/** Called once the scan is complete, and again for each change of target: it keeps what is costly by `index.version`. */
export type Check = (indexed: Indexed, target: RunTarget) => Promise<readonly Finding[]>;
