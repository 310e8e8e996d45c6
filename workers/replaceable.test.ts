import { expect, test, vi } from "vitest";
import { replaceable } from "./replaceable.ts";

const healthy = () => ({ run: async (task) => task, terminate: vi.fn() });
const failing = () => ({ run: () => Promise.reject(new Error("dead")), terminate: vi.fn() });

test("a task that loses its worker runs in a new one, which stays", async () => {
  const spawn = vi.fn(healthy).mockReturnValueOnce(failing());
  const runner = replaceable(spawn, "Lost.");
  expect([await runner.run(1), await runner.run(2), spawn.mock.calls.length]).toEqual([1, 2, 2]);
});

test("a task that loses two workers fails with the message", async () => {
  await expect(replaceable(failing, "Lost.").run(1)).rejects.toThrow("Lost.");
});

test("a task whose worker is ended on purpose is not run again", async () => {
  const spawn = vi.fn(failing);
  const runner = replaceable(spawn, "Lost.");
  const outcome = runner.run(1);
  runner.terminate();
  await expect(outcome).rejects.toThrow("Lost.");
  expect(spawn).toHaveBeenCalledOnce();
});
