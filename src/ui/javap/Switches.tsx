import type { ReactNode } from "react";
import type { JavapOptions } from "../../javap/index.ts";
import { formatSwitches, SWITCHES, VISIBILITIES } from "../../links/javap-switches.ts";
import { select } from "../navigation/targets.ts";

export function Switches({ options }: { readonly options: JavapOptions }): ReactNode {
  const change = (part: Partial<JavapOptions>): void =>
    select({ view: "javap", switches: formatSwitches({ ...options, ...part }) });
  return (
    <div className="option-bar code">
      <div role="group" aria-label="What to print">
        {SWITCHES.map(({ name, option, purpose }) => (
          <label key={name} title={purpose}>
            <input
              type="checkbox"
              checked={options[option]}
              onChange={({ target }) => change({ [option]: target.checked })}
            />
            -{name}
          </label>
        ))}
      </div>
      <div role="radiogroup" aria-label="Which members">
        {VISIBILITIES.map(({ name, visibility, purpose }) => (
          <label key={name} title={purpose}>
            <input
              type="radio"
              name="javap-visibility"
              checked={options.visibility === visibility}
              onChange={() => change({ visibility })}
            />
            -{name}
          </label>
        ))}
      </div>
    </div>
  );
}
