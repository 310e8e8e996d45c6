import type { RunTarget } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";

/** "Java 17 with Kotlin 2.1, Gradle 8.5". Empty if nothing is chosen. */
export function targetText({ java, kotlin, gradle, agp }: RunTarget): string {
  const tools = [kotlin && `Kotlin ${kotlin}`, gradle && `Gradle ${gradle}`, agp && `Android Gradle Plugin ${agp}`];
  return visible([java && `Java ${java}`, tools.filter(Boolean).join(", ")].filter(Boolean).join(" with "));
}
