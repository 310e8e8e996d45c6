import type { ReactNode } from "react";
import type { Coordinates, Origin } from "../../origin/types.ts";
import { visible } from "../../views/visible.ts";
import { Fact, Value } from "./Fact.tsx";

export function coordinatesText({ group, artifact, version, classifier }: Coordinates): string {
  return [group, artifact, version, ...(classifier ? [classifier] : [])].join(":");
}

function mavenNote({ maven }: Origin): string {
  if (!maven) return "Not recorded";
  return maven.from === "pom.properties" ? "from pom.properties" : `from its path in the ${maven.from}`;
}

export function OriginFacts({ path, origin }: { readonly path: string; readonly origin: Origin }): ReactNode {
  const { maven, bundled, jdk, module, signatures } = origin;
  return (
    <dl className="origin-facts">
      <Fact name="Origin of">{visible(path)}</Fact>
      <Fact name="Coordinates">
        <Value text={maven && coordinatesText(maven)} note={mavenNote(origin)} />
      </Fact>
      {bundled.length > 0 && (
        <Fact name="Holds files of">
          <Value text={bundled.map(coordinatesText).join(", ")} />
        </Fact>
      )}
      <Fact name="Built with">
        <Value text={jdk && `JDK ${jdk.version}`} note={jdk ? `from ${jdk.from}` : "Not recorded"} />
      </Fact>
      <Fact name="Module">
        <Value text={module?.name} note={module ? `from ${module.from}` : "Not named"} />
      </Fact>
      <Fact name="Signature">
        <Value text={signatures.join(", ")} note={signatures.length > 0 ? "present, not verified" : "None"} />
      </Fact>
    </dl>
  );
}
