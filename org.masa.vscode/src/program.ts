import { execFile } from "node:child_process";
import { homedir } from "node:os";
import * as vscode from "vscode";
import { describe, findJava, OLDEST_JAVA } from "./java";
import { Jvm } from "./jvm";
import { notify, Problem } from "./problem";

const JAVA_REMEDIES = {
  "Get Java": () => vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/")),
  "Open Setting": () => vscode.commands.executeCommand("workbench.action.openSettings", "masa.javaPath"),
};

interface Invocation {
  command: string;
  args: string[];
  options: { cwd: string; env: NodeJS.ProcessEnv };
}

/** The `masa` command that is bundled with the extension. */
export class Program {
  private jvm?: Jvm;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  forgetJava(): void {
    this.jvm = undefined;
  }

  async invocation(args: string[]): Promise<Invocation> {
    if (!this.jvm) {
      const jar = this.context.asAbsolutePath("server/lib/masa.jar");
      const cache = vscode.Uri.joinPath(this.context.globalStorageUri, "archives").fsPath;
      this.jvm = new Jvm(await this.chooseJava(), jar, cache);
      this.jvm.prepareArchive((error) => {
        this.log.warn(`Masa will start more slowly: ${String(error)}`);
      });
    }
    const options = { cwd: homedir(), env: this.jvm.env };
    return { command: this.jvm.java, args: this.jvm.arguments(args), options };
  }

  /** Runs the command in a folder, and returns its results and its notes. */
  async run(title: string, cwd: string, masaArgs: string[]): Promise<{ output: string; notes: string }> {
    const { command, args, options } = await this.invocation(masaArgs);
    const finished = new Promise<{ output: string; notes: string }>((resolve, reject) => {
      execFile(command, args, { ...options, cwd, maxBuffer: Infinity, windowsHide: true }, (error, output, notes) => {
        this.log.info(`masa ${masaArgs.join(" ")}\n${notes}`);
        if (error) {
          reject(new Problem(firstError(notes) ?? error.message, this.showLog));
        } else {
          resolve({ output, notes });
        }
      });
    });
    return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () => finished);
  }

  readonly showLog = {
    "Show Details": () => {
      this.log.show();
    },
  };

  private async chooseJava(): Promise<string> {
    const setting = vscode.workspace.getConfiguration("masa").get("javaPath", "");
    const runtime = this.context.asAbsolutePath("server/lib/runtime");
    const { program, rejected } = await findJava(setting, process.env, runtime);
    const reasons = rejected.map(describe);
    if (program === undefined) {
      const remedy = "Install it and restart VS Code, or give its path in the setting masa.javaPath.";
      const found = reasons.length === 0 ? "None was found in JAVA_HOME or on the PATH." : reasons.join(" ");
      throw new Problem(`Masa needs Java ${String(OLDEST_JAVA)} or later. ${found} ${remedy}`, JAVA_REMEDIES);
    }
    const outcome = [...reasons, `Masa uses ${program}.`].join(" ");
    this.log.info(outcome);
    if (rejected.some(({ source }) => source === "masa.javaPath")) {
      notify("warning", outcome, JAVA_REMEDIES);
    }
    return program;
  }
}

function firstError(notes: string): string | undefined {
  const [first, ...others] = notes.split(/\r?\n/).filter((line) => line.includes(": error: "));
  const message = first?.replace(/^masa: error: |^\.[/\\]/, "");
  return message && (others.length === 0 ? message : `${message} (and ${String(others.length)} more)`);
}
