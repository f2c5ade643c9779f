// Products and simulations in real VS Code, with the packaged extension.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { after, before, describe } from "node:test";
import { SMALL_LINES } from "../../scripts/paths";
import { CodeServer } from "./codeServer";
import { steps } from "./steps";
import { until } from "./until";
import { Workbench } from "./workbench";

describe("in VS Code, on a line with products and ranges", () => {
  const server = new CodeServer("lines");
  let ui: Workbench;

  before(async () => {
    server.write("bikes.line", readFileSync(path.join(SMALL_LINES, "bikes.line"), "utf8"));
    server.configure({
      "masa.timeLimit": 3600,
      "masa.threads": 1,
      "masa.seed": 7,
      "editor.scrollBeyondLastLine": false,
    });
    const { PATH, JAVA_HOME } = process.env;
    ui = await Workbench.open(await server.start({ PATH, JAVA_HOME }, "--disable-workspace-trust"));
  });

  after(async () => {
    await (ui as Workbench | undefined)?.close();
    await server.stop();
  });

  const step = steps(() => ui);
  const says = (text: string | RegExp) => ui.report.locator("main", { hasText: text });
  const takes = (task: string, time: string) => ui.bar(task).and(ui.report.locator(`[data-takes="${time}"]`));
  const exported = (name: string) => until(() => readFileSync(path.join(server.workspace, name), "utf8"));

  step("simulates from the lens, and solves first", async () => {
    await ui.openFile("bikes.line");
    await ui.page.keyboard.press("Control+b");
    await ui.liveLens("Simulate").click();
    await ui.activeTab("Simulation: bikes").waitFor();
    await says("10,000").waitFor();
    await ui.lens("Cycle time 40 s").waitFor();
  });

  step("goes from a task of the simulation to its line", async () => {
    await ui.report.locator('[data-row="box"]').click();
    await ui.cursorOn(18).waitFor();
  });

  step("exports the simulation that has the focus, and either from the text", async () => {
    await ui.activeTab("Simulation: bikes").click();
    await ui.titleButton("Export").click();
    await ui.choice("JSON").click();
    await ui.chooseFile("Export as JSON");
    const { cycles, takt, seed } = JSON.parse(await exported("bikes-simulation.json")) as Record<string, unknown>;
    assert.deepEqual([cycles, takt, seed], [10_000, 55, 7]);

    await ui.goToLine(2);
    await ui.command("Masa: Export");
    await ui.choice("Plan as Text").click();
    await ui.chooseFile("Export as Text");
    assert.match(await exported("bikes.txt"), /Cargo/);
    await ui.command("Notifications: Clear All Notifications");
  });

  step("stops a long simulation, and shows the cycles so far", async () => {
    await until(async () => {
      server.configure({ "masa.cycles": 1e12 });
      await ui.command("Masa: Simulate");
      await ui.page
        .locator(".statusbar-item, .notification-list-item", { hasText: "of 1,000,000,000,000" })
        .first()
        .waitFor({ timeout: 5000 });
    });
    await ui.notice("Simulating").waitFor();
    await ui.page.keyboard.press("Shift+F5");
    await says(/stopped/i).waitFor();
    await ui.notice("Simulating").waitFor({ state: "hidden" });
  });

  step("switches the plan that it made to a product, and stays there when a task is pinned", async () => {
    await ui.goToLine(2);
    await ui.titleButton("Show Report").click();
    await ui.cycleTime("40\\s*s").waitFor();
    await ui.product("City").click();
    await ui.bar("box").waitFor({ state: "detached" });
    await ui.product("Cargo").click();
    await takes("box", "48 s").waitFor();

    await ui.drag("glue", "Station-2");
    await ui.line("10..14 on Station 2").waitFor();
    await ui.cycleTime("50\\s*s").waitFor();
    await takes("box", "48 s").waitFor();
  });

  step("says that the simulation is of an earlier text", async () => {
    await ui.page.locator(".tab", { hasText: "Simulation: bikes" }).click();
    await ui.notice("The text has changed since it was simulated").waitFor();
    await ui.page.locator(".tab", { hasText: "Plan: bikes" }).click();
    await ui.goToLine(2);
    await ui.command("File: Revert File");
  });

  step("plans for the worst mix, once that is set", async () => {
    await until(async () => {
      server.configure({ "masa.mix": "worst" });
      await ui.page.keyboard.press("F5");
      await ui.cycleTime("58\\s*s").waitFor({ timeout: 5000 });
    });
  });

  step("solves again for Show Report after a restart of the server", async () => {
    await ui.command("View: Close Editors in Other Groups");
    // The simulation is still running, and ends with a result that the next server does not have.
    await ui.command("Masa: Simulate");
    await ui.lens("Stop").waitFor();
    await ui.command("Masa: Restart Language Server");
    await ui.lens("Cycle time").waitFor({ state: "hidden" });
    await ui.titleButton("Show Report").click();
    await ui.cycleTime("58\\s*s").waitFor();
    assert.equal(await ui.notification(/./).count(), 0, "nothing went wrong on the way");
  });
});
