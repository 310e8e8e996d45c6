import type { ReactNode } from "react";
import type { Copy } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { Link } from "../navigation/Link.tsx";
import { pickFiles } from "../shell/FileInputs.tsx";
import { opening } from "../workspace/actions.ts";
import { useHasFiles } from "../workspace/state.ts";
import { EmptyState, Loading } from "./Message.tsx";
import { useStore } from "./store.ts";

/** The address names something that no open file holds. */
export function NotOpen({ name, copy }: { readonly name: string; readonly copy: Copy }): ReactNode {
  const hasFiles = useHasFiles();
  if (useStore(opening) > 0) return <Loading />;
  const missing = `${visible(name)} is not in any open file`;
  return (
    <EmptyState isPage title={copy.in === undefined ? missing : `Drop ${visible(copy.in)} to open this view`}>
      <p>
        {copy.in === undefined
          ? "Drop the file that holds it, and this view opens."
          : `${missing}, and the link holds no code. If you do not have the file, ask for a link with code.`}
      </p>
      {copy.file !== undefined && (
        <p>
          The SHA-256 of the build that it was made from starts with <code>{visible(copy.file)}</code>.
        </p>
      )}
      <button type="button" className="button primary" onClick={pickFiles}>
        Choose files
      </button>
      <Link to={{ page: "home" }}>{hasFiles ? "Go to the Overview" : "Go to the start"}</Link>
    </EmptyState>
  );
}
