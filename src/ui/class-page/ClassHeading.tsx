import { TextSearch } from "lucide-react";
import type { ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { ClassAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import type { ClassRow, LocatedClass } from "../../workspace/protocol.ts";
import { SaveButton } from "../export/SaveButton.tsx";
import { Link } from "../navigation/Link.tsx";
import { formatNumber, formatSize } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { PageTitle } from "../shared/PageTitle.tsx";
import { useAsk } from "../workspace/useAsk.ts";

const COPIES_SHOWN = 5;

interface CopiesProps {
  readonly located: LocatedClass;
  readonly address: ClassAddress;
}

function Copies({ located, address }: CopiesProps): ReactNode {
  const { copies } = located;
  const label = ({ source, entry, major }: ClassRow): string =>
    `${visible(source === located.source ? entry : source)}${major ? ` (Java ${javaLabel(major)})` : ""}`;
  return (
    <Banner kind="info">
      A class of this name is also in{" "}
      {copies.slice(0, COPIES_SHOWN).map((copy, at) => (
        <span key={copy.id}>
          {at > 0 && ", "}
          <Link to={{ ...copy.to, view: address.view, method: address.method }}>{label(copy)}</Link>
        </span>
      ))}
      {copies.length > COPIES_SHOWN && ` and ${formatNumber(copies.length - COPIES_SHOWN)} more places`}.
    </Banner>
  );
}

/** Where the class is, which Java it needs, and what is wrong with it. */
export function ClassHeading({ located, address }: CopiesProps): ReactNode {
  const header = useAsk("classHeader", [located.id]).value;
  const name = header?.originalName ?? located.to.name;
  const dot = name.lastIndexOf(".");
  const version = header?.version;
  const problem = located.problem ?? (header?.fault && `${visible(located.entry)}: ${header.fault}.`);
  const release = /(?:^|\/)META-INF\/versions\/([^/]+)\//.exec(located.entry)?.[1];
  return (
    <>
      <div className="page-header">
        <PageTitle
          places={[located.source, release ? `versions/${release}` : "", name.slice(0, Math.max(0, dot))]}
          name={name.slice(dot + 1)}
        />
        {header?.originalName !== undefined && (
          <span className="badge large code" title="Its name in the class file">
            {visible(located.to.name)}
          </span>
        )}
        {header && (
          <span className="tone-muted">
            {header.excerpt ? header.kind : `${header.kind}, ${formatSize(located.size)}`}
          </span>
        )}
        {header?.kotlin !== undefined && (
          <span className="badge large" title="The language level in its Kotlin metadata">
            Kotlin {header.kotlin}
          </span>
        )}
        {version && (
          <h2 className="badge large accent" title={`Class file version ${version.major}.${version.minor}`}>
            Needs Java {javaLabel(version.major)}
            {version.preview && " (preview)"}
          </h2>
        )}
        <Link
          to={{ page: "usages", class: located.to.name }}
          className="button quiet"
          aria-label="Find usages of this class"
        >
          <TextSearch aria-hidden />
          Find usages
        </Link>
        <SaveButton id={located.id} entry={located.entry} />
      </div>
      {header && problem && <Banner kind="error">{problem} What could be read is shown.</Banner>}
      {located.otherBuild && (
        <Banner kind="warning">
          This is a different build than the {visible(address.in ?? "file")} that the link was made from, so its code
          and offsets may differ.
        </Banner>
      )}
      {header?.excerpt && (
        <Banner kind="info">
          <strong>Excerpt.</strong> The class was too large for a link, so only the shared member and the constants it
          needs are here. Sizes, file offsets and counts of uses are the excerpt's own.
          {header.excerpt.kotlin !== undefined && <div className="code">{visible(header.excerpt.kotlin)}</div>}
        </Banner>
      )}
      {header?.versionNote && <Banner kind="warning">{header.versionNote}</Banner>}
      {located.copies.length > 0 && <Copies located={located} address={address} />}
    </>
  );
}
