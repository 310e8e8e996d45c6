import type { ReactNode } from "react";
import { javaNumber, RELEASES, RELEASES_CHECKED_ON, type Release } from "../../compat/releases.ts";
import { lowestGradleFor } from "../../compat/version-lists.ts";
import { Link } from "../navigation/Link.tsx";
import { DataTable } from "../table/DataTable.tsx";
import type { Column } from "../table/column.ts";
import "./versions.css";

const NEWEST_FIRST = RELEASES.toReversed();

const COLUMNS: readonly Column<Release>[] = [
  { header: "Major", width: "4rem", phoneWidth: "3.5rem", value: ({ major }) => major },
  {
    header: "Hex",
    width: "3.5rem",
    phoneWidth: "hidden",
    value: ({ major }) => `0x${major.toString(16).toUpperCase()}`,
    className: "code",
  },
  {
    header: "Java",
    width: "minmax(5.75rem, 1fr)",
    value: ({ major, java }) => (major === 45 ? "Java 1.0, 1.1" : `Java ${java}`),
    sortKey: ({ major }) => major,
  },
  { header: "Released", width: "minmax(6.25rem, 1fr)", phoneWidth: "hidden", value: ({ ga }) => ga ?? "not yet" },
  { header: "Support", width: "minmax(5.25rem, 1fr)", value: ({ lts }) => (lts ? "long-term" : undefined) },
  {
    header: "Lowest Gradle",
    width: "minmax(6.5rem, 1fr)",
    value: ({ major }) => lowestGradleFor(javaNumber(major)),
    sortKey: ({ major }) => major,
  },
];

const majorOf = ({ major }: Release): number => major;

export function VersionsPage(): ReactNode {
  return (
    <div className="document">
      <div className="versions">
        <div className="versions-rules">
          <h1>Class file versions</h1>
          <p>
            A class loads on the Java release of its major version and on every later one. From major 49 on, the release
            is the major minus 44.
          </p>
          <p>
            Did an error name a version? <Link to={{ page: "error" }}>Paste it</Link> to have it explained, or drop the
            jar here to <Link to={{ page: "home" }}>find the class that is too new</Link>.
          </p>
        </div>
        <div className="card">
          <DataTable
            label="Java versions"
            columns={COLUMNS}
            rows={NEWEST_FIRST}
            rowId={majorOf}
            maxRows={RELEASES.length}
            prose
          />
        </div>
        <div className="versions-rules">
          <h2>Gradle</h2>
          <p>The table gives the lowest Gradle that runs on each Java. Gradle 9 needs Java 17 or later.</p>
          <h2>Preview classes</h2>
          <p>
            From Java 12 on, minor version 65535 marks a class that uses preview features. It loads on exactly its own
            release, and only with <code>--enable-preview</code>.
          </p>
          <h2>What does not count</h2>
          <p>
            The class path ignores <code>module-info.class</code>. Classes under <code>META-INF/versions/N</code> load
            only on Java N or later, and only if the manifest says <code>Multi-Release: true</code>. Neither raises the
            Java that a jar needs.
          </p>
          <p className="tone-muted">Checked on {RELEASES_CHECKED_ON}.</p>
        </div>
      </div>
    </div>
  );
}
