// The build scripts, in a user's environment.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../support/project.js";

/** A folder with these files, all executable. */
function scratch(t, files) {
  const folder = mkdtempSync(join(tmpdir(), "brieskorn-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  return folder;
}

function succeed(command, args, env) {
  const options = { cwd: ROOT, encoding: "utf8", env: { ...process.env, ...env } };
  const run = spawnSync(command, args, options);
  assert.equal(run.status, 0, run.stderr);
  return run;
}

for (const variable of ["RUSTFLAGS", "CARGO_ENCODED_RUSTFLAGS"]) {
  test(`${variable} does not drop simd128, and the target's own flags are added`, (t) => {
    const crate = scratch(t, {
      "Cargo.toml": '[package]\nname = "probe"\nedition = "2024"\n',
      "src/lib.rs": `#![no_std]
        const _: () = assert!(cfg!(target_feature = "simd128") && cfg!(own) && !cfg!(host));`,
    });
    const target = "wasm32-unknown-unknown";
    const check = ["cargo", "check", "--target", target, `--manifest-path=${crate}/Cargo.toml`];
    const { stderr } = succeed("scripts/with-target", [target, ...check], {
      [variable]: "--cfg=host",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "--cfg=own",
    });
    assert.match(stderr, /RUSTFLAGS is not used/);
  });
}

test("another version of wasm-bindgen stays the user's, and ours goes into the checkout", (t) => {
  const theirs = "#!/bin/sh\necho wasm-bindgen 0.2.1\n";
  const folder = scratch(t, {
    "checkout/Cargo.toml": 'wasm-bindgen = "=0.2.9"\n',
    "home/bin/wasm-bindgen": theirs,
    // Installs where cargo does: under --root, or else in its home.
    "home/bin/cargo": `#!/bin/sh
      root=$CARGO_HOME
      while [ $# != 0 ]; do [ "$1" != --root ] || root=$2; shift; done
      mkdir -p "$root/bin"
      printf '#!/bin/sh\\necho wasm-bindgen 0.2.9\\n' >"$root/bin/wasm-bindgen"
      chmod +x "$root/bin/wasm-bindgen"
      echo installed`,
  });
  const scripts = join(folder, "checkout/scripts");
  cpSync(join(ROOT, "scripts"), scripts, { recursive: true });
  const env = {
    CARGO_HOME: join(folder, "home"),
    PATH: `${folder}/home/bin:${process.env.PATH}`,
    // The toolchain is not what is tested: with this, with-target takes it as chosen.
    CARGO_UNSTABLE_BUILD_STD: "core",
  };
  const setUp = () => succeed(join(scripts, "setup"), ["wasm-bindgen"], env).stdout;
  assert.deepEqual([setUp(), setUp()], ["installed\n", ""]);
  assert.equal(readFileSync(join(folder, "home/bin/wasm-bindgen"), "utf8"), theirs);
  const used = succeed(join(scripts, "with-target"), ["any", "wasm-bindgen"], env).stdout;
  assert.equal(used, "wasm-bindgen 0.2.9\n");
});
