import type { ReactNode } from "react";
import type { Coordinates, Origin } from "../../origin/types.ts";
import { visible } from "../../views/visible.ts";
import { Fact, Value } from "./Fact.tsx";

export function coordinatesText({ group, artifact, version, classifier }: Coordinates): string {
  return [group, artifact, version, ...(classifier ? [classifier] : [])].join(":");
}

function mavenNote(maven: NonNullable<Origin["maven"]>): string {
  return maven.from === "pom.properties" ? "from pom.properties" : `from its path in the ${maven.from}`;
}

interface OriginFactsProps {
  readonly path: string;
  /** Undefined until it is read. The rows keep their room meanwhile. */
  readonly origin: Origin | undefined;
}

export function OriginFacts({ path, origin }: OriginFactsProps): ReactNode {
  const { maven, bundled = [], jdk, module, signatures = [] } = origin ?? {};
  const lacking = (note: string): string => (origin ? note : "Read after the scan");
  return (
    <dl className="origin-facts">
      <Fact name="Origin of">{visible(path)}</Fact>
      <Fact name="Coordinates">
        <Value text={maven && coordinatesText(maven)} note={maven ? mavenNote(maven) : lacking("Not recorded")} />
      </Fact>
      <Fact name="Built with">
        <Value
          text={jdk && `JDK ${jdk.version}`}
          note={jdk ? `from the manifest's ${jdk.from}` : lacking("Not recorded")}
        />
      </Fact>
      <Fact name="Module">
        <Value text={module?.name} note={module ? `from ${module.from}` : lacking("Not named")} />
      </Fact>
      <Fact name="Signature">
        <Value text={signatures.join(", ")} note={signatures.length > 0 ? "present, not verified" : lacking("None")} />
      </Fact>
      {bundled.length > 0 && (
        <Fact name="Holds files of">
          <Value text={bundled.map(coordinatesText).join(", ")} />
        </Fact>
      )}
    </dl>
  );
}
