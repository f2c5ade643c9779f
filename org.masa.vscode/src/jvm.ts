import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { constants, setPriority } from "node:os";
import * as path from "node:path";

/** The JVM's own messages must stay off standard output, which carries the results. */
const QUIET = [
  "-XX:-UsePerfData",
  "-Xlog:disable",
  "-XX:+DisplayVMOutputToStderr",
  "-Dsun.misc.unsafe.memory.access=allow",
];
const MEMORY = ["-XX:+UseSerialGC", "-Xmn128m", "-XX:MaxRAMPercentage=50"];
const MONTH = 30 * 24 * 3600 * 1000;

/** How to run one jar on one Java. */
export class Jvm {
  /** A class-data archive halves the time to start. It fits one jar and one Java, so it is named after both. */
  private readonly archive: string;

  /** On Linux, Java can name files outside ASCII only under a UTF-8 locale. */
  readonly env = process.platform === "linux" ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;

  constructor(
    readonly java: string,
    private readonly jar: string,
    private readonly cache: string,
  ) {
    const identity = [java, jar].map((file) => `${file} ${String(statSync(file).mtimeMs)}`).join();
    this.archive = path.join(cache, `classes-${createHash("sha256").update(identity).digest("hex").slice(0, 16)}.jsa`);
  }

  arguments(masaArgs: string[]): string[] {
    const usersOptions = [this.env.JAVA_TOOL_OPTIONS, this.env.JDK_JAVA_OPTIONS, this.env._JAVA_OPTIONS].join(" ");
    // Java does not start with two collectors.
    const memory = /-XX:\+Use\w+GC|-Xmx/.test(usersOptions) ? [] : MEMORY;
    const archive = existsSync(this.archive)
      ? [`-XX:SharedArchiveFile=${this.archive}`, `-Dmasa.archive=${this.archive}`]
      : [];
    return [...QUIET, ...memory, ...archive, "-jar", this.jar, ...masaArgs];
  }

  /** Builds the archive for later starts, in the background, unless it exists. */
  prepareArchive(onError: (error: unknown) => void): void {
    if (existsSync(this.archive)) {
      return;
    }
    try {
      this.removeOldArchives();
      const args = [...QUIET, "-cp", this.jar, "org.masa.cli.internal.startup.ClassArchive", this.archive];
      const { pid } = spawn(this.java, args, { env: this.env, stdio: "ignore", windowsHide: true }).on(
        "error",
        onError,
      );
      if (pid !== undefined) {
        setPriority(pid, constants.priority.PRIORITY_LOW);
      }
    } catch (error) {
      onError(error);
    }
  }

  private removeOldArchives(): void {
    mkdirSync(this.cache, { recursive: true });
    for (const file of readdirSync(this.cache).map((name) => path.join(this.cache, name))) {
      // Another window's build may just have removed its folder.
      const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - modified > MONTH) {
        // A build that was cut short leaves its folder.
        rmSync(file, { force: true, recursive: true });
      }
    }
  }
}
