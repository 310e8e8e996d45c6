/** Only the names that a class declares, for the index: a small part of the cost of decoding it. */
import { Message, MetadataFault } from "./wire.ts";

type Declared = "function" | "property" | "typeAlias" | "enumEntry";
type Fields = readonly (readonly [what: Declared, field: number, nameField: number])[];

const OF_CLASS: Fields = [
  ["function", 9, 2],
  ["property", 10, 2],
  ["typeAlias", 11, 2],
  ["enumEntry", 13, 1],
];
const OF_FILE: Fields = [
  ["function", 3, 2],
  ["property", 4, 2],
  ["typeAlias", 5, 2],
];

/** By `k`. */
const FIELDS: readonly (Fields | undefined)[] = [undefined, OF_CLASS, OF_FILE, undefined, undefined, OF_FILE];

/** `string` is a position in `d2`: compilers rewrite only class names through the string table. Damage ends the walk. */
export function forEachDeclaredName(
  kind: number,
  d1: Uint8Array,
  visit: (what: Declared, position: number, string: number) => void,
): void {
  const fields = FIELDS[kind];
  if (!fields) return;
  try {
    const { main } = Message.frame(d1, () => undefined);
    for (const [what, field, nameField] of fields) {
      main.children(field).forEach((child, position) => visit(what, position, child.int(nameField) ?? -1));
    }
  } catch (error) {
    if (!(error instanceof MetadataFault)) throw error;
  }
}
