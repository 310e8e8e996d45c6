import type { ReactNode } from "react";
import type { BuildSettings as Settings, JvmSetting } from "../../origin/types.ts";
import { visible } from "../../views/visible.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { Fact, Value } from "./Fact.tsx";

function Setting({ setting }: { readonly setting: JvmSetting }): ReactNode {
  const { key, value, file, place, ignored } = setting;
  return <Value text={`${key}=${value}`} note={`in ${file} (${place})${ignored ? `. ${ignored}.` : ""}`} />;
}

/** What could choose another JVM, and is in no open file. */
function unseen({ project, userHome }: Settings, chosen: JvmSetting | undefined): string {
  const criteria = chosen?.place === "daemon criteria";
  const projectWins = project === undefined && "the project's gradle-daemon-jvm.properties";
  const homeWins = userHome === undefined && "~/.gradle/gradle.properties (drop that folder to check)";
  const others = criteria ? [] : [projectWins, "-Dorg.gradle.java.home on the command line", homeWins];
  return ["The IDE's Gradle JDK setting", ...others].filter(Boolean).join("; ");
}

function Facts({ settings }: { readonly settings: Settings }): ReactNode {
  const { wrapper, jvmSettings, options, initScripts, otherProjects } = settings;
  const [chosen, ...beaten] = jvmSettings.filter(({ ignored }) => !ignored);
  const groups = { "Chosen by": chosen ? [chosen] : [], Beats: beaten, Ignored: jvmSettings.filter((s) => s.ignored) };
  const java = chosen?.java === undefined ? "A JDK whose release the setting does not tell" : `Java ${chosen.java}`;
  return (
    <div className="card">
      <dl className="origin-facts">
        {wrapper && (
          <Fact name="Gradle">
            <Value text={wrapper.version} note={`${wrapper.version ? "from" : "No version in"} ${wrapper.file}`} />
          </Fact>
        )}
        <Fact name="Runs on">
          <strong>{chosen ? java : "JAVA_HOME, or else the java on PATH"}</strong>
          {chosen?.java !== undefined && chosen.place !== "daemon criteria" && ", going by the folder's name"}
          {!chosen && ": no open file chooses a JVM"}
        </Fact>
        {Object.entries(groups).map(
          ([name, group]) =>
            group.length > 0 && (
              <Fact key={name} name={name}>
                {group.map((setting) => (
                  <Setting key={setting.file} setting={setting} />
                ))}
              </Fact>
            ),
        )}
        <Fact name="Could overrule it">{unseen(settings, chosen)}</Fact>
        {initScripts.length > 0 && (
          <Fact name="Init scripts">
            {initScripts.map((path) => (
              <Value key={path} text={path} />
            ))}
            <Value note="Gradle runs these in this order, and they may override the build's Java settings. Classlens never evaluates them." />
          </Fact>
        )}
        {options.length > 0 && (
          <Fact name="JVM options">
            {options.map(({ key, value, file }) => (
              <Value key={key} text={`${key}=${value}`} note={`in ${file}`} />
            ))}
          </Fact>
        )}
        {otherProjects.length > 0 && <Fact name="Not described">{visible(otherProjects.join(", "))}</Fact>}
      </dl>
    </div>
  );
}

export function BuildSettings(): ReactNode {
  const settings = useAsk("buildSettings", []).value;
  if (!settings) return null;
  const { project, userHome, problems, unkept } = settings;
  const parts = [project && `Project: ${project}`, userHome && `Gradle user home: ${userHome}`].filter(Boolean);
  return (
    <section className="build-settings" aria-label="Gradle's JVM">
      {parts.length > 0 && (
        <>
          <div className="section-heading">
            <h2>Gradle's JVM</h2>
            <span className="tone-muted">{visible(parts.join(" · "))}</span>
          </div>
          <Facts settings={settings} />
        </>
      )}
      {problems.map((problem) => (
        <p key={problem} className="tone-error">
          {visible(problem)}
        </p>
      ))}
      {unkept.map(({ fileId, name }) => (
        <p key={fileId} className="tone-muted">
          {visible(name)} is not kept in recent files: it packs a gradle.properties, which may hold passwords.
        </p>
      ))}
    </section>
  );
}
