import { loadJdkApi } from "../jdk-api.ts";
import type { Diagnosis } from "./diagnosis.ts";
import { explainBuild } from "./explain-build.ts";
import { explainLinkage } from "./explain-linkage.ts";
import { explainVersion } from "./explain-version.ts";
import type { Explanation } from "./explanation.ts";

/** Only an error of linkage loads the JDK's history. */
export async function explain(diagnosis: Diagnosis): Promise<Explanation> {
  switch (diagnosis.kind) {
    case "class-too-new":
    case "preview":
    case "invalid-version":
    case "constant-too-new":
    case "no-frames":
    case "jsr":
    case "gradle-too-old":
    case "library-too-old":
    case "unknown-release":
    case "source-too-old":
    case "target-below-source":
    case "preview-syntax":
    case "preview-release":
      return explainVersion(diagnosis);
    case "kotlin-metadata":
    case "metadata-library":
    case "kotlin-incompatible":
    case "r8-metadata":
    case "kotlin-pre-release":
    case "inline-target":
    case "kotlin-unknown-target":
    case "kotlin-on-new-jdk":
    case "mixed-targets":
    case "dependency-target":
    case "build-jvm":
    case "gradle-minimum":
      return explainBuild(diagnosis);
    case "missing-method":
    case "missing-field":
    case "missing-class":
    case "failed-initialiser":
    case "main-class":
    case "wrong-name":
    case "closed-package":
    case "illegal-access":
      return explainLinkage(diagnosis, await loadJdkApi());
  }
}
