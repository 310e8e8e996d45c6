import type { ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import type { Verdict } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { classCount, formatNumber } from "../shared/format.ts";
import { fileName } from "./file-name.ts";

const CLASSES_SHOWN = 3;
const FILES_SHOWN = 5;

function More({ count, major }: { readonly count: number; readonly major: number }): ReactNode {
  if (count <= 0) return null;
  return (
    <li>
      <Link to={{ page: "home", major }}>and {formatNumber(count)} more</Link>
    </li>
  );
}

/** The classes that set the version or, when those are many and scattered, their files. */
export function Culprits({ verdict }: { readonly verdict: Verdict }): ReactNode {
  const { major, classes, sources } = verdict;
  if (sources.length > 1 && verdict.classCount > CLASSES_SHOWN) {
    return (
      <ul className="culprits" aria-label="Files that set the version">
        {sources.slice(0, FILES_SHOWN).map(({ path, classCount: count }) => (
          <li key={path} className="ellipsis">
            <Link to={{ page: "home", source: path, major }} title={visible(path)}>
              {fileName(path)}
            </Link>{" "}
            <span className="tone-muted">{classCount(count)}</span>
          </li>
        ))}
        <More count={sources.length - FILES_SHOWN} major={major} />
      </ul>
    );
  }
  return (
    <ul className="culprits" aria-label="Classes that set the version">
      {classes.slice(0, CLASSES_SHOWN).map(({ id, name, to, source }) => (
        <li key={id} className="code ellipsis">
          <Link to={to} title={visible(source)}>
            {visible(name)}
          </Link>
        </li>
      ))}
      <More count={verdict.classCount - CLASSES_SHOWN} major={major} />
    </ul>
  );
}
