import { useEffect, useState, type ReactNode } from "react";
import type { Sized } from "../../findings/sizes.ts";
import { formatSize } from "../shared/format.ts";
import { Answered } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { CodeSize } from "./CodeSize.tsx";
import "./sizes.css";

interface RankingProps {
  readonly heading: string;
  readonly unit: string;
  readonly rows: readonly Sized[];
}

function Ranking({ heading, unit, rows }: RankingProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <div className="ranking">
      <header>
        <h2>{heading}</h2>
        <span className="tone-muted">{unit}</span>
      </header>
      <ol aria-label={heading}>
        {rows.map(({ name, title, bytes, code }, at) => (
          <li key={at}>
            <span className="code ellipsis" title={title}>
              <RichText value={name} />
            </span>
            <span>{code ? <CodeSize size={code} /> : formatSize(bytes)}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Asks only once it is in view and the scan is over, so that it takes no time from the scan or a report. */
export function Largest(): ReactNode {
  const [section, setSection] = useState<HTMLElement | null>(null);
  const [seen, setSeen] = useState(false);
  const { done, total } = useScan();
  const complete = done >= total;
  const answer = useAsk("largest", seen && complete ? [] : null);

  useEffect(() => {
    if (!section || !complete) return undefined;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setSeen(true);
    });
    observer.observe(section);
    return () => observer.disconnect();
  }, [section, complete]);

  if (answer.value?.classes.length === 0) return null;
  return (
    <section className="largest" aria-label="Largest packages, classes and methods" ref={setSection}>
      {complete ? (
        <Answered answer={answer}>
          {({ packages, classes, methods }) => (
            <>
              <Ranking heading="Largest packages" unit="uncompressed" rows={packages} />
              <Ranking heading="Largest classes" unit="uncompressed" rows={classes} />
              <Ranking heading="Largest methods" unit="bytes of code" rows={methods} />
            </>
          )}
        </Answered>
      ) : (
        <p className="tone-muted">The largest packages, classes and methods are listed once every class is read.</p>
      )}
    </section>
  );
}
