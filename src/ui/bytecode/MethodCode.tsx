import type { ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import type { BytecodeView, NoCode } from "../../views/bytecode/rows.ts";
import { Banner, EmptyState } from "../shared/Message.tsx";
import { Handlers } from "./Handlers.tsx";
import { Instructions } from "./Instructions.tsx";
import { MethodHead, MethodNotes } from "./MethodHead.tsx";

const NO_CODE: Readonly<Record<NoCode["kind"], readonly [string, string]>> = {
  abstract: ["This method is abstract.", "It has no bytecode: each class that implements it brings its own."],
  native: ["This method is native.", "It has no bytecode: its code is in a native library or in the JVM itself."],
  missing: ["This method has no code that can be read.", "It is neither abstract nor native, so a JVM refuses it."],
};

interface MethodCodeProps {
  readonly view: BytecodeView;
  readonly position: Position;
}

export function MethodCode({ view: { declaration, kotlin, faults, body }, position }: MethodCodeProps): ReactNode {
  return (
    <>
      <MethodHead declaration={declaration}>
        <MethodNotes kotlin={kotlin} listing={body.kind === "code" ? body : undefined} />
      </MethodHead>
      {faults.length > 0 && (
        <Banner kind="error">
          Part of this method is broken: {faults.join("; ")}. All that could be read is shown.
        </Banner>
      )}
      {body.kind === "code" ? (
        <>
          <Instructions listing={body} position={position} />
          {body.handlers.length > 0 && <Handlers rows={body.handlers} />}
        </>
      ) : (
        <EmptyState title={NO_CODE[body.kind][0]}>
          <p>{NO_CODE[body.kind][1]}</p>
        </EmptyState>
      )}
    </>
  );
}
