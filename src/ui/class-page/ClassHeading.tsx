import { TextSearch } from "lucide-react";
import type { ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import { visible } from "../../views/visible.ts";
import { SaveButton } from "../export/SaveButton.tsx";
import { Link } from "../navigation/Link.tsx";
import { formatSize } from "../shared/format.ts";
import { PageTitle } from "../shared/PageTitle.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { ClassBanners, type ClassProps } from "./ClassBanners.tsx";

/** Where the class is, which Java it needs, and what is wrong with it. */
export function ClassHeading({ located, address }: ClassProps): ReactNode {
  const header = useAsk("classHeader", [located.id]).value;
  const name = header?.originalName ?? located.to.name;
  const dot = name.lastIndexOf(".");
  const version = header?.version;
  const release = /(?:^|\/)META-INF\/versions\/([^/]+)\//.exec(located.entry)?.[1];
  return (
    <>
      <div className="page-header class-heading">
        <PageTitle
          places={[located.source, release ? `versions/${release}` : "", name.slice(0, Math.max(0, dot))]}
          name={name.slice(dot + 1)}
        />
        <div className="class-facts">
          {header?.originalName !== undefined && (
            <span className="badge large code" title="Its name in the class file">
              {visible(located.to.name)}
            </span>
          )}
          {header && (
            <span className="tone-muted class-kind">
              {header.excerpt ? header.kind : `${header.kind}, ${formatSize(located.size)}`}
            </span>
          )}
          {header?.kotlin !== undefined && (
            <span className="badge large" title="The language level in its Kotlin metadata">
              Kotlin {header.kotlin}
            </span>
          )}
          {version && (
            <h2 className="badge large accent" title={`Class file version ${version.major}.${version.minor}`}>
              Needs Java {javaLabel(version.major)}
              {version.preview && " (preview)"}
            </h2>
          )}
          <Link
            to={{ page: "usages", class: located.to.name }}
            className="button quiet class-usages"
            aria-label="Find usages of this class"
            title="Find usages of this class"
          >
            <TextSearch aria-hidden />
            <span>Find usages</span>
          </Link>
          <SaveButton id={located.id} entry={located.entry} />
        </div>
      </div>
      {header && <ClassBanners located={located} address={address} header={header} />}
    </>
  );
}
