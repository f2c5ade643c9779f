import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import { HOST_TARGET, vsixFor } from "../../scripts/paths";
import { until } from "./until";

/** Keeps the editor off the network, and anything that could take the focus out of the way. */
const QUIET = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "chat.disableAIFeatures": true,
  "json.schemaDownload.enable": false,
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.editor.enablePreview": false,
  "workbench.reduceMotion": "on",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "files.autoSave": "off",
};

/** Real VS Code on the loopback interface, with a fresh profile that holds only the packaged extension. */
export class CodeServer {
  private readonly root = mkdtempSync(path.join(tmpdir(), "masa-editor-"));
  private readonly settings = { ...QUIET };
  private process?: ChildProcess;
  readonly workspace: string;

  constructor(
    workspaceName: string,
    private readonly vsix = vsixFor(HOST_TARGET),
  ) {
    this.workspace = path.join(this.root, workspaceName);
    mkdirSync(this.workspace);
  }

  /** Changes the user's settings. A served editor takes those that are paths from the second file. */
  configure(changes: object): void {
    Object.assign(this.settings, changes);
    for (const folder of ["User", "Machine"]) {
      const file = path.join(this.root, "data", folder, "settings.json");
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(`${file}.new`, JSON.stringify(this.settings));
      renameSync(`${file}.new`, file);
    }
  }

  write(name: string, text: string, mode?: number): string {
    const file = path.join(this.workspace, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { mode });
    return file;
  }

  /** Returns the address of the workspace. The editor sees no variables of the environment but the given ones. */
  async start(environment: NodeJS.ProcessEnv, ...flags: string[]): Promise<string> {
    const run = promisify(execFile);
    const home = (await run(path.join(__dirname, "install-code-server.sh"))).stdout.trim();
    const node = path.join(home, "node", "bin", "node");
    // With VSCODE_CLI, the editor does not add the variables of a login shell.
    const env = { HOME: this.root, LANG: "C.UTF-8", VSCODE_CLI: "1", EXTENSIONS_GALLERY: "{}", ...environment };
    const args = [
      path.join(home, "node_modules", "code-server", "out", "node", "entry.js"),
      ...["--user-data-dir", path.join(this.root, "data"), "--extensions-dir", path.join(this.root, "extensions")],
      ...["--disable-telemetry", "--disable-update-check"],
    ];
    await run(node, [...args, "--install-extension", this.vsix], { env });

    const serve = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy", ...flags];
    this.process = spawn(node, [...args, ...serve], { env, detached: true });
    let log = "";
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.on("data", (chunk) => (log += String(chunk)));
    }
    const address = await until(() => /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(log)?.[0] ?? new Error(log));
    return `${address}/?folder=${encodeURIComponent(this.workspace)}`;
  }

  async stop(): Promise<void> {
    if (this.process?.pid !== undefined && this.process.exitCode === null) {
      const exited = once(this.process, "exit");
      process.kill(-this.process.pid, "SIGKILL");
      await exited;
    }
    rmSync(this.root, { recursive: true, force: true, maxRetries: 10 });
  }
}
