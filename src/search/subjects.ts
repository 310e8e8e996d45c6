/** For each kind of subject: which sites use it, and what is said about it. */
import { Acc } from "../classfile/access-flags.ts";
import { NONE } from "../index/byte-table.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { Role, targetsMember } from "../index/rows.ts";
import { Ref } from "../index/symbols.ts";
import { abbreviate, stringText } from "../views/format/constants.ts";
import { muted } from "../views/format/spans.ts";
import { qualifiedName } from "../views/format/types.ts";
import type { Details, DetailsLine, DetailsSection } from "../views/rich.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { flagsOf, Hierarchy, type Declared, type Resolution } from "./hierarchy.ts";
import { literalRanker, Rank } from "./matching.ts";
import { mentionTest, remembered } from "./mentions.ts";
import { shownClassName } from "./originals.ts";
import { nameOf, overriddenBy, overriders, type MethodName } from "./overrides.ts";
import { byPosition, classPlace, memberPlace, shownMemberText, simpleName } from "./places.ts";
import type { Place } from "./protocol.ts";
import { recipeParts } from "./recipes.ts";

export interface Subject {
  readonly isUsedAt: (role: number, target: number, user: IndexedClass) => boolean;
  /** Whether a member with this descriptor uses it by being declared. */
  readonly isInDescriptor?: (descriptor: number) => boolean;
  readonly about: Details;
  readonly whyUnused?: string;
}

const TITLE_LENGTH = 2000;

function placeLine({ className, member, to, file }: Place): DetailsLine {
  return {
    value: [
      { text: simpleName(className), title: `${className} in ${file}`, to },
      ...(member.length > 0 ? [".", ...member] : []),
    ],
  };
}

function unopenedLine(name: string): DetailsLine {
  return { value: [qualifiedName(name), muted(" (not open)")] };
}

function listing<T>(
  heading: string,
  items: readonly T[],
  limit: number,
  line: (item: T) => DetailsLine,
): DetailsSection[] {
  const count = `${items.length > limit ? `first ${limit.toLocaleString("en-US")} of ` : ""}${items.length.toLocaleString("en-US")}`;
  return items.length === 0 ? [] : [{ heading: `${heading} (${count})`, lines: items.slice(0, limit).map(line) }];
}

/** Tests each reference once for each source that uses it, since sources may see different copies of a class. */
function refTest(
  hierarchy: Hierarchy,
  mayMatch: (ref: number) => boolean,
  matches: (resolution: Resolution) => boolean,
): (ref: number, user: IndexedClass) => boolean {
  const { symbols } = hierarchy.index;
  const isCandidate = remembered(symbols.refs.size, mayMatch);
  const answers = new Map<number, boolean>();
  return (ref, { source }) => {
    if (!isCandidate(ref)) return false;
    const key = source * symbols.refs.size + ref;
    const part = (which: (typeof Ref)[keyof typeof Ref]): number => symbols.refPart(ref, which);
    const answer =
      answers.get(key) ?? matches(hierarchy.resolve(part(Ref.owner), part(Ref.name), part(Ref.descriptor), source));
    answers.set(key, answer);
    return answer;
  };
}

export function stringSubject({ index: { symbols } }: Indexed, text: string): Subject {
  const id = symbols.idOf(text);
  const rank = literalRanker({ text, matchCase: true, regex: false });
  const inRecipe = remembered(
    symbols.strings.size,
    (recipe) => rank(symbols.strings, recipe, false) !== Rank.none && recipeParts(symbols.text(recipe)).includes(text),
  );
  return {
    isUsedAt: (role, target) =>
      role === Role.recipe ? target === id || (text !== "" && inRecipe(target)) : role === Role.string && target === id,
    about: {
      title: abbreviate(stringText(text), TITLE_LENGTH),
      summary: "Where this whole string is a constant, an annotation's value or a part of a concatenation.",
      sections: [
        {
          lines: [
            {
              value: [{ text: "Search for strings that contain it", to: { page: "search", q: text, kinds: "string" } }],
            },
          ],
        },
      ],
    },
  };
}

