import { flagSnippets } from "../advice/flags.ts";
import { adviceFor } from "../advice/index.ts";
import { command, plainName } from "../advice/snippet.ts";
import { finalSince, FIRST_RELEASE, LAST_RELEASE, type JdkApi, type Lifetime } from "../jdk-api.ts";
import type { LinkageDiagnosis, MemberName } from "./diagnosis.ts";
import { dotted, fix, type Explanation } from "./explanation.ts";

/** Of the javax packages, only those of Java EE have a jakarta twin. */
const ENTERPRISE =
  /^jakarta\/|^javax\/(?:servlet|persistence|validation|ws\/rs|ejb|enterprise|faces|jms|mail|json|websocket|el|inject)\//;

function removed(label: string, subject: string, release: number): Explanation {
  return {
    headline: `${label} was removed from the JDK in Java ${release}`,
    why: `The code was written for an older Java, and ran on Java ${release} or later.`,
    advice: adviceFor("removed-api", { subject, facts: { release } }, {}),
    target: { java: release },
  };
}

function fromHistory(label: string, subject: string, life: Lifetime, note: string = ""): Explanation | undefined {
  if (life.removedIn !== undefined) return removed(label, subject, life.removedIn);
  const since = finalSince(life) ?? life.since;
  if (since <= FIRST_RELEASE) return undefined;
  // The error does not say which Java ran, but it does for the only one before 9 that the history has.
  const target = since === FIRST_RELEASE + 1 ? { java: FIRST_RELEASE } : undefined;
  return {
    headline: `${label} needs Java ${since}, but ran on an older Java`,
    why: `The caller was compiled against a JDK that has it. ${note}On Android, the device's API level decides.`,
    advice: adviceFor("newer-api", { subject, facts: { release: since } }, target ?? {}),
    target,
  };
}

function missingMember({ owner, name, descriptor }: MemberName, what: string, jdk: JdkApi): Explanation {
  const label = `${owner ? `${dotted(owner)}.` : ""}${name}`;
  const subject = owner && `${owner}.${name}:${descriptor ?? ""}`;
  const inJdk = owner ? jdk.classNamed(owner) : undefined;
  const member = descriptor ? inJdk?.member(name, descriptor) : undefined;
  const parameters = descriptor?.slice(0, descriptor.indexOf(")") + 1);
  const narrowed =
    parameters &&
    inJdk
      ?.membersNamed(name)
      .some((other) => other.descriptor.startsWith(parameters) && other.since < (member?.since ?? 0));
  const note = narrowed ? "Older Javas have the method with another return type, and the JVM matches that too. " : "";
  const known = member && fromHistory(label, subject ?? "", member, note);
  if (known) return known;
  const wanted = descriptor
    ? `It asks for the descriptor ${descriptor}, and the JVM matches all of it, so a changed ${what === "field" ? "" : "return "}type is enough. `
    : "";
  if (inJdk) {
    return {
      headline: `The Java that ran has no ${what} ${label}`,
      why: `${wanted}The caller was compiled against another JDK, or ran on an Android that lacks it. Classlens knows Java ${FIRST_RELEASE} to ${LAST_RELEASE}.`,
      advice: adviceFor("newer-api", { facts: {} }, {}),
    };
  }
  return {
    headline: `The ${what} ${label} is not in the class that was loaded`,
    why: `${wanted}Usually two dependencies want different releases of one library.`,
    advice: adviceFor("missing-member", { subject, facts: {} }, {}),
  };
}

