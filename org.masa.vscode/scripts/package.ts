// Builds the .vsix for one platform, from the command-line distribution that Maven has built for it.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { parseArgs } from "node:util";
import manifest from "../package.json";
import { licenceNotices } from "./notices";
import { CHECKOUT, DISTRIBUTION, EXTENSION, HOST_TARGET, TARGETS, vsixFor } from "./paths";

const STAGE = path.join(EXTENSION, "target", "extension");

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      target: { type: "string", default: HOST_TARGET },
      distribution: { type: "string", default: DISTRIBUTION },
      output: { type: "string" },
    },
  });
  const { target, distribution, output = vsixFor(target) } = values;
  if (!TARGETS.includes(target)) {
    throw new Error(`There is no solver for ${target}. Choose one of ${TARGETS.join(", ")}.`);
  }
  if (!existsSync(path.join(distribution, "lib", "masa.jar"))) {
    throw new Error(`${distribution} holds no lib/masa.jar. Run \`mvn package\` first.`);
  }

  rmSync(STAGE, { recursive: true, force: true });
  copyResources(distribution);
  writeFileSync(path.join(STAGE, "THIRD-PARTY-NOTICES.txt"), licenceNotices(await bundle()));
  const { scripts, dependencies, devDependencies, ...shipped } = manifest;
  writeFileSync(path.join(STAGE, "package.json"), JSON.stringify({ ...shipped, files: readdirSync(STAGE) }, null, 2));

  mkdirSync(path.dirname(output), { recursive: true });
  await createVSIX({
    cwd: STAGE,
    packagePath: path.resolve(output),
    target,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

function copyResources(distribution: string): void {
  const copy = (from: string, to: string, wanted: (name: string) => boolean) => {
    for (const name of readdirSync(from).filter(wanted)) {
      cpSync(path.join(from, name), path.join(STAGE, to, name), { recursive: true, dereference: true });
    }
  };
  copy(EXTENSION, ".", (name) => ["README.md", "language", "media", "walkthrough"].includes(name));
  copy(path.join(CHECKOUT, "examples"), "examples", (name) => name.endsWith(".line"));
  copy(distribution, "server", (name) => name === "lib" || /licen[cs]e|notice|third/i.test(name));
}

/** Returns the files that went into the bundle. */
async function bundle(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: EXTENSION,
    outdir: path.join(STAGE, "dist"),
    bundle: true,
    target: "node20",
    entryPoints: ["src/extension.ts"],
    platform: "node",
    external: ["vscode"],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