export function classSubject(indexed: Indexed, name: string, limit: number): Subject {
  const { index } = indexed;
  const { symbols } = index;
  const hierarchy = new Hierarchy(index);
  const id = symbols.idOf(name);
  const subtypes = hierarchy.subtypes(id);
  const isIn = mentionTest(symbols, name);
  const isArrayOf = remembered(symbols.strings.size, (type) => symbols.strings.bytesOf(type)[0] === 0x5b && isIn(type));
  const isInherited = refTest(
    hierarchy,
    (ref) => subtypes.has(symbols.refPart(ref, Ref.owner)),
    ({ declared, unopened }) => (declared ? declared.owner.name === id : unopened.includes(id)),
  );
  const line = (one: IndexedClass): DetailsLine => placeLine(classPlace(indexed, one));
  const copies = index.named(id).toSorted(byPosition);
  return {
    isUsedAt(role, target, user) {
      if (targetsMember(role)) return symbols.refPart(target, Ref.owner) === id || isInherited(target, user);
      if (role <= Role.throws) return target === id || isArrayOf(target);
      return role <= Role.annotationValue && isIn(target);
    },
    isInDescriptor: isIn,
    about: {
      title: [qualifiedName(shownClassName(indexed, name))],
      sections: [
        {
          heading: "Declaration",
          lines: copies.length > 0 ? copies.slice(0, limit).map(line) : [unopenedLine(shownClassName(indexed, name))],
        },
        ...listing("Subtypes", [...subtypes].flatMap((one) => index.named(one)).toSorted(byPosition), limit, line),
      ],
    },
  };
}

function relatives(
  indexed: Indexed,
  hierarchy: Hierarchy,
  method: MethodName,
  declared: Declared | undefined,
  limit: number,
): DetailsSection[] {
  const { symbols } = indexed.index;
  const line = ({ owner, member }: Declared): DetailsLine => placeLine(memberPlace(indexed, owner, member));
  const above = declared ? overriddenBy(hierarchy, declared).map(line) : [];
  const isObjects = hierarchy.objectDeclares(symbols.text(method[1]) + symbols.text(method[2]));
  if (declared && isObjects && !hierarchy.classNamed(symbols.idOf("java/lang/Object")))
    above.push(unopenedLine("java/lang/Object"));
  const below = overriders(hierarchy, method).toSorted((a, b) => byPosition(a.owner, b.owner));
  return [...listing("Overrides", above, limit, (one) => one), ...listing("Overridden by", below, limit, line)];
}

function whyUnused(member: Declared, descriptor: string, overrides: boolean): string | undefined {
  if (overrides) return "No open class names it. Calls may reach it through a method that it overrides: see Details.";
  const isConstant = flagsOf(member) & Acc.FINAL && /^([A-Z]|Ljava\/lang\/String;)$/.test(descriptor);
  return isConstant
    ? "No open class names it. A compiler copies a constant's value to where it is used, so search for the value."
    : undefined;
}

export function memberSubject(
  indexed: Indexed,
  ownerName: string,
  nameText: string,
  descriptorText: string,
  limit: number,
): Subject {
  const { symbols } = indexed.index;
  const hierarchy = new Hierarchy(indexed.index);
  const named: MethodName = [symbols.idOf(ownerName), symbols.idOf(nameText), symbols.idOf(descriptorText)];
  const title = [
    `${simpleName(shownClassName(indexed, ownerName))}.`,
    ...shownMemberText(indexed, ownerName, nameText, descriptorText),
  ];
  if (named.includes(NONE))
    return { isUsedAt: () => false, about: { title, summary: "No open class declares or names it.", sections: [] } };

  // The subject may itself be named through a subclass, as an operand is.
  const { declared, unopened } = hierarchy.resolve(...named);
  const subject = declared ? nameOf(declared) : named;
  const [owner, name, descriptor] = subject;
  const homes = declared ? [owner] : unopened;
  const isUsed = refTest(
    hierarchy,
    (ref) =>
      symbols.refPart(ref, Ref.name) === name &&
      (declared !== undefined || symbols.refPart(ref, Ref.descriptor) === descriptor),
    (found) =>
      found.declared
        ? nameOf(found.declared).every((part, at) => part === subject[at])
        : found.unopened.some((one) => homes.includes(one)),
  );
  const namesIt = (ref: number): boolean =>
    symbols.refPart(ref, Ref.name) === name &&
    symbols.refPart(ref, Ref.owner) === owner &&
    symbols.refPart(ref, Ref.descriptor) === descriptor;
  const lines = declared
    ? [placeLine(memberPlace(indexed, declared.owner, declared.member))]
    : unopened.map((one) => unopenedLine(shownClassName(indexed, symbols.text(one))));
  const isInheritable = descriptorText.startsWith("(") && !nameText.startsWith("<");
  const family = isInheritable ? relatives(indexed, hierarchy, subject, declared, limit) : [];
  const overrides = family.some(({ heading }) => heading?.startsWith("Overrides"));
  return {
    isUsedAt: (role, target, user) => targetsMember(role) && (isUsed(target, user) || namesIt(target)),
    whyUnused: declared && whyUnused(declared, descriptorText, overrides),
    about: {
      title,
      sections: [
        {
          heading: lines.length > 1 ? "Declared in or above one of" : "Declaration",
          lines: lines.length > 0 ? lines : [{ value: [muted("Neither the class nor a supertype declares it.")] }],
        },
        ...family,
      ],
    },
  };
}
