import type { JavapOptions } from "../javap/index.ts";

/** The `switches` of an address: javap's own, without their dashes and joined by dots, as in `c.l.protected`. */
export const DEFAULT_SWITCHES = "v.p";

export const SWITCHES = [
  { name: "c", option: "code", purpose: "Disassemble the code" },
  { name: "v", option: "verbose", purpose: "Print the constant pool and every attribute" },
  { name: "l", option: "lines", purpose: "Print line number and local variable tables (needs -c)" },
  { name: "s", option: "descriptors", purpose: "Print descriptors" },
  { name: "constants", option: "constants", purpose: "Print the values of constants" },
] as const;

export const VISIBILITIES = [
  { name: "public", visibility: "public", purpose: "Public members only" },
  { name: "protected", visibility: "protected", purpose: "Public and protected members" },
  { name: "package", visibility: "package", purpose: "All but private members" },
  { name: "p", visibility: "private", purpose: "All members" },
] as const;

export function parseSwitches(switches: string): JavapOptions {
  const names = switches.split(".");
  return {
    code: names.includes("c"),
    verbose: names.includes("v"),
    lines: names.includes("l"),
    descriptors: names.includes("s"),
    constants: names.includes("constants"),
    visibility: VISIBILITIES.find(({ name }) => names.includes(name))?.visibility ?? "package",
  };
}

export function formatSwitches(options: JavapOptions): string {
  const on = SWITCHES.filter(({ option }) => options[option]);
  const level = VISIBILITIES.filter(({ visibility }) => visibility === options.visibility);
  return [...on, ...level].map(({ name }) => name).join(".");
}
