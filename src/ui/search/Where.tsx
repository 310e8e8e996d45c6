import type { ReactNode } from "react";
import type { Place } from "../../search/protocol.ts";
import { plainText } from "../../views/rich.ts";
import { RichText } from "../shared/RichText.tsx";
import { shortClassName } from "./Results.tsx";

export function whereText({ className, member }: Place): string {
  return member.length === 0 ? className : `${className}.${plainText(member)}`;
}

/** What tells one row from the next stays when room is short: the member's name, or else the class's. */
export function Where({ place }: { readonly place: Place }): ReactNode {
  const simple = shortClassName(place);
  const [before, name = "", ...after] =
    place.member.length === 0 ? [place.className.slice(0, -simple.length), simple] : [`${simple}.`, ...place.member];
  return (
    <span className="results-where" title={`${whereText(place)} in ${place.file}`}>
      <span>{before}</span>
      <span>
        <RichText value={[name]} />
      </span>
      <span>
        <RichText value={after} />
      </span>
    </span>
  );
}
