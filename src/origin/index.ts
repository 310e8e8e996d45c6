import type { Indexed } from "../workspace/workspace.ts";
import type { BuildSettings, Origin } from "./types.ts";

/** By source id. */
export async function origins(_indexed: Indexed): Promise<ReadonlyMap<number, Origin>> {
  return new Map();
}

export async function buildSettings(_indexed: Indexed): Promise<BuildSettings | null> {
  return null;
}
