import { bytecodeView, instructionDetails, methodList } from "../src/views/bytecode/bytecode-view.ts";
import type { ClassContext } from "../src/views/class-context.ts";
import { classHeader } from "../src/views/class-header.ts";
import { classDetails, classView } from "../src/views/class/class-view.ts";
import { HEX_VIEWS } from "../src/views/hex/api.ts";
import { javapView } from "../src/views/javap-view.ts";
import { kotlinDetails, kotlinView } from "../src/views/kotlin/kotlin-view.ts";
import { poolDetails, poolView } from "../src/views/pool/pool-view.ts";
import { linkWithCode } from "../src/views/share-links.ts";
import type { EntryId } from "../src/workspace/protocol.ts";

const VIEWS = {
  classHeader,
  classView,
  classDetails,
  poolView,
  poolDetails,
  methodList,
  bytecodeView,
  instructionDetails,
  kotlinView,
  kotlinDetails,
  javapView,
  ...HEX_VIEWS,
  linkWithCode,
};

type OfEntry<View> = View extends (context: ClassContext, ...rest: infer Rest) => infer Result
  ? (id: EntryId, ...rest: Rest) => Promise<Awaited<Result>>
  : never;

/** Each view, taking the id of an entry in place of its decoded class. */
export type ClassApi = { readonly [Name in keyof typeof VIEWS]: OfEntry<(typeof VIEWS)[Name]> };

export function createClassApi(loadClass: (id: EntryId) => Promise<ClassContext>): ClassApi {
  const views: [string, (context: ClassContext, ...rest: never[]) => unknown][] = Object.entries(VIEWS);
  const calls = views.map(([name, view]) => [
    name,
    async (id: EntryId, ...rest: never[]) => view(await loadClass(id), ...rest),
  ]);
  return Object.fromEntries(calls);
}
