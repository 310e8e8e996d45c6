import { hasRelease, loadJdkApi } from "../../compat/jdk-api.ts";
import type { ClassIndex } from "../../index/class-index.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { classesInOrder } from "../../search/places.ts";
import type { Indexed } from "../../workspace/workspace.ts";
import { Collector } from "./collector.ts";
import { Guards } from "./guards.ts";
import { loadingOf, ownRelease, type Loading } from "./loading.ts";
import { OpenSet } from "./open-set.ts";
import type { Use } from "./subject.ts";

/** All that does not depend on the target. */
export interface Survey {
  readonly version: number;
  /** By source and entry. */
  readonly uses: readonly Use[];
  readonly loadings: ReadonlyMap<IndexedClass, Loading>;
  readonly guards: Guards;
  readonly open: OpenSet;
}

const SITES_PER_TURN = 200_000;
const surveys = new WeakMap<ClassIndex, { readonly version: number; readonly survey: Promise<Survey | undefined> }>();

/** Most uses of newer API are by classes that are new enough, and no target changes that. */
function mayMatter({ subject }: Use, loading: Loading): boolean {
  if (subject.kind !== "api") return true;
  const { since, removedIn, deprecatedForRemovalSince, preview } = subject.life;
  const own = ownRelease(loading);
  return since > own || hasRelease(preview, own) || removedIn !== undefined || deprecatedForRemovalSince !== undefined;
}

async function takeSurvey(indexed: Indexed, version: number): Promise<Survey | undefined> {
  const { index } = indexed;
  const jdk = await loadJdkApi();
  const open = new OpenSet(indexed);
  const collector = new Collector(indexed, jdk, open);
  const uses: Use[] = [];
  const loadings = new Map<IndexedClass, Loading>();
  let sites = 0;
  for (const one of classesInOrder(index)) {
    if (sites > SITES_PER_TURN) {
      await new Promise((resolve) => setTimeout(resolve));
      sites = 0;
    }
    if (index.version !== version) return undefined;
    sites += one.endSite - one.firstSite;
    const found = collector.usesIn(one);
    const loading = found.length > 0 && loadingOf(indexed, one);
    if (!loading) continue;
    loadings.set(one, loading);
    for (const use of found) if (mayMatter(use, loading)) uses.push(use);
  }

  return { version, uses, loadings, guards: new Guards(index, uses), open };
}

/** Undefined if the index changed meanwhile. */
export function surveyOf(indexed: Indexed): Promise<Survey | undefined> {
  const { index } = indexed;
  const kept = surveys.get(index);
  if (kept?.version === index.version) return kept.survey;
  const survey = takeSurvey(indexed, index.version);
  surveys.set(index, { version: index.version, survey });
  // The history may fail to load once and succeed later.
  survey.catch(() => surveys.delete(index));
  return survey;
}
