import { useEffect, type ReactNode } from "react";
import { javaNumber, RELEASES } from "../../compat/releases.ts";
import { KNOWN_VERSIONS } from "../../compat/version-lists.ts";
import type { HomeAddress, RunTarget } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { replaceAddress } from "../navigation/location.ts";
import { useAsk } from "../workspace/useAsk.ts";

const OLDEST_OFFERED = 6;
const JAVAS = RELEASES.filter(({ major, ga }) => ga !== null && javaNumber(major) >= OLDEST_OFFERED)
  .map(({ major }) => String(javaNumber(major)))
  .toReversed();

const TOOLS = [
  ["kotlin", "Kotlin"],
  ["gradle", "Gradle"],
  ["agp", "Android Gradle Plugin"],
] as const;

interface PickerProps {
  readonly label: string;
  /** What the choice of none is called. */
  readonly unset: string;
  readonly versions: readonly string[];
  readonly value: string | undefined;
  readonly onChange: (version: string | undefined) => void;
}

/** An address or a project may name a version that the list lacks. */
function Picker({ label, unset, versions, value, onChange }: PickerProps): ReactNode {
  const offered = value === undefined || versions.includes(value) ? versions : [value, ...versions];
  return (
    <label>
      {label}
      <select className="text-field" value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)}>
        <option value="">{unset}</option>
        {offered.map((version) => (
          <option key={version} value={version}>
            {visible(version)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Each project's settings are applied once, so that the user can change them back. */
let appliedPreset = "{}";

function usePreset(address: HomeAddress): void {
  const settings = useAsk("buildSettings", []);
  useEffect(() => {
    if (settings.status !== "ready") return;
    const preset = JSON.stringify(settings.value?.preset ?? {});
    if (preset === appliedPreset) return;
    appliedPreset = preset;
    const chosen = Object.entries(address.target ?? {}).filter(([, version]) => version !== undefined);
    if (settings.value)
      replaceAddress({ ...address, target: { ...settings.value.preset, ...Object.fromEntries(chosen) } });
  }, [settings, address]);
}

export function TargetPicker({ address }: { readonly address: HomeAddress }): ReactNode {
  usePreset(address);
  const target = address.target ?? {};
  const change = (part: RunTarget): void => replaceAddress({ ...address, target: { ...target, ...part } });
  return (
    <div role="group" aria-label="Target" className="target-picker">
      <Picker
        label="Run on Java"
        unset="choose…"
        versions={JAVAS}
        value={target.java?.toString()}
        onChange={(java) => change({ java: java === undefined ? undefined : Number(java) })}
      />
      {TOOLS.map(([tool, label]) => (
        <Picker
          key={tool}
          label={label}
          unset="any"
          versions={KNOWN_VERSIONS[tool]}
          value={target[tool]}
          onChange={(version) => change({ [tool]: version })}
        />
      ))}
    </div>
  );
}
