import type { Source } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { readOrigin } from "./archive-origin.ts";
import { readBuildSettings } from "./build-settings.ts";
import type { BuildSettings, Origin } from "./types.ts";

/** Archives read at once, so that their reads overlap. */
const LANES = 8;

const known = new WeakMap<Source, Promise<Origin>>();

/** By source id. It competes with the scan, so ask once the verdict is in. */
export async function origins({ catalog }: Indexed): Promise<ReadonlyMap<number, Origin>> {
  const found = new Map<number, Origin>();
  const queue = catalog.sources.filter(({ origin }) => origin.kind !== "class").values();
  async function lane(): Promise<void> {
    for (const source of queue) {
      const origin = known.get(source) ?? readOrigin(source);
      known.set(source, origin);
      found.set(source.origin.id, await origin);
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  return found;
}

/** Null unless a project, a Gradle user home or an archive with a `gradle.properties` is open. */
export function buildSettings({ catalog }: Indexed): Promise<BuildSettings | null> {
  return readBuildSettings(catalog);
}
