import { useEffect, type ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, EmptyState, Loading } from "../shared/Message.tsx";
import { Split } from "../shared/Split.tsx";
import { useIsPhone } from "../shared/viewport.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { MethodCode } from "./MethodCode.tsx";
import { MethodList } from "./MethodList.tsx";
import "./bytecode.css";

function NoMethods({ id }: Pick<PanelProps, "id">): ReactNode {
  return (
    <Answered answer={useAsk("classHeader", [id])}>
      {({ fault }) => (
        <EmptyState
          title={fault ? "No method of this class could be read." : "This class has no methods, so it has no bytecode."}
        />
      )}
    </Answered>
  );
}

export function BytecodePanel({ id, position: { method, pc, line } }: PanelProps): ReactNode {
  const phone = useIsPhone();
  const methods = useAsk("methodList", [id]);
  const view = useAsk("bytecodeView", method === undefined ? null : [id, method]);
  const details = useAsk("instructionDetails", method === undefined ? null : [id, method, pc], { keepPrevious: true });

  const first = (methods.value?.find(({ hasCode }) => hasCode) ?? methods.value?.[0])?.key;
  useEffect(() => {
    if (method === undefined && first !== undefined) select({ view: "bytecode", method: first });
  }, [method, first]);

  if (methods.value?.length === 0) return <NoMethods id={id} />;
  const list = (
    <Answered answer={methods}>{(rows) => <MethodList view="bytecode" rows={rows} selected={method} />}</Answered>
  );
  return (
    <WithDetails details={details} hint="Select an instruction to see what it does.">
      <Split name="methods" side={phone ? "top" : "left"} size={phone ? "8.5rem" : "17rem"} pane={list}>
        {method === undefined ? (
          <Loading />
        ) : (
          <Answered answer={view}>
            {(found) =>
              found ? (
                <MethodCode key={method} view={found} position={{ method, pc, line }} />
              ) : (
                <EmptyState title="This class has no such method.">
                  <p className="code">{visible(method)}</p>
                  <p>The link may be for another version of the class. Choose a method from the list.</p>
                </EmptyState>
              )
            }
          </Answered>
        )}
      </Split>
    </WithDetails>
  );
}
