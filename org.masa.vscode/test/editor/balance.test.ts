// Balancing a line in real VS Code, with the packaged extension.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { after, before, describe } from "node:test";
import { SMALL_LINES } from "../../scripts/paths";
import { CodeServer } from "./codeServer";
import { steps } from "./steps";
import { until } from "./until";
import { Workbench } from "./workbench";

describe("in VS Code, on a line with free tasks", () => {
  const server = new CodeServer("lines");
  let ui: Workbench;

  before(async () => {
    server.write("scooter.line", readFileSync(path.join(SMALL_LINES, "scooter.line"), "utf8"));
    // The whole text must stay in view, with the lens at its top.
    server.configure({ "masa.timeLimit": 3600, "masa.threads": 1, "editor.scrollBeyondLastLine": false });
    const { PATH, JAVA_HOME } = process.env;
    ui = await Workbench.open(await server.start({ PATH, JAVA_HOME }, "--disable-workspace-trust"));
  });

  after(async () => {
    await (ui as Workbench | undefined)?.close();
    await server.stop();
  });

  const step = steps(() => ui);
  const box = (task: string) => ui.report.locator(`.diagram .node[data-name="${task}"]`);
  const current = () => ui.report.locator(".current");
  const unsaved = () => ui.activeTab("scooter.line").and(ui.page.locator(".dirty"));

  /** Waits for the finished plan of the text as it stands. */
  async function solvedIn(cycleTime: string): Promise<void> {
    await ui.lens(`Cycle time ${cycleTime} s`).waitFor();
    await ui.cycleTime(`${cycleTime}\\s*s`).waitFor();
  }

  /** Takes some steps back, which must lead to the saved text. */
  async function undo(count = 1): Promise<void> {
    await unsaved().waitFor();
    await ui.goToLine(3);
    for (let done = 0; done < count; done++) {
      await ui.page.keyboard.press("Control+z");
    }
    await unsaved().waitFor({ state: "hidden" });
  }

  step("draws the precedence diagram before any solve, and links it with the text", async () => {
    await ui.openFile("scooter.line");
    await ui.page.keyboard.press("Control+b");
    await ui.lens("Solve").waitFor();
    await ui.titleButton("Show Precedence Diagram").click();
    await box("motor").click();
    await ui.cursorOn(18).waitFor();
    await ui.goToLine(13);
    await box("ride").and(current()).waitFor();
  });

  step("keeps the diagram while the text is malformed, and shows a circle of orders", async () => {
    await ui.retype(22, "order seat ->");
    await ui.notice("This shows an earlier text").waitFor();
    await ui.retype(22, "order seat -> frame");
    await ui.report.locator(".remark.circular").waitFor();
    await ui.notice("earlier text").waitFor({ state: "hidden" });
    await ui.command("File: Revert File");
    await ui.report.locator(".remark.circular").waitFor({ state: "hidden" });
    await ui.command("View: Close Editors in Other Groups");
  });

  step("gives each free task's workplace and team in a hint, and sums up the row", async () => {
    await ui.titleButton("Solve").click();
    await solvedIn("40");
    await ui.line("task motor").filter({ hasText: "moves to Station-2 · Fitter-2 + Hoist-1" }).waitFor();
    await ui.lens("2 of 2 used").waitFor();
  });

  step("goes from a free task's bar to its line, and from the cursor to its bar", async () => {
    await ui.bar("seat").click();
    await ui.cursorOn(19).waitFor();
    await ui.goToLine(17);
    await ui.bar("fork").and(current()).waitFor();
  });

  step("pins a task with a code action, and undoes that", async () => {
    await ui.goToLine(18);
    await ui.quickFix("Pin 'motor' to 'Station-2'");
    await ui.line("35 on Station 2 now Station 1").waitFor();
    await undo();
    await ui.lens("2 of 2 used").waitFor();
  });

  step("adopts the plan, and frees a workplace's tasks, each in one step", async () => {
    await ui.goToLine(2);
    await ui.quickFix("Adopt the plan");
    await ui.line("Hoist 35 now Station 2").waitFor();
    await ui.line("Fitter 20 now Test").waitFor();
    await undo();
    await ui.goToLine(11);
    await ui.quickFix("Free the tasks of 'Test'");
    await ui.line("Fitter 15 now Test").waitFor();
    await undo();
  });

  step("pins a task that is dragged to another workplace, and solves again", async () => {
    await ui.drag("fork", "Station-2");
    await ui.line("Fitter 10 on Station 2").waitFor();
    await solvedIn("45");
  });

  step("says when a pin leaves no plan, and takes it back", async () => {
    await ui.drag("frame", "Test");
    await ui.line("Fitter 30 on Test").waitFor();
    await ui.report.locator(".conflict", { hasText: "on Test" }).waitFor();
    await ui.notification("With 'frame' on 'Test', no plan exists").getByRole("button", { name: "Undo Pin" }).click();
    await solvedIn("45");
    await undo(3);
  });

  step("limits the moves, once that is set", async () => {
    for (const [moves, cycleTime] of [
      [0, "75"],
      [undefined, "40"],
    ] as const) {
      await until(async () => {
        server.configure({ "masa.moves": moves });
        await ui.page.keyboard.press("F5");
        await ui.cycleTime(`${cycleTime}\\s*s`).waitFor({ timeout: 5000 });
      });
    }
    assert.equal(await ui.notification(/./).count(), 0, "nothing went wrong on the way");
  });
});
