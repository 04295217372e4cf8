// ./run's set-up on systems that are not Debian, with stand-ins for their tools and for upstream.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";

import { root, scratchFolder } from "../support/files.js";

const everydayTools =
  "bash cat cut dirname env find git grep head id mkdir mv rm sed sha256sum sort tail tar touch tr getconf";
const upstreams = {
  cgif: ["dloebl/cgif", "v0.5.0"],
  imgui: ["ocornut/imgui", "v1.90.1"],
  muparser: ["beltoforion/muparser", "v2.3.3-1"],
  pugixml: ["zeux/pugixml", "v1.13"],
  stb_image: ["nothings/stb", "5c205738c191bcb0abc65c4febfa9bd25ff35234"],
  zlib: ["madler/zlib", "v1.3.1"],
};

/** A copy of the scripts, on a system that has everyday tools and these further scripts alone. */
function systemWith(scripts = {}) {
  const home = scratchFolder();
  const [bin, project, hosted] = ["bin", "project", "hosted"].map((name) => path.join(home, name));
  mkdirSync(bin);
  for (const name of ["run", "tools"])
    cpSync(path.join(root, name), path.join(project, name), { recursive: true });
  for (const name of everydayTools.split(" "))
    symlinkSync(
      String(execFileSync("bash", ["-c", `command -v ${name}`])).trim(),
      path.join(bin, name),
    );
  for (const [name, text] of Object.entries(scripts))
    writeFileSync(path.join(bin, name), `#!/usr/bin/env bash\n${text}\n`, { mode: 0o755 });
  writeFileSync(
    path.join(home, ".gitconfig"),
    `[url "${pathToFileURL(hosted)}/"]\ninsteadOf = https://github.com/\n[core]\nautocrlf = true\n`,
  );
  const env = { PATH: bin, HOME: home, GIT_ALLOW_PROTOCOL: "file" };
  const bash = (script) =>
    spawnSync("bash", ["--norc", "-euo", "pipefail", "-c", script], {
      cwd: project,
      env,
      encoding: "utf8",
    });
  return {
    project,
    bash,
    inSetup: (script) => bash(`source tools/setup.sh; ${script}`),
    asked: () => (existsSync(`${home}/asked`) ? readFileSync(`${home}/asked`, "utf8") : ""),
    /** Makes a repository of the library, as upstream has it, after `change`. */
    host(name, change = () => {}) {
      const [repository, tag] = upstreams[name];
      const folder = path.join(hosted, `${repository}.git`);
      const filter = (file) => !path.basename(file).startsWith(".");
      cpSync(path.join(root, "build/sources", name), folder, { recursive: true, filter });
      writeFileSync(path.join(folder, "unused.txt"), "Debian leaves such files out.");
      change(folder);
      const settings =
        "-c user.name=Test -c user.email=test@example.org -c core.autocrlf=false".split(" ");
      const git = (...words) =>
        String(execFileSync("git", [...settings, ...words], { cwd: folder, env, stdio: "pipe" }));
      git("init", "-q");
      git("add", ".");
      git("commit", "-qm", "Release");
      if (tag.startsWith("v")) {
        git("tag", "-am", "Release", tag);
      } else {
        // A stand-in cannot have upstream's commit, so the script is given the one that it has.
        const script = path.join(project, "tools/sources.sh");
        const commit = git("rev-parse", "HEAD").trim();
        writeFileSync(script, readFileSync(script, "utf8").replace(tag, commit));
      }
    },
  };
}

/** An apt with no Debian mirror, as Ubuntu's is, and nothing installed. */
const ubuntu = (cmakeVersion) => ({
  "dpkg-query": "exit 1",
  sudo: '"$@"',
  "apt-get": '[[ $1 == indextargets ]] || echo "$*" >>~/asked',
  "apt-cache": `case $2 in chromium) version="(none)" ;; cmake) version=${cmakeVersion} ;; *) version=1.0 ;; esac
    echo "  Candidate: $version"`,
});

test("with no Debian mirror, the libraries come from upstream, once", () => {
  const system = systemWith(ubuntu("3.28.3-1"));
  for (const name of Object.keys(upstreams)) system.host(name);
  const fetchAll = () => system.inSetup('fetch_sources "${common_sources[@]}"');
  const { status, stderr } = fetchAll();
  assert.equal(status, 0, stderr);
  const sources = path.join(system.project, "build/sources");
  assert.deepEqual(readdirSync(sources), Object.keys(upstreams));
  assert.deepEqual(
    readFileSync(`${sources}/zlib/zlib.h`),
    readFileSync(`${root}/build/sources/zlib/zlib.h`),
  );
  assert.ok(!existsSync(`${sources}/zlib/unused.txt`));
  assert.equal(fetchAll().stderr, "");
});

test("a tag that has been moved, or cannot be had, is refused by name", () => {
  for (const change of [
    (folder) => appendFileSync(`${folder}/src/pugixml.cpp`, "\n"),
    (folder) => writeFileSync(`${folder}/src/string.h`, ""),
  ]) {
    const system = systemWith();
    system.host("pugixml", change);
    const { status, stderr } = system.inSetup("fetch_sources pugixml");
    assert.equal(status, 1);
    assert.match(stderr, /pugixml at v1.13 in .* has the wrong checksum/);
    assert.ok(!existsSync(path.join(system.project, "build/sources/pugixml")));
  }
  assert.match(
    systemWith().inSetup("fetch_sources zlib").stderr,
    /zlib 1.3.1 could not be fetched/,
  );
});

test("with no apt, all that is missing is named before anything changes", () => {
  const system = systemWith({ pacman: "", "c++": "", cmake: "echo cmake version 3.22.1" });
  const { status, stderr } = system.bash("./run");
  assert.equal(status, 1);
  assert.match(
    stderr,
    /CMake 3.25 or later[^]*Ninja[^]*Emscripten[^]*sudo pacman -S cmake ninja .*emscripten/,
  );
  assert.doesNotMatch(stderr, /compiler/);
  assert.deepEqual(readdirSync(system.project), ["run", "tools"]);
});

test("with no apt, the tools that are installed are used", () => {
  const system = systemWith({
    "c++": "",
    ninja: "",
    emcmake: "",
    node: "",
    cmake: "echo cmake version 4.1.0",
  });
  const { status, stderr } = system.inSetup(
    "install_packages build-essential cmake ninja-build emscripten ccache",
  );
  assert.deepEqual([status, stderr], [0, ""]);
});

test("apt installs nothing until all that it does not offer is there", () => {
  const install = "install_packages cmake chromium ninja-build";
  const old = systemWith(ubuntu("3.22.1-1"));
  assert.match(old.inSetup(install).stderr, /CMake 3.25 or later[^]*Chromium/);
  assert.doesNotMatch(old.asked(), /install/);

  const ready = systemWith({ ...ubuntu("3.28.3-1"), chromium: "" });
  assert.equal(ready.inSetup(install).status, 0);
  assert.match(ready.asked(), /^install .*recommends cmake ninja-build$/m);
});