function missingClass(name: string, jdk: JdkApi): Explanation {
  const label = dotted(name);
  const inJdk = jdk.classNamed(name);
  const home = jdk.packageNamed(name.slice(0, Math.max(name.lastIndexOf("/"), 0)));
  const known = inJdk && fromHistory(label, name, inJdk);
  if (known) return known;
  if (inJdk) {
    return {
      headline: `${label} is part of the JDK, but not of the runtime that ran`,
      why: "A runtime made with jlink, a module path and Android each leave some of the JDK out.",
      advice: fix([`Use a full JDK, or add the module with --add-modules ${home?.module ?? "MODULE"}.`]),
    };
  }
  if (home?.kind === "removed-internal" || home?.kind === "unsupported") {
    return {
      headline: `${label} is internal to the JDK, and not in the one that ran`,
      why: "It was never a supported API, so any Java may drop it.",
      advice: adviceFor("internal-api", { facts: {} }, {}),
    };
  }
  const advice = adviceFor("missing-class", { subject: name, facts: {} }, {});
  const headline = `${label} was not on the class path`;
  if (!ENTERPRISE.test(name))
    return { headline, why: "Code asked for it, but no jar or folder of the running program holds it.", advice };
  const [own, other] = name.startsWith("javax") ? ["javax", "jakarta"] : ["jakarta", "javax"];
  return {
    headline: `${headline}: probably ${own} code among ${other} libraries`,
    why: `Something asks for the ${own} name. If the server or framework offers the ${other} one, that does not count. If it offers neither, the library is simply missing.`,
    advice: adviceFor("javax-jakarta", { subject: name, facts: {} }, {}),
  };
}

function closedPackage(d: LinkageDiagnosis & { kind: "closed-package" }): Explanation {
  const reader = d.reader === "ALL-UNNAMED" ? d.reader : plainName(d.reader, "MODULE");
  const flag = `${d.flag}=${plainName(`${d.module}/${d.package}`, "MODULE/PACKAGE")}=${reader}`;
  const opens = d.flag === "--add-opens";
  const title = opens ? "Open the package" : "Export the package";
  return {
    headline: `Module ${d.module} does not ${opens ? `open ${d.package} to reflection` : `export ${d.package}`}`,
    why: `${d.caller ? dotted(d.caller) : "Some code"} reaches into the module's internals. For the JDK's own modules, Java 9 to 15 mostly let that pass, and Java 16 and later refuse it.`,
    advice: fix(
      ["Move to a release of the library that no longer does so.", `Until then, start the JVM with ${flag}.`],
      opens ? [command(title, `java ${flag} -jar app.jar`)] : flagSnippets(title, flag),
    ),
  };
}

export function explainLinkage(d: LinkageDiagnosis, jdk: JdkApi): Explanation {
  switch (d.kind) {
    case "missing-method":
      return missingMember(d.member, d.member.name === "<init>" ? "constructor" : "method", jdk);
    case "missing-field":
      return missingMember(d.member, "field", jdk);
    case "missing-class":
      return missingClass(d.name, jdk);
    case "failed-initialiser":
      return {
        headline: `${dotted(d.name)} was found, but its static initialiser had failed`,
        why: "Nothing need be missing. After one such failure, every later use of the class gives this error.",
        advice: fix(["Look for the first ExceptionInInitializerError in the log, and mend its cause."]),
      };
    case "main-class":
      return {
        headline: `The main class ${dotted(d.name)} could not be loaded`,
        why: "It is not on the class path under that name, or one of its supertypes is not.",
        advice: fix([
          "Give the name with its package and without .class, and put the jar, or the folder above the package, on the class path.",
        ]),
      };
    case "wrong-name":
      return {
        headline: `${dotted(d.name)} and ${dotted(d.actual)} are one file under two names`,
        why: "A class must be loaded by the name that it declares, with its package and in the same case.",
        advice: fix(["Put the folder above the package on the class path, and use the class's full name."]),
      };
    case "closed-package":
      return closedPackage(d);
    case "illegal-access":
      return {
        headline: "A class uses a member that it may no longer see",
        why: "The member was accessible when the caller was compiled, but is not in the release that was loaded. Two class loaders that share a package have the same effect.",
        advice: adviceFor("missing-member", { facts: {} }, {}),
      };
  }
}
