import type { ClassIndex } from "../../index/class-index.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { NO_PC, Role, roleOf, targetOf, targetsMember } from "../../index/rows.ts";
import { Ref } from "../../index/symbols.ts";
import { dotted, type Use } from "./subject.ts";

const LINKAGE_ERRORS = [
  "LinkageError",
  "NoClassDefFoundError",
  "NoSuchMethodError",
  "NoSuchFieldError",
  "IllegalAccessError",
  "IncompatibleClassChangeError",
  "ExceptionInInitializerError",
].map((name) => `java/lang/${name}`);
const BROAD_ERRORS = ["java/lang/Throwable", "java/lang/Error"];
const VERSION_PROPERTIES = ["java.version", "java.specification.version", "java.class.version", "java.runtime.version"];
const PROBE = /^java\/lang\/(Class\.(forName|get(Declared)?Method)|ClassLoader\.loadClass)$|ClassUtils\.isPresent$/;
const VERSION_CHECK =
  /Runtime\.version$|\.SDK_INT$|(java|jdk|jre|jvm)_?(spec\w*|major)?version|[.$](is|has)_?(at_?least_?)?(java|jdk|jre)_?\d/i;
const NAMED_FOR_RELEASE = /(java|jdk|jre|jvm|api)_?(1_?)?([5-9]|[1-4]\d)(?!\d)/i;
const MARKED = /\/(IgnoreJRERequirement|SuppressAnimalSniffer|RequiresApi|TargetApi|SuppressJava\d+Requirement);$/;

const Reason = {
  caught: "a handler catches the error",
  checked: "the class checks the Java version",
  probed: "the class probes by reflection",
  marked: "an annotation marks the class as needing a certain platform",
  named: "the class is named for a release",
  reflected: "the class is loaded by name",
  reached: "only classes with such checks use this one",
} as const;

/** Finds signs that a use is reached only where it works. Each answer reads on from "It may be guarded: ". */
export class Guards {
  private readonly index: ClassIndex;
  private readonly linkageErrors: ReadonlySet<number>;
  private readonly broadErrors: ReadonlySet<number>;
  private readonly properties: ReadonlySet<number>;
  private readonly suspects: readonly Use[];
  private readonly ofRefs = new Map<number, string>();
  private readonly ofClasses = new Map<IndexedClass, string>();
  private readonly handlers = new Map<IndexedClass, Map<number | undefined, number>>();
  private callers: Map<number, { readonly user: IndexedClass; readonly site: number }[]> | undefined;

  constructor(index: ClassIndex, suspects: readonly Use[]) {
    const ids = (texts: readonly string[]): Set<number> => new Set(texts.map((text) => index.symbols.idOf(text)));
    this.index = index;
    this.suspects = suspects;
    this.linkageErrors = ids(LINKAGE_ERRORS);
    this.broadErrors = ids(BROAD_ERRORS);
    this.properties = ids(VERSION_PROPERTIES);
  }

  /** Empty if nothing suggests a guard. */
  of({ user, sites }: Use): string {
    if (sites.every((site) => this.isCaught(user, site))) return Reason.caught;
    return this.ofNest(user) || (this.isReachedWithCare(user) ? Reason.reached : "");
  }

  /** The index keeps where a handler starts, not what it covers. Compilers put it after its `try`. */
  private isCaught(user: IndexedClass, site: number): boolean {
    const { sites, pcs } = user.rows;
    let last = this.handlers.get(user);
    if (!last) {
      this.handlers.set(user, (last = new Map()));
      for (let at = user.firstSite, end = user.endSite; at < end; at++) {
        const packed = sites[at] ?? 0;
        if (roleOf(packed) !== Role.catch) continue;
        if (!this.broadErrors.has(targetOf(packed)) && !this.linkageErrors.has(targetOf(packed))) continue;
        const member = user.memberOf(at);
        last.set(member, Math.max(last.get(member) ?? 0, pcs[at] ?? 0));
      }
    }
    return (pcs[site] ?? NO_PC) < (last.get(user.memberOf(site)) ?? 0);
  }

  /** The check is often in the outer class, and the use in a holder inside it. */
  private ofNest(one: IndexedClass): string {
    const { symbols } = this.index;
    const [outer] = this.index.named(symbols.idOf(symbols.text(one.name).split("$", 1)[0] ?? ""));
    return this.ofClass(one) || (outer ? this.ofClass(outer) : "");
  }

  private ofClass(one: IndexedClass): string {
    let reason = this.ofClasses.get(one);
    if (reason === undefined) this.ofClasses.set(one, (reason = this.inspect(one)));
    return reason;
  }

  private inspect(one: IndexedClass): string {
    const { symbols } = this.index;
    const name = symbols.text(one.name);
    if (NAMED_FOR_RELEASE.test(name)) return Reason.named;
    for (let site = one.firstSite, end = one.endSite; site < end; site++) {
      const packed = one.rows.sites[site] ?? 0;
      const role = roleOf(packed);
      const target = targetOf(packed);
      if (role === Role.catch && this.linkageErrors.has(target)) return Reason.caught;
      if (role === Role.string && this.properties.has(target)) return Reason.checked;
      if (role === Role.annotation && MARKED.test(symbols.text(target))) return Reason.marked;
      const reason = targetsMember(role) && this.ofRef(target);
      if (reason) return reason;
    }
    return name.includes("/") && symbols.idOf(dotted(name)) >= 0 ? Reason.reflected : "";
  }

  private ofRef(ref: number): string {
    let reason = this.ofRefs.get(ref);
    if (reason !== undefined) return reason;
    const { symbols } = this.index;
    const text = `${symbols.text(symbols.refPart(ref, Ref.owner))}.${symbols.text(symbols.refPart(ref, Ref.name))}`;
    reason = PROBE.test(text) ? Reason.probed : VERSION_CHECK.test(text) ? Reason.checked : "";
    this.ofRefs.set(ref, reason);
    return reason;
  }

  private isReachedWithCare(one: IndexedClass): boolean {
    const callers = (this.callers ??= this.listCallers()).get(one.name) ?? [];
    return callers.length > 0 && callers.every(({ user, site }) => this.isCaught(user, site) || this.ofNest(user));
  }

  /** The sites that call into or extend a suspect from outside it, by the suspect's name. */
  private listCallers(): NonNullable<Guards["callers"]> {
    const { symbols, classes } = this.index;
    const callers: NonNullable<Guards["callers"]> = new Map();
    const isSuspect = new Uint8Array(symbols.strings.size);
    for (const { user } of this.suspects) isSuspect[user.name] = 1;
    const ofRef = new Uint8Array(symbols.refs.size);
    for (let ref = 0; ref < ofRef.length; ref++) ofRef[ref] = isSuspect[symbols.refPart(ref, Ref.owner)] ?? 0;
    for (const user of classes) {
      const { sites } = user.rows;
      for (let site = user.firstSite, end = user.endSite; site < end; site++) {
        const role = roleOf(sites[site] ?? 0);
        const target = targetOf(sites[site] ?? 0);
        if (role > Role.implements || !(targetsMember(role) ? ofRef : isSuspect)[target]) continue;
        const name = targetsMember(role) ? symbols.refPart(target, Ref.owner) : target;
        if (name === user.name) continue;
        const known = callers.get(name);
        if (known) known.push({ user, site });
        else callers.set(name, [{ user, site }]);
      }
    }
    return callers;
  }
}
