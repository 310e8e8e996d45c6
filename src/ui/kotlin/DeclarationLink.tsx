import type { ReactNode } from "react";
import type { KotlinOrigin } from "../../views/kotlin/origin.ts";
import { plainText } from "../../views/rich.ts";
import { Link } from "../navigation/Link.tsx";
import { RichText } from "../shared/RichText.tsx";
import "./kotlin.css";

interface DeclarationLinkProps {
  readonly heading: string;
  readonly declaration: NonNullable<KotlinOrigin["declaration"]>;
}

export function DeclarationLink({ heading, declaration: { text, to, owner } }: DeclarationLinkProps): ReactNode {
  return (
    <Link className="declaration-link code ellipsis" to={to} title={plainText(text)}>
      <span className="kotlin-label">{heading}:</span> <RichText value={text} />
      {owner !== undefined && <span className="tone-muted"> in {owner}</span>}
    </Link>
  );
}
