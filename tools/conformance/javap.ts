import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sampleText } from "../../src/javap/test-sample.ts";
import { jdkHome } from "../jdk.ts";
import { cached } from "./cache.ts";
import { firstDifference, type Check, type Corpus, type Remark } from "./check.ts";
import { askJavap, SERVER_SOURCE, type Answer, type Request } from "./javap-reference.ts";

const FIXTURES = fileURLToPath(new URL("../../fixtures/", import.meta.url));
const DIFFERENCES_EXPLAINED = 10;

const EVERY_COMBINATION = ["-v", "-c", "-l", "-s", "-constants"].reduce(
  (lines, option) => lines.flatMap((line) => [`${option} ${line}`, line]),
  ["-p", "-package", "-protected", "-public"],
);

async function referenceDigests(corpus: Corpus, requests: readonly Request[]): Promise<Answer[]> {
  const key = createHash("sha256")
    .update(readFileSync(join(jdkHome(25), "release")))
    .update(readFileSync(SERVER_SOURCE))
    .update(`${corpus.fingerprint} ${requests.length}`);
  const name = `javap-${key.digest("hex").slice(0, 24)}.json`;
  return JSON.parse(await cached(name, async () => JSON.stringify(await askJavap(requests, "digest"))));
}

/** `-v -p` for every class, and for the fixtures all 128 combinations of the switches. */
export const checkJavap: Check = async (corpus) => {
  const lines = corpus.path.startsWith(FIXTURES) ? EVERY_COMBINATION : ["-v -p"];
  const requests = corpus.samples.flatMap((sample) => lines.map((switches) => ({ ...sample, switches })));
  const pending = referenceDigests(corpus, requests);
  const ours = requests.map(({ bytes, switches }) =>
    createHash("sha1").update(sampleText(bytes, switches)).digest("base64"),
  );
  const answers = await pending;

  const differs = (run: number): boolean => answers[run]?.output !== ours[run];
  const differing: typeof requests = [];
  const referenceFailed: Remark[] = [];
  corpus.samples.forEach(({ entry }, position) => {
    const runs = lines.map((_, offset) => position * lines.length + offset);
    const request = requests[runs.find((run) => !answers[run]?.failure && differs(run)) ?? -1];
    const failure = runs.map((run) => answers[run]?.failure).find(Boolean);
    if (request) differing.push(request);
    else if (failure) referenceFailed.push({ entry, detail: `${failure}${runs.some(differs) ? "" : " (same text)"}` });
  });

  const texts = await askJavap(differing.slice(0, DIFFERENCES_EXPLAINED), "text");
  const different = differing.map(({ entry, bytes, switches }, position) => {
    const text = texts[position]?.output;
    const where = text === undefined ? "the text differs" : firstDifference(text, sampleText(bytes, switches));
    return { entry, detail: `javap ${switches}: ${where}` };
  });
  return { same: corpus.samples.length - different.length - referenceFailed.length, different, referenceFailed };
};
