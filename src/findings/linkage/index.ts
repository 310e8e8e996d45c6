/** The findings that come from references: see docs/linkage.md. */
import { rankOf, type Finding, type FindingKind, type Where } from "../../compat/finding.ts";
import { NO_PC } from "../../index/rows.ts";
import type { Symbols } from "../../index/symbols.ts";
import { methodKey } from "../../views/format/members.ts";
import type { Check } from "../check.ts";
import { judge, type Verdict } from "./judge.ts";
import { loadsOn } from "./loading.ts";
import { missingClasses } from "./missing-classes.ts";
import type { Use } from "./subject.ts";
import { surveyOf, type Survey } from "./survey.ts";

const MOST_OF_A_KIND = 2000;

function whereOf(symbols: Symbols, { user, sites: [site = 0] }: Use): Where {
  const { source, entry } = user;
  const member = user.memberOf(site);
  const pc = user.rows.pcs[site] ?? NO_PC;
  if (member === undefined || pc === NO_PC) return { source, entry, position: { view: "class" } };
  const name = symbols.text(user.member(member, "name"));
  const descriptor = symbols.text(user.member(member, "descriptor"));
  return { source, entry, position: { view: "bytecode", method: methodKey({ name, descriptor }), pc } };
}

function verdictsOf({ uses, loadings, guards, open }: Survey, java: number | undefined): [Use, Verdict][] {
  const loaded: Use[] = [];
  const verdicts: [Use, Verdict][] = [];
  for (const use of uses) {
    const loading = loadings.get(use.user);
    if (!loading || !loadsOn(loading, java)) continue;
    loaded.push(use);
    const count = use.sites.length;
    for (const one of judge(use.subject, loading, java, open.applicationJava(use.user)))
      verdicts.push([use, count > 1 ? { ...one, facts: { ...one.facts, count } } : one]);
  }
  return verdicts.concat(missingClasses(loaded, open)).map(([use, one]) => {
    const guard = one.severity === "error" && guards.of(use);
    return [use, guard ? { ...one, severity: "warning", message: `${one.message} It may be guarded: ${guard}.` } : one];
  });
}

/** The gravest first. The last finding that is kept of a kind tells how many were left out. */
function bounded(symbols: Symbols, verdicts: readonly [Use, Verdict][]): Finding[] {
  const totals = new Map<FindingKind, number>();
  for (const [, { kind }] of verdicts) totals.set(kind, (totals.get(kind) ?? 0) + 1);
  const seen = new Map<FindingKind, number>();
  return verdicts
    .toSorted(([, a], [, b]) => rankOf(a) - rankOf(b))
    .flatMap(([use, one]) => {
      const position = (seen.get(one.kind) ?? 0) + 1;
      seen.set(one.kind, position);
      if (position > MOST_OF_A_KIND) return [];
      const left = position === MOST_OF_A_KIND ? (totals.get(one.kind) ?? 0) - position : 0;
      const message =
        left > 0 ? `${one.message} The list stops here: ${left} more of this kind are left out.` : one.message;
      return [{ ...one, message, where: whereOf(symbols, use) }];
    });
}

export const checkLinkage: Check = async (indexed, { java }) => {
  for (;;) {
    const survey = await surveyOf(indexed);
    if (survey?.version === indexed.index.version) return bounded(indexed.index.symbols, verdictsOf(survey, java));
    // More was opened meanwhile, and the end of its scan brings another call.
    if (!indexed.isComplete()) return [];
  }
};
