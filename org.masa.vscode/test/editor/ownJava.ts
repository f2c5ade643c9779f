// The .vsix that scripts/package has built, in real VS Code on a machine without Java.
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { after, before, describe } from "node:test";
import { version } from "../../package.json";
import { CHECKOUT, HOST_TARGET, SMALL_LINES } from "../../scripts/paths";
import { CodeServer } from "./codeServer";
import { steps } from "./steps";
import { Workbench } from "./workbench";

describe("in VS Code, with the extension's own Java", () => {
  const server = new CodeServer("lines", path.join(CHECKOUT, "target/packages", `masa-${version}-${HOST_TARGET}.vsix`));
  let ui: Workbench;

  before(async () => {
    server.write("bracket.line", readFileSync(path.join(SMALL_LINES, "bracket.line"), "utf8"));
    // This method always needs the native libraries.
    server.configure({ "masa.method": "direct" });
    ui = await Workbench.open(await server.start({ PATH: server.workspace }, "--disable-workspace-trust"));
  });

  after(async () => {
    await (ui as Workbench | undefined)?.close();
    await server.stop();
  });

  steps(() => ui)("starts the server and its worker, and solves", async () => {
    await ui.openFile("bracket.line");
    await ui.solveFromLens();
    await ui.cycleTime("9\\s*min").waitFor();
  });
});
