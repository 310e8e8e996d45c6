import type { MemberName } from "./diagnosis.ts";

const PRIMITIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    void: "V",
    boolean: "Z",
    byte: "B",
    char: "C",
    short: "S",
    int: "I",
    long: "J",
    float: "F",
    double: "D",
  }),
);

export function internalName(name: string): string {
  return name.replace(/[.-]+$/, "").replaceAll(".", "/");
}

function descriptorOf(type: string): string {
  const [element = "", ...dimensions] = type.replace(/\s/g, "").split("[]");
  return "[".repeat(dimensions.length) + (PRIMITIVES.get(element.toLowerCase()) ?? `L${internalName(element)};`);
}

function split(qualified: string): MemberName {
  const name = qualified.replace(/\s/g, "");
  const dot = name.lastIndexOf(".");
  return { owner: dot < 0 ? undefined : internalName(name.slice(0, dot)), name: name.slice(dot + 1) };
}

/** `int a.B.size`, in which a line break may have taken the place of the space, or fallen inside a word. */
function typed(text: string): readonly [type: string, name: string] {
  const at = text.trim().search(text.trim().includes(" ") ? " " : "\n");
  return [text.trim().slice(0, at), text.trim().slice(at + 1)];
}

const TYPE = String.raw`\[*(?:[BCDFIJSZV]|L[^;() ]+;)`;
const SOURCE_FORM = /^'?([^'()]+)\(([^'()]*)\)(?:'|$)/m;
const DESCRIPTOR_FORM = new RegExp(String.raw`^([^ '(]+?)(?:: ?method([^ (]+))?(\([^() ]*\)${TYPE})`, "i");
const ANDROID_FORM = new RegExp(String.raw`^No \w+ method ([^ (]+)(\([^() ]*\)${TYPE}) in class L([^; ]+);`, "i");

/** What follows `NoSuchMethodError:` on a current JVM, on Java 8 or on Android. */
export function readMethod(text: string): MemberName | undefined {
  const android = ANDROID_FORM.exec(text.replaceAll("\n", " "));
  if (android) return { owner: android[3], name: android[1] ?? "", descriptor: android[2] };
  const old = DESCRIPTOR_FORM.exec(text.replaceAll("\n", "").replace(/: method /i, ":method"));
  if (old) return { ...split([old[1], old[2]].filter(Boolean).join(".")), descriptor: old[3] };
  const match = SOURCE_FORM.exec(text);
  if (match?.index !== 0) return undefined;
  const [returns, name] = typed(match[1] ?? "");
  const parameters = (match[2] ?? "").split(",").filter((type) => type.trim() !== "");
  const descriptor = `(${parameters.map(descriptorOf).join("")})${descriptorOf(returns)}`;
  return /\s/.test(match[1] ?? "") ? { ...split(name), descriptor } : split(match[1] ?? "");
}

/** What follows `NoSuchFieldError:`. Java 17 gives the bare name; later ones and Android add class and type. */
export function readField(text: string): MemberName | undefined {
  const full = /^Class\s([^ ]+)\sdoes\snot\shave\smember\sfield\s'([^']+)'/i.exec(text);
  if (full) {
    const [type, name] = typed(full[2] ?? "");
    return { ...split(`${full[1]}.${name}`), descriptor: descriptorOf(type) };
  }
  const android = /^No\s(?:\w+\s)?field\s(\S+)\sof\stype\s(\S+)\sin\sclass\sL([^;\s]+);/i.exec(text);
  if (android) return { owner: android[3], name: android[1] ?? "", descriptor: android[2] };
  const bare = /^[\p{L}\p{N}_$.]+/u.exec(text);
  return bare ? split(bare[0]) : undefined;
}
