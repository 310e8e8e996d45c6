import type { TokenStream } from "prismjs";
import type { Tone } from "../views/rich.ts";
import type { Coloured, Language } from "./protocol.ts";

const TONES = new Map<string, Tone>([
  ["keyword", "keyword"],
  ["boolean", "keyword"],
  ["class-name", "type"],
  ["function", "member"],
  ["string", "string"],
  ["char", "string"],
  ["triple-quoted-string", "string"],
  ["number", "number"],
  ["annotation", "annotation"],
  ["comment", "muted"],
]);

async function loadPrism(): Promise<typeof import("prismjs")> {
  // In a worker, Prism answers every message unless it finds this as it loads. Its grammars need it loaded first.
  if (!("Prism" in globalThis)) Object.assign(globalThis, { Prism: { disableWorkerMessageHandler: true } });
  const prism = (await import("prismjs")).default;
  await Promise.all([import("prismjs/components/prism-java.js"), import("prismjs/components/prism-kotlin.js")]);
  return prism;
}

export async function colour(text: string, language: Language): Promise<Coloured[]> {
  const prism = await loadPrism();
  const grammar = prism.languages[language === "other" ? "clike" : language];
  const colours: Coloured[] = [];
  let end = 0;
  function walk(stream: TokenStream, tone?: Tone): void {
    if (Array.isArray(stream)) return stream.forEach((part) => walk(part, tone));
    if (typeof stream !== "string") return walk(stream.content, TONES.get(stream.type) ?? tone);
    end += stream.length;
    if (tone) colours.push({ start: end - stream.length, end, tone });
  }
  // The grammars end a word at `$`, which compilers put in names. `${` opens a Kotlin template.
  if (grammar) walk(prism.tokenize(text.replace(/\$(?!\{)/g, "_"), grammar));
  return colours;
}
