/** Compares our reading of Kotlin metadata and module files with kotlin-metadata-jvm's. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { parseClass } from "../../src/classfile/index.ts";
import { decodeMetadata } from "../../src/kotlin/decode.ts";
import { readHeader } from "../../src/kotlin/header.ts";
import { type KotlinHeader, readKotlinModule } from "../../src/kotlin/index.ts";
import { cached } from "./cache.ts";
import { type Check, firstDifference, type Remark, type Sample } from "./check.ts";
import { samplesAt } from "./corpora.ts";
import { canonical, classText, moduleText } from "./kotlin-canonical.ts";
import { reencode } from "./kotlin-reencode.ts";
import { KOTLIN } from "../inputs.ts";
import { askReference, PROGRAM } from "./kotlin-reference.ts";

/** A request to the reference, and our own answer to it. */
interface Question {
  readonly entry: string;
  readonly request: string;
  readonly ours: () => string;
  readonly reencoded?: boolean;
}

const SOURCES = [PROGRAM, new URL("KotlinDump.java", import.meta.url)];
/** In a larger corpus, classes are picked evenly. */
const MOST_REENCODED = 2000;
const DIFFERENCES_EXPLAINED = 20;

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");
const isFailure = (answer: string): boolean => answer.startsWith("!");
const digest = (answer: string): string =>
  isFailure(answer) ? answer : createHash("sha256").update(answer).digest("base64");

/** Decided without our decoder, so that metadata which it overlooks counts as a difference. */
function mentionsMetadata({ bytes }: Sample): boolean {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("Lkotlin/Metadata;");
}

function reencodedQuestions({ entry, bytes }: Sample, seed: number): Question[] {
  let header: KotlinHeader | undefined;
  try {
    const original = readHeader(parseClass(bytes));
    header = original && reencode(original, seed);
  } catch {
    // Damaged metadata has no other form. The class itself is still compared.
  }
  if (!header?.mv) return [];
  const strings = [...header.d1, ...header.d2].map((text) => base64(Buffer.from(text, "utf16le").swap16()));
  const request = ["header", header.k, header.mv.join("."), ...strings].join(" ");
  return [{ entry, request, reencoded: true, ours: () => canonical(decodeMetadata(header).content) }];
}

function questionsAbout(classes: readonly Sample[], modules: readonly Sample[]): Question[] {
  const step = Math.ceil(classes.length / MOST_REENCODED);
  return [
    ...classes.map(({ entry, bytes }) => ({
      entry,
      request: `class ${base64(bytes)}`,
      ours: () => classText(parseClass(bytes)),
    })),
    ...modules.map(({ entry, bytes }) => ({
      entry,
      request: `module ${base64(bytes)}`,
      ours: () => moduleText(readKotlinModule(bytes)),
    })),
    ...classes.filter((_, at) => at % step === 0).flatMap(reencodedQuestions),
  ];
}

/** The digest of each answer, or the reference's failure. They are kept until a request or the reference changes. */
async function referenceDigests(fingerprint: string, requests: readonly string[]): Promise<string[]> {
  const key = createHash("sha256").update(KOTLIN);
  for (const part of [...SOURCES.map((source) => readFileSync(source)), ...requests]) key.update(part);
  const name = `kotlin-${fingerprint}-${key.digest("hex").slice(0, 12)}.txt`;
  return (await cached(name, async () => (await askReference(requests, digest)).join("\n"))).split("\n");
}

function ourAnswer({ ours }: Question): string {
  try {
    return ours();
  } catch (error) {
    return JSON.stringify(String(error));
  }
}

/** One line for each value, after the path that leads to it. */
function lines(value: unknown, path = ""): string[] {
  if (typeof value !== "object" || value === null) return [`${path} = ${JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([key, item]) => lines(item, `${path}.${key}`));
}

const spread = (answer: string): string => lines(JSON.parse(answer)).join("\n");

async function explain(question: Question): Promise<string> {
  const [theirs = ""] = await askReference([question.request], String);
  return firstDifference(spread(theirs), spread(ourAnswer(question)));
}

export const checkKotlin: Check = async ({ path, samples, fingerprint }) => {
  const questions = questionsAbout(samples.filter(mentionsMetadata), samplesAt(path, ".kotlin_module"));
  const requests = questions.map(({ request }) => request);
  const digests = requests.length > 0 ? await referenceDigests(fingerprint, requests) : [];
  const [same, settled] = [new Set<string>(), new Set<string>()];
  const [different, referenceFailed]: [Remark[], Remark[]] = [[], []];
  for (const [at, question] of questions.entries()) {
    const [{ entry, reencoded }, theirs = ""] = [question, digests[at]];
    if (settled.has(entry)) continue;
    const ours = ourAnswer(question);
    if (digest(ours) === theirs) {
      if (ours !== "null") same.add(entry);
      continue;
    }
    same.delete(entry);
    settled.add(entry);
    const form = reencoded ? "when re-encoded, " : "";
    if (isFailure(theirs)) referenceFailed.push({ entry, detail: form + theirs.slice(1) });
    else
      different.push({
        entry,
        detail: form + (different.length < DIFFERENCES_EXPLAINED ? await explain(question) : "differs"),
      });
  }
  return { same: same.size, different, referenceFailed };
};
