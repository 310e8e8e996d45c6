import type { ChunkingContext, CodeSplittingOptions } from "rolldown";

/** Whether a module that passes `isRoot` leads to this one by static imports. */
function isReached(id: string, isRoot: (id: string) => boolean, context: ChunkingContext): boolean {
  const seen = new Set([id]);
  for (const one of seen) {
    if (isRoot(one)) return true;
    for (const importer of context.getModuleInfo(one)?.importers ?? []) seen.add(importer);
  }
  return false;
}

/**
 * A chunk for each root, with all that it imports and that no entry or earlier root does. Left alone, the bundler
 * makes a chunk of each set of shared modules, and a dozen trips through the service worker delay the first class.
 */
export function chunksFrom(roots: Readonly<Record<string, string>>): CodeSplittingOptions {
  function name(id: string, context: ChunkingContext): string | undefined {
    if (isReached(id, (one) => context.getModuleInfo(one)?.isEntry === true, context)) return undefined;
    return Object.entries(roots).find(([, root]) => isReached(id, (one) => one.endsWith(root), context))?.[0];
  }
  return { includeDependenciesRecursively: false, groups: [{ name }] };
}
