import type { ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { ClassAddress } from "../../links/address.ts";
import type { ClassHeader } from "../../views/class-header.ts";
import { visible } from "../../views/visible.ts";
import type { ClassRow, EntryId, LocatedClass } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { countOf, formatNumber } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { pickFiles } from "../shell/FileInputs.tsx";
import { useAsk } from "../workspace/useAsk.ts";

const COPIES_SHOWN = 5;

export interface ClassProps {
  readonly located: LocatedClass;
  readonly address: ClassAddress;
}

function Copies({ located, address }: ClassProps): ReactNode {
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

function ChooseFile({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <button type="button" className="link-button" onClick={pickFiles}>
      {children}
    </button>
  );
}

function ExcerptBanner({ id, kotlin }: { readonly id: EntryId; readonly kotlin: string | undefined }): ReactNode {
  const origin = useAsk("portableCopy", [id]);
  if (origin.status === "waiting") return null;
  return (
    <Banner kind="info">
      <strong>Excerpt.</strong> The whole class did not fit in the link, so sizes, file offsets and counts of uses are
      the excerpt's own. <ChooseFile>Choose {visible(origin.value?.in ?? "the file")}</ChooseFile> to see it all.
      {kotlin !== undefined && (
        <div className="code ellipsis" title={visible(kotlin)}>
          {visible(kotlin)}
        </div>
      )}
    </Banner>
  );
}

/** What is wrong with a class, or easily mistaken about it. */
export function ClassBanners({ located, address, header }: ClassProps & { readonly header: ClassHeader }): ReactNode {
  const { fault, trailing, excerpt, versionNote } = header;
  const problem = located.problem ?? (fault && `${visible(located.entry)}: ${fault.message}.`);
  return (
    <>
      {problem && (
        <Banner kind="error">
          {problem} What could be read is shown.{" "}
          {fault && located.size > 0 && (
            <Link to={{ view: "hex", byte: Math.min(fault.offset, located.size - 1) }}>Show the byte</Link>
          )}
        </Banner>
      )}
      {trailing && (
        <Banner kind="warning">
          {countOf(trailing.end - trailing.start, "byte")} after the end of the class. A JVM refuses such a file.{" "}
          <Link to={{ view: "hex", byte: trailing.start }}>Show where</Link>
        </Banner>
      )}
      {located.otherBuild && (
        <Banner kind="warning">
          The link was made from a different build of {visible(address.in ?? "the file")}, so code and offsets may
          differ. <ChooseFile>Choose another file</ChooseFile>
        </Banner>
      )}
      {excerpt && <ExcerptBanner id={located.id} kotlin={excerpt.kotlin} />}
      {versionNote && <Banner kind="warning">{versionNote}</Banner>}
      {located.copies.length > 0 && <Copies located={located} address={address} />}
    </>
  );
}
