import type { ReactNode } from "react";
import { RELEASES } from "../../compat/releases.ts";
import { Link } from "../navigation/Link.tsx";
import "./versions.css";

/** Every major version and its Java release, at a glance. */
export function VersionFinder(): ReactNode {
  return (
    <section>
      <div className="section-heading">
        <h2>Class file version → Java</h2>
        <span className="tone-muted">Long-term support releases are highlighted.</span>
        <Link to={{ page: "versions" }}>Dates and rules</Link>
      </div>
      <ul className="version-finder">
        {RELEASES.map(({ major, java, lts, ga }) => (
          <li key={major} className={lts ? "lts" : undefined} title={ga ? undefined : "Not released yet"}>
            <span className="code">{major}</span> Java {java}
          </li>
        ))}
      </ul>
    </section>
  );
}
