// The functions and their calls are in fixtures/src/kotlin/Functions.kt.
import { expect, test } from "vitest";
import { methodKey } from "../format/members.ts";
import { plainText } from "../rich.ts";
import { classIn, contextOf, textsUnder } from "../test-support.ts";
import { bytecodeView, instructionDetails } from "./bytecode-view.ts";
import type { Listing } from "./rows.ts";

async function listingOf(jar: string, owner: string, name: RegExp): Promise<Listing> {
  const context = contextOf(classIn(jar, `${owner}.class`));
  const method = context.classFile.methods.find((candidate) => name.test(candidate.name));
  const body = method && (await bytecodeView(context, methodKey(method)))?.body;
  if (body?.kind !== "code") throw new Error(`${owner} has no code for ${name}`);
  return body;
}

function notesOf({ rows }: Listing): string[] {
  return rows.flatMap(({ mnemonic, operand }) => {
    const note = plainText(operand).split("// ")[1];
    return note === undefined ? [] : `${mnemonic}: ${note}`;
  });
}

test("a suspend function's states say which call each one waits for", async () => {
  const fetch = await listingOf("classes/kotlin.jar", "demo/kotlin/FunctionsKt", /^fetch-[^$]*$/);
  expect(fetch.stateMachine?.suspensions).toBe(2);
  expect(fetch.rows.find(({ pc }) => pc === fetch.stateMachine?.pc)?.mnemonic).toBe("tableswitch");
  expect(notesOf(fetch).filter((note) => /^(case|default|areturn)/.test(note))).toEqual([
    "case 0: start",
    "case 1: after pause",
    "case 2: after pause",
    "default: invalid",
    "areturn: suspends in state 1",
    "areturn: suspends in state 2",
  ]);
});

test("a suspend lambda is a state machine too", async () => {
  const task = await listingOf("classes/kotlin.jar", "demo/kotlin/FunctionsKt$task$1", /^invokeSuspend$/);
  expect(task.stateMachine?.suspensions).toBe(1);
  expect(notesOf(task)).toContain("case 1: after pause");
});

test("a suspend function that ends in its only suspension has no states", async () => {
  const pause = await listingOf("classes/kotlin.jar", "demo/kotlin/FunctionsKt", /^pause$/);
  expect([pause.stateMachine, notesOf(pause)]).toEqual([undefined, []]);
});

test("the details explain the switch, since a narrow table cuts its notes off", async () => {
  const context = contextOf(classIn("classes/kotlin.jar", "demo/kotlin/FunctionsKt$task$1.class"));
  const { stateMachine } = await listingOf("classes/kotlin.jar", "demo/kotlin/FunctionsKt$task$1", /^invokeSuspend$/);
  const details = await instructionDetails(
    context,
    "invokeSuspend(Ljava/lang/Object;)Ljava/lang/Object;",
    stateMachine?.pc,
  );
  expect(details?.summary).toContain("label field");
  expect(textsUnder(details, "Jumps to")[1]).toMatch(/ aload.* \/\/ after pause$/);
});
