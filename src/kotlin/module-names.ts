import { deeper, type Names } from "./scope.ts";
import type { ClassName } from "./type-model.ts";
import { type Message, MetadataFault, required } from "./wire.ts";

const ENTRY = 1;
const QUALIFIED = { parent: 1, shortName: 2, kind: 3 } as const;
const KIND = { package: 1, local: 2 } as const;
const LONGEST_NAME = 65535;

/** A module file's strings, and its class names, each of which is a chain of segments from the last to the first. */
export function moduleNames(stringTable: Message | undefined, nameTable: Message | undefined): Names {
  const strings = stringTable?.strings(ENTRY) ?? [];
  const segments = nameTable?.children(ENTRY) ?? [];
  const get = (index: number): string => required(strings[index], `string #${index}`);
  const className = (index: number): ClassName => {
    const [packages, classes]: [string[], string[]] = [[], []];
    let [local, length] = [false, 0];
    for (let at = index, depth = 0; at !== -1; depth = deeper(depth)) {
      const segment = required(segments[at], `name #${at}`);
      const kind = segment.int(QUALIFIED.kind) ?? KIND.package;
      const text = get(required(segment.int(QUALIFIED.shortName), "a name"));
      length += text.length;
      if (length > LONGEST_NAME) throw new MetadataFault(`name #${index} is longer than a class name can be`);
      (kind === KIND.package ? packages : classes).unshift(text);
      local ||= kind === KIND.local;
      at = segment.int(QUALIFIED.parent) ?? -1;
    }
    return (local ? "." : "") + [...packages, classes.join(".")].join("/");
  };
  return { get, className };
}
