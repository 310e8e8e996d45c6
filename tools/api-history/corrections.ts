/** Where `ct.sym` says less than a running JDK has. */
import { only, splitName, type Releases } from "../../src/compat/jdk-api-format.ts";
import type { History } from "./ct-sym.ts";

/** Packages that JDK 8 ships (some in tools.jar) but `--release 8` hides, and the first release to describe them. */
const HIDDEN_IN_8: readonly (readonly [packages: RegExp, describedIn: number])[] = [
  [/^(sun\/(misc|reflect)|com\/sun\/nio\/file|jdk\/net|netscape\/javascript)$/, 9],
  [/^com\/sun\/(jarsigner|java\/accessibility|javadoc|jdi|source|tools)(\/|$)/, 9],
  [/^org\/w3c\/dom\//, 9],
  // Flight Recorder was backported to 8u262.
  [/^jdk\/(management\/)?jfr(\/|$)/, 11],
];

/** ALPN, which Maintenance Release 3 added to Java SE 8 (8u252). */
const BACKPORTED_TO_8 = /^javax\/net\/ssl\/SSL(Engine|Socket|Parameters)\.[gs]et(Handshake)?ApplicationProtocol/;

/** Key encapsulation, from Java 21, which Maintenance Release 1 added to Java SE 17. */
const BACKPORTED_TO_17 = /^javax\/crypto\/(KEM|DecapsulateException)/;

function extendedTo8(releases: Releases, describedIn: number): Releases {
  return releases & only(describedIn) ? releases | (only(describedIn) - 1) : releases;
}

export function correct({ classes }: History): void {
  for (const [name, { spans, superclasses, interfaces, members }] of classes) {
    const extend = (change: (releases: Releases) => Releases): void => {
      spans[0] = change(spans[0]);
      for (const member of members.values()) member[3][0] = change(member[3][0]);
      for (const supertypes of [superclasses, interfaces]) {
        for (const [supertype, releases] of supertypes) supertypes.set(supertype, change(releases));
      }
    };
    const describedIn = HIDDEN_IN_8.find(([packages]) => packages.test(splitName(name)[0]))?.[1];
    if (describedIn !== undefined && !(spans[0] & only(8))) extend((releases) => extendedTo8(releases, describedIn));
    if (BACKPORTED_TO_17.test(name)) extend((releases) => (releases & only(21) ? releases | only(17) : releases));
    // Only the outermost class of a preview API is sure to carry the annotation.
    spans[2] |= spans[0] & (classes.get(name.replace(/\$.*/, ""))?.spans[2] ?? 0);
    for (const [memberName, , , memberSpans] of members.values()) {
      memberSpans[2] |= memberSpans[0] & spans[2];
      if (BACKPORTED_TO_8.test(`${name}.${memberName}`)) memberSpans[0] = extendedTo8(memberSpans[0], 9);
    }
  }
}
