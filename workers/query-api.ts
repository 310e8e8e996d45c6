import type { Indexed } from "../src/workspace/workspace.ts";

export interface QueryApi {
  indexedClassCount(): number;
}

/** The part of the worker's API that answers from the index. */
export function createQueryApi({ index }: Indexed): QueryApi {
  return { indexedClassCount: () => index.classes.length };
}
