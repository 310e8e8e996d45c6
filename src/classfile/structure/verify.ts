import { NUMBER_TYPES } from "./fields.ts";
import type { StructureNode } from "./node.ts";

/**
 * What is wrong with a tree, if anything: children that do not tile their parent, a number that is not of its type's
 * width or not what its bytes hold, or (unless `damaged`) bytes left unexplained.
 */
export function structureFault(node: StructureNode, bytes: Uint8Array, damaged: boolean): string | undefined {
  const { name, start, end } = node;
  switch (node.type) {
    case "bytes":
      return undefined;
    case "unread":
      return damaged ? undefined : `${name}: bytes ${start} to ${end} are not explained`;
    case "structure":
    case "table": {
      let at = start;
      for (const child of node.children()) {
        if (child.start !== at) return `${name}: ${child.name} starts at ${child.start}, not ${at}`;
        if (child.end <= at) return `${name}: ${child.name} covers no byte`;
        const fault = structureFault(child, bytes, damaged);
        if (fault !== undefined) return `${name} > ${fault}`;
        at = child.end;
      }
      return at === end ? undefined : `${name}: its fields end at ${at}, not ${end}`;
    }
    default: {
      const { width, read } = NUMBER_TYPES[node.type];
      if (end - start !== width) return `${name}: a ${node.type} of ${end - start} bytes`;
      const held = read(bytes, start);
      return held === node.value ? undefined : `${name}: says ${node.value}, but the bytes at ${start} hold ${held}`;
    }
  }
}
