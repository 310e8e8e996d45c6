import { useId, type ReactNode } from "react";
import type { ClassAddress } from "../../links/address.ts";
import { formatSharedFragment, MAX_LINK_LENGTH } from "../../links/fragment.ts";
import { encodeBase } from "../../links/percent.ts";
import type { CodeLink } from "../../views/share-links.ts";
import { CopyButton } from "../shared/CopyButton.tsx";
import { countOf, formatNumber } from "../shared/format.ts";
import { Answered } from "../shared/Message.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { useLocatedClass } from "../workspace/useLocated.ts";

const CARRIES: Readonly<Record<CodeLink["carries"], string>> = {
  class: "It carries the whole class.",
  member: "The class is too large for a link, so this is an excerpt: the selected member and the constants it needs.",
  header:
    "The class is too large for a link, so this is an excerpt with no members. Select a method to share its code.",
};

interface LinkFieldProps {
  readonly label: string;
  readonly url: string;
  readonly children: ReactNode;
}

function LinkField({ label, url, children }: LinkFieldProps): ReactNode {
  const id = useId();
  return (
    <section className="share-link">
      <div className="share-label">
        <label htmlFor={id}>{label}</label>
        <span className="tone-muted">{countOf(url.length, "character")}</span>
      </div>
      <div className="share-field">
        <input id={id} className="text-field code" readOnly value={url} onFocus={({ target }) => target.select()} />
        <CopyButton
          label={`Copy the link ${label.replace("Link ", "").replace("code", "the code")}`}
          caption="Copy"
          text={() => url}
        />
      </div>
      {children}
    </section>
  );
}

export function ShareLinks({ address }: { readonly address: ClassAddress }): ReactNode {
  const base = location.origin + encodeBase(location.pathname);
  const located = useLocatedClass(address);
  const id = located.value?.id;
  const copy = useAsk("portableCopy", id ? [id] : null).value;
  const shared = copy && { ...address, in: copy.in, file: copy.file, entry: copy.entry };
  const withCode = useAsk("linkWithCode", id && shared ? [id, shared, base] : null);
  if (located.value === null) return <p>This class is not open, so there is nothing to share.</p>;
  return (
    <div className="share-links">
      <Answered answer={withCode}>
        {({ url, carries }) => (
          <LinkField label="Link with code" url={url}>
            <p>
              <strong>This link contains the code.</strong> Anyone who gets it can read the bytecode and its strings,
              without the file. {CARRIES[carries]}
            </p>
            {url.length > MAX_LINK_LENGTH && (
              <p className="tone-warning" role="alert">
                Warning: this link is longer than {formatNumber(MAX_LINK_LENGTH)} characters, so some chat and mail
                programs will cut it off.
              </p>
            )}
          </LinkField>
        )}
      </Answered>
      {shared && withCode.status !== "waiting" && (
        <LinkField label="Link without code" url={base + formatSharedFragment(shared)}>
          <p>Holds only the file's name, its content hash and this position. Whoever opens it is asked for the file.</p>
        </LinkField>
      )}
      {/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname) && (
        <p className="tone-muted">
          These links name your own machine. A colleague opens one by pasting it into any Classlens page.
        </p>
      )}
    </div>
  );
}
