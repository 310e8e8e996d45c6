/** The entry of a fuzzing process. */
import { kotlinModuleView } from "../../../src/views/kotlin/module-view.ts";
import { mutateClass } from "../mutate/class.ts";
import { mutateKotlinClass, mutateKotlinModule } from "../mutate/kotlin.ts";
import { mutateCode } from "../mutate/link.ts";
import { mutateTextFile } from "../mutate/text.ts";
import { mutateZip } from "../mutate/zip.ts";
import type { Target } from "../protocol.ts";
import { serve } from "../serve.ts";
import { mutateVersions, openArchive, openVersions, readZip } from "./archives.ts";
import { coverBytes, decodeClass, decodeKotlin, followFlow, indexClass, writeJavap } from "./classes.ts";
import * as text from "./texts.ts";
import { showClass, showKotlin, showLink } from "./views.ts";

function from(texts: readonly string[]): Target["mutate"] {
  return (random) => mutateTextFile(random, texts);
}

/** The weights add up to 1,000. */
const TARGETS: Readonly<Record<string, Target>> = {
  class: { weight: 130, mutate: mutateClass, run: decodeClass },
  index: { weight: 150, mutate: mutateClass, run: indexClass },
  javap: { weight: 50, mutate: mutateClass, run: writeJavap },
  structure: { weight: 15, mutate: mutateClass, run: coverBytes },
  flow: { weight: 70, mutate: mutateClass, run: followFlow },
  views: { weight: 4, mutate: mutateClass, run: showClass },
  kotlin: { weight: 25, mutate: mutateKotlinClass, run: decodeKotlin },
  "kotlin-views": { weight: 8, mutate: mutateKotlinClass, run: showKotlin },
  "kotlin-module": {
    weight: 50,
    mutate: mutateKotlinModule,
    run: (input) => kotlinModuleView(input, { addressOf: () => undefined }),
  },
  zip: { weight: 114, mutate: mutateZip, run: readZip },
  archive: { weight: 3, mutate: mutateZip, run: openArchive },
  workspace: { weight: 1, mutate: mutateVersions, run: openVersions },
  link: { weight: 5, mutate: mutateCode, run: showLink },
  fragment: { weight: 100, mutate: from(text.FRAGMENTS), run: text.readFragment },
  manifest: { weight: 90, mutate: from(text.MANIFESTS), run: text.readManifest },
  properties: { weight: 90, mutate: from(text.PROPERTIES), run: text.readProperties },
  smap: { weight: 40, mutate: from(text.SMAPS), run: text.readSmap },
  mapping: { weight: 25, mutate: from(text.MAPPINGS), run: text.readMapping },
  error: { weight: 30, mutate: from(text.LOGS), run: text.readLog },
};

await serve(new Map(Object.entries(TARGETS)));
