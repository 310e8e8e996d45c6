import type { Severity } from "../../compat/finding.ts";
import type { Verdict } from "./judge.ts";
import { twinOf, type OpenSet } from "./open-set.ts";
import { dotted, packageOf, type Use } from "./subject.ts";

/** One source's uses of the classes that are missing from one package. */
interface Group {
  readonly name: string;
  readonly first: Use;
  readonly classes: Set<string>;
}

const LISTED_CLASSES = 10;
/** What a server or a JDK build with JavaFX supplies. */
const PROVIDED =
  /^(javax|jakarta|javafx|org\/(apache\/(catalina|tomcat|coyote|jasper)|eclipse\/microprofile|jboss|osgi))(\/|$)/;

function groupsOf(uses: readonly Use[], open: OpenSet): Group[] {
  const groups = new Map<string, Group>();
  for (const use of uses) {
    const { subject } = use;

    // `removed-api` speaks of a class that left the JDK, but not of the jakarta one that was added in its place.
    const isReplaced = subject.kind === "api" && subject.hasLibrary && open.hasTwinOf(subject.name);
    if (subject.kind !== "absent" && !isReplaced) continue;
    const name = packageOf(subject.name);
    const key = `${use.user.source} ${name}`;
    const group = groups.get(key) ?? { name, first: use, classes: new Set() };
    groups.set(key, group);
    group.classes.add(subject.name);
  }
  return [...groups.values()];
}

function verdict({ name, classes }: Group, kind: Verdict["kind"], severity: Severity, rest: string): Verdict {
  const listed = [...classes].toSorted().slice(0, LISTED_CLASSES);
  const many = classes.size > 1;
  const what = `${dotted(listed[0] ?? "")}${many ? ` and ${classes.size - 1} more of its package are` : " is"}`;
  const facts = { classes: listed, ...(many && { count: classes.size }) };
  return { kind, severity, subject: name || (listed[0] ?? ""), message: `${what} in no open file. ${rest}`, facts };
}

function namespaceVerdict(
  group: Group,
  open: OpenSet,
  users: ReadonlyMap<string, readonly number[]>,
): Verdict | undefined {
  const twin = twinOf(group.name);
  if (twin === undefined) return undefined;
  const role = open.roleOf(group.first.user);
  if ([...group.classes].some((name) => open.hasTwinOf(name))) {
    const severity = role === "application" ? "error" : "warning";
    return verdict(
      group,
      "javax-jakarta",
      severity,
      `${dotted(twin)} is open, but the two do not stand in for each other.`,
    );
  }
  const others = users.get(twin) ?? [];
  if (
    role === "library" ||
    !twin.startsWith("jakarta") ||
    others.length === 0 ||
    others.includes(group.first.user.source)
  )
    return undefined;
  return verdict(
    group,
    "javax-jakarta",
    "warning",
    `Other archives use ${dotted(twin)}, and a server supplies only one of the two.`,
  );
}

function missingVerdict(group: Group, open: OpenSet): Verdict | undefined {
  const say = (severity: Severity, rest: string): Verdict => verdict(group, "missing-class", severity, rest);
  const { user } = group.first;
  const role = open.roleOf(user);
  const holders = open.holders(group.name);
  if (role !== "library" && PROVIDED.test(group.name)) return say("note", "A server usually supplies this package.");
  // Libraries share packages with their dependencies, so a gap means little while those are not open.
  const isUnsure = role === "library" && open.incomplete.has(user.source);
  const severity = role === "application" ? "error" : isUnsure ? "note" : "warning";
  if (holders.some((id) => id !== user.source))
    return say(severity, "Another archive has the package, perhaps in the wrong version.");
  if (holders.length > 0 && !isUnsure)
    return say(role === "bundled" ? "note" : severity, "The rest of the package is here.");
  if (role === "application") return say("warning", "The application's own code needs this package.");
  return role === "bundled" ? say("note", "It may be an optional dependency of this library.") : undefined;
}

/** `missing-class` and `javax-jakarta`: one verdict for each package and using source, with the first such use. */
export function missingClasses(uses: readonly Use[], open: OpenSet): [Use, Verdict][] {
  const groups = groupsOf(uses, open);
  const users = new Map<string, number[]>();
  for (const { name, first } of groups)
    if (twinOf(name)) users.set(name, [...(users.get(name) ?? []), first.user.source]);
  return groups.flatMap((group): [Use, Verdict][] => {
    const found = namespaceVerdict(group, open, users) ?? missingVerdict(group, open);
    return found ? [[group.first, found]] : [];
  });
}
