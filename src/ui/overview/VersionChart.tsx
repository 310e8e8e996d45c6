import type { ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { HomeAddress } from "../../links/address.ts";
import type { Overview } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { classCount, classNames } from "../shared/format.ts";

interface VersionChartProps {
  readonly overview: Overview;
  readonly address: HomeAddress;
}

export function VersionChart({ overview: { majors, verdict }, address }: VersionChartProps): ReactNode {
  const bars = Object.entries(majors).map(([major, count]) => ({ major: Number(major), count }));
  const most = bars.reduce((highest, { count }) => Math.max(highest, count), 1);
  return (
    <section>
      <div className="section-heading">
        <h2>Class versions</h2>
        <span className="tone-muted">Choose a bar to list its classes.</span>
        <Link to={{ page: "versions" }}>All versions</Link>
      </div>
      <ul className="chart" aria-label="Classes by version">
        {bars.toReversed().map(({ major, count }) => {
          const chosen = address.major === major;
          const exempt = !verdict || major > verdict.major;
          return (
            <li key={major}>
              <Link
                to={{ ...address, major: chosen ? undefined : major }}
                aria-current={chosen || undefined}
                className={classNames("chart-row", major === verdict?.major && "decisive", exempt && "exempt")}
              >
                <strong>Java {javaLabel(major)}</strong>{" "}
                <span className="tone-muted" title="The class file version, as error messages give it">
                  major {major}
                </span>{" "}
                <span className="chart-track">
                  <span className="chart-bar" style={{ width: `${(100 * count) / most}%` }} />
                </span>
                <span className="chart-count">
                  {classCount(count)}
                  {exempt && <span className="tone-muted">, not counted</span>}
                </span>
              </Link>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
