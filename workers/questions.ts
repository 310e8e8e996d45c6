import type { Indexed, Workspace } from "../src/workspace/workspace.ts";

/** What the page can ask about all that is open. Each takes an `Indexed` first, and its code loads when it is first asked. */
const QUESTIONS = {
  assess: async () => (await import("../src/findings/assessment.ts")).assess,
  preloadFindings: async () => (await import("../src/findings/findings.ts")).preloadFindings,
  advise: async () => (await import("../src/findings/assessment.ts")).advise,
  explainError: async () => (await import("../src/findings/explain.ts")).explainError,
  origins: async () => (await import("../src/origin/index.ts")).origins,
  buildSettings: async () => (await import("../src/origin/index.ts")).buildSettings,
  largest: async () => (await import("../src/findings/sizes.ts")).largest,
  sourceOf: async () => (await import("../src/source/api.ts")).sourceOf,
  cancelDecompile: async () => (await import("../src/source/api.ts")).cancelDecompile,
  compareFiles: async () => (await import("../src/compare/api.ts")).compareFiles,
  compareClass: async () => (await import("../src/compare/api.ts")).compareClass,
  compareMethod: async () => (await import("../src/compare/api.ts")).compareMethod,
};

type Loaded<Name extends keyof typeof QUESTIONS> = Awaited<ReturnType<(typeof QUESTIONS)[Name]>>;

export type QuestionApi = {
  readonly [Name in keyof typeof QUESTIONS]: Loaded<Name> extends (
    indexed: Indexed,
    ...rest: infer Rest
  ) => infer Result
    ? (...rest: Rest) => Promise<Awaited<Result>>
    : never;
};

export function createQuestionApi(workspace: Workspace): QuestionApi {
  // Closing a file puts another `Indexed` in the place of the one that a decompiler was started with.
  let decompiling: WeakRef<Indexed> | undefined;
  function subjectOf(name: string): Indexed {
    if (name === "sourceOf") decompiling = new WeakRef(workspace.indexed);
    return (name === "cancelDecompile" && decompiling?.deref()) || workspace.indexed;
  }
  const loaders: [string, () => Promise<(indexed: Indexed, ...rest: never[]) => unknown>][] = Object.entries(QUESTIONS);
  const calls = loaders.map(([name, load]) => [
    name,
    async (...rest: never[]) => (await load())(subjectOf(name), ...rest),
  ]);
  return Object.fromEntries(calls);
}
