// What `make package` builds, each part tried away from the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { inRoot } from "../site/paths.ts";
import { serve } from "../site/serve.ts";
import { command, eventually, example, scenario, scratchFile, User } from "./kit.js";

const away = dirname(scratchFile("paper.txt", readFileSync(example("paper.txt"))));
cpSync(inRoot("release"), away, { recursive: true });
const run = (program, ...args) => execFileSync(program, args, { cwd: away, encoding: "utf8", stdio: "pipe" });
const code = command("bool2c", "synth", example("paper.txt"));
run("tar", "-xzf", "bool2c-site.tar.gz");
const unpacked = await serve(join(away, "bool2c-site"));
after(() => unpacked.close());

test("the commands need nothing but themselves", () => {
  const bare = (...args) => run("env", "-i", ...args);
  assert.equal(bare("./bool2c", "synth", "paper.txt"), code);
  bare("./bool2c-draw", "paper.txt", "-o", "paper.png");
  assert.equal(readFileSync(join(away, "paper.png")).toString("latin1", 1, 4), "PNG");
});

test("go install works from a clone", (t) => {
  try {
    run("git", "clone", "--quiet", pathToFileURL(inRoot()).href, "clone");
  } catch {
    return t.skip("this is not a git checkout");
  }
  run("env", `GOBIN=${join(away, "installed")}`, "go", "install", "-C", "clone", "-trimpath", "./cmd/...");
  assert.match(run("installed/bool2c", "synth", "paper.txt"), /int K_bits\(/);
  assert.match(run("installed/bool2c-draw", "paper.txt", "--format", "dot", "-o", "-"), /digraph/);
});

scenario("the archive is the whole site", { home: unpacked.url }, async (user) => {
  assert.equal(await user.downloadC(), code);
});

const single = pathToFileURL(join(away, "bool2c.html")).href;

scenario(
  "the one file does everything from disk, offline",
  { home: single, offline: true },
  async (user, { context }) => {
    assert.equal(await user.downloadC(), code);
    assert.ok((await user.download(/^PNG/, "Export")).length > 10_000);
    await user.press("Examples");
    await eventually(
      () => user.page.locator(".example img").evaluateAll((all) => all.every((image) => image.naturalWidth > 0)),
      true,
    );
    await user.press(/^Two tanks/);
    await user.sees("#map .sentence", /steps from the goal/);

    await user.type("kept = a ^ b");
    await user.page.reload();
    await user.seesFigures({ blocks: 3 });
    await user.press("Share");
    const reader = new User(await context.newPage());
    await reader.visit(await user.page.getByLabel("Link").inputValue());
    assert.equal(await reader.text(), "kept = a ^ b");

    await reader.press("Exercises");
    await reader.press(/^An arbiter/);
    await reader.press("Check");
    await reader.sees("#verdict", /Not yet/);
  },
);
